from django.urls import path

from .views import bombs, checks

app_name = "quality"
urlpatterns = [
    path("checks/", checks.CheckList.as_view(), name="check-list"),
    path("checks/new/", checks.AddCheck.as_view(), name="check-add"),
    path("checks/<int:pk>/", checks.CheckPage.as_view(), name="check"),
    path("checks/<int:pk>/edit/", checks.EditCheck.as_view(), name="check-edit"),
    path("checks/<int:pk>/periods/", checks.CheckPeriods.as_view(), name="check-periods"),
    path("checks/<int:pk>/discard/", checks.DiscardCheck.as_view(), name="check-discard"),
    path("checks/<int:pk>/cause/", checks.RecordCause.as_view(), name="check-cause"),
    path("checks/charts/<int:pk>/", bombs.Charts.as_view(), name="charts"),
    path("quality/history/<int:pk>/", bombs.HistoryPage.as_view(), name="history"),
    path("quality/reminders/", bombs.ReminderList.as_view(), name="reminder-list"),
]
