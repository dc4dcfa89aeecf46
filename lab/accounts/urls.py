from django.contrib.auth.views import LoginView, LogoutView
from django.urls import include, path

from .views.first_administrator import FirstAdministrator

pages = [
    path("accounts/first/<slug:secret>/", FirstAdministrator.as_view(), name="first-administrator"),
]
urlpatterns = [
    path("", include((pages, "accounts"))),
    path("accounts/login/", LoginView.as_view(template_name="layouts/form.html"), name="account_login"),
    path("accounts/logout/", LogoutView.as_view(), name="account_logout"),
]
