"""Database, broker, mail, logs and backups."""

from .environment import env, verifying

DEBUG = env.bool("JOULEBOOK_DEBUG", default=False)

DATABASES = {
    "default": {
        **env.db("DATABASE_URL", default="postgresql:///joulebook"),
        "CONN_MAX_AGE": 600,
        "CONN_HEALTH_CHECKS": True,
    }
}
DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)

CELERY_BROKER_URL = verifying(env.str("REDIS_URL", default="redis://127.0.0.1:6379/0"))
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A save gives up on an absent broker at once. The workers go on trying, as the line above says.
CELERY_BROKER_TRANSPORT_OPTIONS = {"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 3}
CELERY_DB_REUSE_MAX = 1000  # tasks; connecting anew takes longer than a calculation

vars().update(env.email_url("EMAIL_URL", default="dummymail://"))
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str("EMAIL_FROM", default="joulebook@localhost")

LOGGING_CONFIG = "lab.ops.logs.configure"
LOGGING = {"level": env.str("LOG_LEVEL", default="INFO"), "file": env.str("LOG_FILE", default="")}

BACKUP_FOLDER = env.str("BACKUP_FOLDER", default="")
BACKUPS_KEPT = env.int("BACKUPS_KEPT", default=14)
BACKUP_HOUR_UTC = env.int("BACKUP_HOUR_UTC", default=1)
