"""Every run of pytest has a PostgreSQL and a broker of its own, so runs never meet."""

import atexit
import json
import os
import shutil

import django
import pytest
from django.core.management import call_command
from django.db import connections, transaction
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from lab.ops import health
from tests.support.services import INSTALLATION_VARIABLES, NOT_INSTALLED, Throwaway, missing
from tests.support.site import Site

pytest_plugins = ["tests.support.fixtures"]

SERVICES = Throwaway()
atexit.register(SERVICES.remove)
for variable in INSTALLATION_VARIABLES:
    os.environ.pop(variable, None)
os.environ.update(
    SERVICES.variables,
    DJANGO_SETTINGS_MODULE="joulebook.settings",
    DJANGO_ALLOW_ASYNC_UNSAFE="1",  # Playwright keeps an event loop in the tests' thread
)
django.setup()

hypothesis_settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=50, suppress_health_check=[HealthCheck.too_slow]
)
hypothesis_settings.load_profile("seeded")


def pytest_unconfigure(config):
    """The last line of a run says so if tests were skipped for want of a program."""
    if reporter := config.pluginmanager.get_plugin("terminalreporter"):
        reasons = [report.longrepr[2] for report in reporter.stats.get("skipped", [])]
        if lacking := [reason for reason in reasons if reason.endswith(NOT_INSTALLED)]:
            names = {
                reason.removeprefix("Skipped: ").removesuffix(NOT_INSTALLED).strip() for reason in lacking
            }
            reporter.write_line(
                f"{len(lacking)} tests were skipped for want of {', '.join(sorted(names))}: run .ci/install.",
                yellow=True,
            )


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """Or each worker would load the settings, with this process's database, before it reads this file."""
    del os.environ["DJANGO_SETTINGS_MODULE"]


@pytest.fixture(scope="session", autouse=True)
def services():
    """`services.postgres` and `services.broker`; each has `stop()` and `ensure_running()`."""
    SERVICES.broker.ensure_running()
    return SERVICES


@pytest.fixture(scope="session")
def django_db_setup(services, django_test_environment, django_db_blocker):
    services.postgres.ensure_running()
    with django_db_blocker.unblock():
        call_command("migrate", verbosity=0, skip_checks=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(type(connections["default"].ops), "execute_sql_flush", _empty_tables)
        yield
    connections.close_all()


def _empty_tables(operations, statements):
    """After a transactional test. Only a superuser can get past the triggers like this."""
    connection = operations.connection
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        # Quicker than TRUNCATE on small tables, and it cannot deadlock with a page that is still polling.
        for table in connection.introspection.django_table_names(only_existing=True, include_views=False):
            cursor.execute(f"DELETE FROM {operations.quote_name(table)}")


@pytest.fixture(scope="session")
def _site(services, django_db_setup):
    site = Site(services.folder)
    yield site
    site.stop()


@pytest.fixture(scope="module")
def _site_of_module(_site):
    yield _site
    _site.worker.stop(patience_s=0)  # or it would take the tasks that other modules' tests queue


@pytest.fixture
def site(_site_of_module, services, transactional_db, settings):
    """A real web server at `site.url`, and a real worker for both queues. Their log shows on failure."""
    site = _site_of_module
    settings.JOULEBOOK_URL = site.url
    services.broker.ensure_running()
    health.broker().delete("celery", "slow", "unacked", "unacked_index")
    seen = site.log.stat().st_size
    site.start()
    yield site
    site.scheduler.stop(patience_s=0)
    if site.worker.is_running() and health.broker_is_up() and not site.wait_until_idle(5):
        site.worker.stop(patience_s=0)
    for line in site.log.read_bytes()[seen:].decode(errors="replace").splitlines():
        print(json.loads(line)["traceback"] if line.startswith("{") and '"traceback": ' in line else line)


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        missing("Chromium")
    return {**browser_type_launch_args, "executable_path": chromium, "args": ["--disable-gpu"]}
