"""Django's settings, read from the environment. Importing them starts nothing and writes nothing."""

import django_stubs_ext

from .api import *  # noqa: F403
from .base import *  # noqa: F403
from .operations import *  # noqa: F403
from .reports import *  # noqa: F403
from .security import *  # noqa: F403

django_stubs_ext.monkeypatch()
