import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "joulebook.settings")
os.environ["CELERY_SKIP_CHECKS"] = "1"  # they load every page's code, which a worker never runs

app = Celery("joulebook")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()
