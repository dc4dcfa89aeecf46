"""Keys, hosts, TLS and sign-in."""

from urllib.parse import urlsplit

from django.core.management.utils import get_random_secret_key

from .environment import env

# The command line supplies the key kept in the data folder; a throwaway one serves tools that only import.
SECRET_KEY = env.str("SECRET_KEY", default="") or get_random_secret_key()

JOULEBOOK_URL = env.str("JOULEBOOK_URL", default="http://127.0.0.1:8000").rstrip("/")
ALLOWED_HOSTS = env.list(
    "ALLOWED_HOSTS", default=[urlsplit(JOULEBOOK_URL).hostname, "localhost", "127.0.0.1", "[::1]"]
)
CSRF_TRUSTED_ORIGINS = [JOULEBOOK_URL]

if JOULEBOOK_URL.startswith("https://"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

GUARD_MIDDLEWARE: list[str] = []
SIGN_IN_APPS: list[str] = []
SIGN_IN_MIDDLEWARE: list[str] = []
LOGIN_URL = LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
