"""Apps, pages, static files and languages."""

from joulebook.paths import ASSETS

from .security import GUARD_MIDDLEWARE, SIGN_IN_APPS, SIGN_IN_MIDDLEWARE

INSTALLED_APPS = [
    "joulebook",
    "qa",
    "reports",
    "samples.imports",
    "samples.weighings",
    "samples",
    "calibration.quality",
    "calibration.balances",
    "calibration",
    "lab.webhooks",
    "lab.accounts",
    "lab.audit",
    "lab",
    *SIGN_IN_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_filters",
    "django_htmx",
    "django_tables2",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]

MIDDLEWARE = [
    "lab.ops.health.HealthMiddleware",
    "lab.ops.logs.RequestLogMiddleware",
    "joulebook.outages.OutageMiddleware",
    "django.middleware.security.SecurityMiddleware",
    *GUARD_MIDDLEWARE,
    "joulebook.compression.CompressionMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "lab.middleware.LaboratoryMiddleware",
    *SIGN_IN_MIDDLEWARE,
]

ROOT_URLCONF = "joulebook.urls"
WSGI_APPLICATION = "joulebook.wsgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
AUTH_USER_MODEL = "lab.User"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "lab.context_processors.laboratory",
                "joulebook.navigation.navigation",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "lab.templatetags.ui"],
        },
    }
]
FORM_RENDERER = "lab.forms.rendering.Renderer"
DJANGO_TABLES2_TEMPLATE = "components/table.html"
MESSAGE_TAGS = {40: "danger"}  # Bootstrap's name for an error

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.FileSystemFinder",
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "joulebook.finders.WheelFinder",
]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "joulebook.compression.VersionedStorage"},
}
WHITENOISE_USE_FINDERS = True

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("ru", "Русский")]
LOCALE_PATHS = [ASSETS / "locale"]
FORMAT_MODULE_PATH = "joulebook.formats"
TIME_ZONE = "UTC"  # for storage; days and due dates follow the laboratory's zone
USE_TZ = True
