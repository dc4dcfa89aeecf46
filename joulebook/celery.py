import os
import sys

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "joulebook.settings")
os.environ["CELERY_SKIP_CHECKS"] = "1"  # they load every page's code, which a worker never runs

_search_path = list(sys.path)
app = Celery("joulebook")
sys.path[:] = _search_path  # Celery puts the working directory first, where another version may lie
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()
