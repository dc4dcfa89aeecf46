from django.urls import URLPattern

app_name = "weighings"
urlpatterns: list[URLPattern] = []
