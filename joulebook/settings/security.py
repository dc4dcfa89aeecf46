"""Keys, hosts, TLS, limits and sign-in. docs/security.md explains each variable."""

from datetime import timedelta
from ipaddress import ip_network
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured
from django.core.management.utils import get_random_secret_key

from .environment import env, secret

# The command line supplies the key kept in the data folder; a throwaway one serves tools that only import.
SECRET_KEY = secret("SECRET_KEY") or get_random_secret_key()

JOULEBOOK_URL = env.str("JOULEBOOK_URL", default="http://127.0.0.1:8000").rstrip("/")
_OWN_HOSTS = [urlsplit(JOULEBOOK_URL).hostname or "", "localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS = [host.strip() for host in env.list("ALLOWED_HOSTS", default=_OWN_HOSTS)]
CSRF_TRUSTED_ORIGINS = [JOULEBOOK_URL]
CSRF_FAILURE_VIEW = "lab.accounts.views.sign_in.form_expired"

_BEHIND_TLS = JOULEBOOK_URL.startswith("https://")
if _BEHIND_TLS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PROXY_COUNT = env.int("PROXY_COUNT", default=int(_BEHIND_TLS))

# Limits
GUARD_MIDDLEWARE = [
    "lab.ops.request_limits.ContentSecurityMiddleware",
    "lab.ops.request_limits.LimitMiddleware",
]
REQUESTS_PER_SECOND = env.int("REQUESTS_PER_SECOND", default=1000)
MAX_UPLOAD_BYTES = 64 * 1024 * 1024
DATA_UPLOAD_MAX_MEMORY_SIZE = 24 * 1024 * 1024  # a pasted trace may be as large as a file
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 500

try:
    WEBHOOK_ALLOWED_NETWORKS = [
        ip_network(text.strip()) for text in env.list("WEBHOOK_ALLOWED_NETWORKS", default=[])
    ]
except ValueError as error:
    raise ImproperlyConfigured(f"WEBHOOK_ALLOWED_NETWORKS: {error}") from error

# Sign-in
SIGN_IN_APPS = [
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "axes",
]
SIGN_IN_MIDDLEWARE = [
    "allauth.account.middleware.AccountMiddleware",
    "lab.accounts.middleware.SignInMiddleware",
    "axes.middleware.AxesMiddleware",
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
LOGIN_URL = ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
IDLE_MINUTES = env.int("IDLE_MINUTES", default=60)
SESSION_EXPIRE_AT_BROWSER_CLOSE = True
PASSWORD_RESET_TIMEOUT = 3600

_VALIDATORS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATORS}.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": f"{_VALIDATORS}.CommonPasswordValidator"},
    {
        "NAME": f"{_VALIDATORS}.UserAttributeSimilarityValidator",
        "OPTIONS": {"user_attributes": ["username", "full_name", "email"]},
    },
]

ACCOUNT_ADAPTER = "lab.accounts.adapters.AccountAdapter"
ACCOUNT_FORMS = {"login": "lab.accounts.forms.SignInForm"}
ACCOUNT_EMAIL_VERIFICATION = "none"  # an administrator enters the address
ACCOUNT_REAUTHENTICATION_METHODS = ["password"]
ACCOUNT_SESSION_REMEMBER = False
MFA_ADAPTER = "lab.accounts.adapters.AuthenticatorAdapter"
MFA_TOTP_ISSUER = "Joulebook"
MFA_TOTP_TOLERANCE = 1  # a closed network's clock drifts

# Throttling
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True  # sign-ins are in the audit trail
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_VERBOSE = AXES_ENABLE_ADMIN = False
AXES_SENSITIVE_PARAMETERS = ["username", "login", "new_password", "password_again", "csrfmiddlewaretoken"]
AXES_CLIENT_IP_CALLABLE = "lab.accounts.addresses.client_address"
AXES_USERNAME_CALLABLE = "lab.accounts.lockouts.attempted_name"
AXES_LOCKOUT_CALLABLE = "lab.accounts.lockouts.keep_the_form"
ACCOUNT_RATE_LIMITS = {
    "login": "60/m/ip",
    "login_failed": "10/15m/key",  # authenticator codes; passwords are left to axes
    "reset_password": "20/m/ip,3/15m/key",
}
# allauth counts in the cache. In the database all processes share it, and sign-in needs no broker.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "accounts_cacheentry",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    }
}

# OpenID Connect
SOCIALACCOUNT_ADAPTER = "lab.accounts.adapters.ProviderAdapter"
SOCIALACCOUNT_PROVIDERS = {}
if _ISSUER := env.str("OIDC_ISSUER", default="").rstrip("/"):
    SOCIALACCOUNT_PROVIDERS["openid_connect"] = {
        "APP": {
            "provider_id": "oidc",
            "name": env.str("OIDC_NAME", default="OpenID Connect"),
            "client_id": env.str("OIDC_CLIENT_ID"),
            "secret": secret("OIDC_CLIENT_SECRET"),
            "settings": {
                "server_url": _ISSUER,
                "oauth_pkce_enabled": True,
                "verified_email": env.bool("OIDC_TRUST_EMAIL", default=False),
            },
        }
    }
