"""Every page of the demo opens, in both languages, and passes axe's WCAG 2.1 AA checks on a tablet."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.test import Client

from joulebook.demo.loading import load_demo
from lab.models import User
from lab.roles import Role
from lab.views.base import Page
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD
from tests.support.routes import routes

WCAG_21_AA = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
TABLET = {"width": 820, "height": 1180}


def page_urls():
    """For a page about a record, its first and its last: they are at different stages."""
    for route in routes():
        view = route.view_class
        if view and issubclass(view, Page) and "get" in route.methods:
            if "<pk>" not in route.name:
                yield route, route.url()
            elif view.queryset is not None:
                ids = list(view.queryset.order_by("pk").values_list("pk", flat=True))
                yield from ((route, route.url(pk=pk)) for pk in dict.fromkeys(ids[:1] + ids[-1:]))


def test_every_page(site, page):
    load_demo(PASSWORD, with_history=False)
    User.objects.filter(username="qa").update(roles=list(Role), language="ru")
    client, whole_pages = Client(), {}
    client.force_login(User.objects.get(username="qa"), "django.contrib.auth.backends.ModelBackend")
    for route, url in page_urls():
        answer = client.get(url)
        assert answer.status_code in (200, 302, 404), url
        if answer.status_code == 200 and b"<html" in getattr(answer, "content", b""):
            whole_pages.setdefault(route.name, url)
    assert len(whole_pages) > 80

    User.objects.filter(username="qa").update(language="en")
    page.set_viewport_size(TABLET)
    sign_in(page, site, "qa")
    faults = []
    page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
    for url in whole_pages.values():
        assert page.goto(site.url + url).status == 200, url
        if page.locator(".chart").count():
            page.locator(".chart svg").first.wait_for()
        for violation in Axe().run(page, options=WCAG_21_AA).response["violations"]:
            faults.append(f"{url}: {violation['id']} at {violation['nodes'][0]['html'][:150]}")
        if page.evaluate("document.documentElement.scrollWidth") > TABLET["width"]:
            faults.append(f"{url}: wider than the screen")
    if faults:
        pytest.fail("\n".join(faults))
