"""Every page opens in both languages, fits a tablet in Russian, and passes axe's WCAG 2.1 AA checks.

tests/support/examples.py says how a new page gets its records. PAGES=/samples/,/runs/ visits only those.
"""

import os

import pytest
from axe_playwright_python.sync_playwright import Axe

from lab.models import User
from tests.support.browser import sign_in
from tests.support.examples import load_examples, page_addresses

WCAG_21_AA = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    "resultTypes": ["violations"],
}
TABLET = {"width": 768, "height": 1024}
# The outermost elements that reach past the screen.
TOO_WIDE = """() => {
    const width = document.documentElement.clientWidth;
    if (document.documentElement.scrollWidth <= width) return [];
    const isOut = element => element.getBoundingClientRect().right > width + 1;
    const out = [...document.querySelectorAll("body *")].filter(it => isOut(it) && !isOut(it.parentElement));
    return out.length ? out.map(it => it.outerHTML.slice(0, 100)) : ["some text"];
}"""


def chosen_pages():
    beginnings = tuple(os.environ.get("PAGES", "/").split(","))
    return {route: urls for route, urls in page_addresses().items() if route.startswith(beginnings)}


def test_every_page_opens_in_both_languages(db, client_of):
    person = load_examples()
    client, pages = client_of(person), chosen_pages()
    client.raise_request_exception = False
    faults = [f"{route}: no record to open it with" for route, urls in pages.items() if not urls]
    for language in ("en", "ru"):
        User.objects.filter(pk=person.pk).update(language=language)
        for url in (url for urls in pages.values() for url in urls):
            if (answer := client.get(url, follow=True)).status_code != 200:
                error = repr(answer.exc_info[1]) if answer.exc_info else ""
                faults.append(f"{url} ({language}): {answer.status_code} {error}")
            elif all(part in shown(answer) for part in (b"</html>", b' hx-trigger="')):
                faults += [] if b"htmx-config" in answer.content else [f"{url}: lacks components/htmx.html"]
    assert pages
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)


def test_every_page_is_accessible_and_fits_a_tablet_in_russian(site, page, client_of):
    person = load_examples()
    page.set_viewport_size(TABLET)
    sign_in(page, site, person.username)
    User.objects.filter(pk=person.pk).update(language="ru")
    client = client_of(User.objects.get(pk=person.pk))  # signing in has hashed the password anew
    whole_pages = [
        next((url for url in urls if b"</html>" in shown(client.get(url))), None)
        for urls in chosen_pages().values()
    ]
    faults, axe = [], Axe()
    page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
    for url in filter(None, whole_pages):
        assert page.goto(site.url + url).ok, url
        for chart in page.locator(".chart:visible").all()[:1]:
            chart.scroll_into_view_if_needed()
            chart.locator("svg").first.wait_for()
        for violation in axe.run(page, options=WCAG_21_AA).response["violations"]:
            faults.append(f"{url}: {violation['id']} at {violation['nodes'][0]['html'][:150]}")
        faults += [f"{url}: wider than the screen: {element}" for element in page.evaluate(TOO_WIDE)[:2]]
    assert sum(map(bool, whole_pages)) > (0 if "PAGES" in os.environ else 80)
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)


def shown(answer):
    """Nothing of a redirection or a download."""
    is_shown = answer.status_code == 200 and not answer.streaming
    return answer.content if is_shown and "attachment" not in answer.get("Content-Disposition", "") else b""
