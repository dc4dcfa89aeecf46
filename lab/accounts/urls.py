from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

urlpatterns = [
    path("accounts/login/", LoginView.as_view(template_name="layouts/form.html"), name="account_login"),
    path("accounts/logout/", LogoutView.as_view(), name="account_logout"),
]
