from django.urls import path

from .views import files

app_name = "lab"
urlpatterns = [
    path("files/<int:pk>/", files.FileDownload.as_view(), name="file"),
]
