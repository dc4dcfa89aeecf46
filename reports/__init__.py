"""Issued test reports, and the specifications that they are judged against."""

import sys
from importlib import import_module
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]
_running = getattr(sys.modules.get("joulebook"), "__file__", None)

if _running and Path(_running).resolve().parents[1] != _ROOT:
    # Release 0.1 lets Celery put the working directory first on the path, and then imports this package.
    # Started inside a newer checkout, it would run a mix of two versions. So it gets its own package back.
    sys.path[:] = [folder for folder in sys.path if Path(folder).resolve() != _ROOT]
    del sys.modules[__name__]
    import_module(__name__)
else:
    import calorimetry.aliases  # noqa: F401
