from django.urls import path

from .views import firings

app_name = "calibration"
urlpatterns = [
    path("bombs/notice/", firings.BombNotice.as_view(), name="bomb-notice"),
]
