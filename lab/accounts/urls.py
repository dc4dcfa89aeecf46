from allauth.account import views as account
from allauth.mfa.base import views as mfa
from allauth.mfa.recovery_codes import views as recovery_codes
from allauth.mfa.totp import views as totp
from allauth.socialaccount.providers.openid_connect import views as openid_connect
from django.urls import include, path
from django.views.generic import RedirectView

from .provider import PROVIDER_ID
from .views import people, profile, sign_in
from .views.first_administrator import FirstAdministrator

pages = [
    path("accounts/first/<slug:secret>/", FirstAdministrator.as_view(), name="first-administrator"),
    path("accounts/oidc/", sign_in.SignInWithProvider.as_view(), name="provider"),
    path("accounts/confirm/", sign_in.ConfirmWithProvider.as_view(), name="confirm"),
    path("accounts/reset/", sign_in.RequestReset.as_view(), name="password-reset"),
    path("accounts/reset/<uidb64>/<token>/", sign_in.ConfirmReset.as_view(), name="password-reset-confirm"),
    path("accounts/profile/", profile.Profile.as_view(), name="profile"),
    path("accounts/password/", profile.ChangePassword.as_view(), name="password"),
    path("accounts/tokens/add/", profile.AddToken.as_view(), name="token-add"),
    path("accounts/tokens/<int:pk>/revoke/", profile.RevokeToken.as_view(), name="token-revoke"),
    path("people/", people.PersonList.as_view(), name="user-list"),
    path("people/add/", people.AddPerson.as_view(), name="user-add"),
    path("people/<int:pk>/", people.PersonPage.as_view(), name="user"),
    path("people/<int:pk>/edit/", people.EditPerson.as_view(), name="user-edit"),
    path("people/<int:pk>/token/", people.AddTokenForPerson.as_view(), name="user-token"),
    path("people/<int:pk>/unlock/", people.Unlock.as_view(), name="user-unlock"),
    path(
        "people/<int:pk>/remove-authenticator/", people.RemoveAuthenticator.as_view(), name="user-remove-totp"
    ),
    path("people/<int:pk>/unlink/", people.UnlinkProvider.as_view(), name="user-unlink"),
]

# Only those of allauth's routes that a laboratory needs, under the names that allauth expects.
allauth_pages = [
    path("login/", sign_in.SignIn.as_view(), name="account_login"),
    path("login/code/", mfa.authenticate, name="mfa_authenticate"),
    path("logout/", account.logout, name="account_logout"),
    path("reauthenticate/", account.reauthenticate, name="account_reauthenticate"),
    path("authenticator/", RedirectView.as_view(pattern_name="accounts:profile"), name="mfa_index"),
    path("authenticator/add/", totp.activate_totp, name="mfa_activate_totp"),
    path("authenticator/remove/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("recovery-codes/", recovery_codes.view_recovery_codes, name="mfa_view_recovery_codes"),
    path("recovery-codes/new/", recovery_codes.generate_recovery_codes, name="mfa_generate_recovery_codes"),
    path(
        "oidc/callback/",
        openid_connect.callback,
        {"provider_id": PROVIDER_ID},
        name="openid_connect_callback",
    ),
]

urlpatterns = [path("", include((pages, "accounts"))), path("accounts/", include(allauth_pages))]
