from django.urls import path

from . import views

app_name = "audit"
urlpatterns = [
    path("audit/", views.EntryList.as_view(), name="entry-list"),
    path("audit/verify/", views.Verify.as_view(), name="verify"),
    path("history/<str:table_name>/<int:pk>/", views.RecordHistory.as_view(), name="record"),
]
