from django.urls import path

from . import views

app_name = "audit"
urlpatterns = [
    path("history/<str:table_name>/<int:pk>/", views.RecordHistory.as_view(), name="record"),
]
