"""The small demo, with a record of every kind, for the tests that visit every page and every route.

Each app adds what the demo lacks in a file named `example_records.py` in its own folder of tests:

    def add_records(by):    # `by` has every role
    def page_addresses():   # {"/runs/<pk>/periods/": ["/runs/7/periods/"]}

A page about a record opens with the first and the last of its `queryset`. `page_addresses` replaces those,
for a page that needs a record in a certain state, a query string, or another argument than `pk`.
"""

from importlib import import_module
from pathlib import Path

from joulebook.demo.loading import load_demo
from lab.roles import Role
from lab.views.base import Page
from tests.support.fixtures import PASSWORD, make_user
from tests.support.routes import routes

ROOT = Path(__file__).parents[2]


def _hooks(name):
    paths = sorted(ROOT.glob("tests/**/example_records.py"))
    modules = (import_module(".".join(path.relative_to(ROOT).with_suffix("").parts)) for path in paths)
    return [getattr(module, name) for module in modules if hasattr(module, name)]


def load_examples():
    """Returns someone with every role."""
    load_demo(PASSWORD, with_history=False)
    by = make_user("everyone", *Role.values)
    for add_records in _hooks("add_records"):
        add_records(by)
    return by


def page_addresses():
    """Each page's route, and the addresses at which it must open."""
    found = {
        route.name: _usual_addresses(route)
        for route in routes()
        if route.view_class and issubclass(route.view_class, Page) and "get" in route.methods
    }
    for hook in _hooks("page_addresses"):
        found |= hook()
    return found


def _usual_addresses(route):
    if "<pk>" not in route.name:
        return [route.url()]
    queryset = route.view.view_initkwargs.get("queryset", route.view_class.queryset)
    ids = [] if queryset is None else list(queryset.order_by("pk").values_list("pk", flat=True))
    return [route.url(pk=pk) for pk in dict.fromkeys(ids[:1] + ids[-1:])]
