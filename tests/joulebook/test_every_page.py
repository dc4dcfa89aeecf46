"""Every page opens in both languages, fits a tablet in Russian, and passes axe's WCAG 2.1 AA checks.

tests/support/examples.py says how a new page gets its records. PAGES=/samples/,/runs/ visits only those.
"""

import os
import re

import pytest
from axe_playwright_python.sync_playwright import Axe

from lab.models import Laboratory, User
from tests.support.browser import sign_in
from tests.support.examples import load_examples, page_addresses

WCAG_21_AA = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    "resultTypes": ["violations"],
}
OTHER_UNITS = {"value_unit": "btu_lb", "energy_unit": "cal", "temperature_unit": "f", "pressure_unit": "atm"}
# After a figure or a heading's comma, or as a figure's label; but not where its conversion follows.
IN_SI = re.compile(r'(\d\s|, |"unit">)(J/g|J/K²?|K/min|MJ/kg|MPa|°C|K|J)(?![\w/]| \(| = )')
# These show the customer's, a standard's or a formula's own units, or a figure as it is stored.
KEEP_THEIR_UNITS = re.compile(r"^/(reports|validation|audit|imports)/|/(sheet|draft|edit)/")
QUOTED = re.compile(
    r'aria-label="History">.*?</table>|<select.*?</select>|>Rounding<.*?</table>|<br><span class="unit">.*?<'
    r"|readings below 10 °C",
    re.DOTALL,
)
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


def test_every_page_opens_in_both_languages_and_in_the_laboratory_s_units(db, client_of):
    person = load_examples()
    client, pages = client_of(person), chosen_pages()
    client.raise_request_exception = False
    faults = [f"{route}: no record to open it with" for route, urls in pages.items() if not urls]
    for language, units in (("ru", {}), ("en", OTHER_UNITS)):
        User.objects.filter(pk=person.pk).update(language=language)
        Laboratory.objects.update(**units)
        for url in (url for urls in pages.values() for url in urls):
            if (answer := client.get(url, follow=True)).status_code != 200:
                error = repr(answer.exc_info[1]) if answer.exc_info else ""
                faults.append(f"{url} ({language}): {answer.status_code} {error}")
            elif all(part in shown(answer) for part in (b"</html>", b' hx-trigger="')):
                faults += [] if b"htmx-config" in answer.content else [f"{url}: lacks components/htmx.html"]
            if units:
                faults += [f"{url} is in SI: {text}" for text in texts_in_si(client, url, answer)[:2]]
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


def texts_in_si(client, url, answer):
    """On a page, in its charts and in its export."""
    if KEEP_THEIR_UNITS.search(url) or not answer["Content-Type"].startswith("text/html"):
        return []
    text = QUOTED.sub("", answer.text).replace("\\u00b0", "°")
    if "export=csv" in text:
        text += b"".join(client.get(url, {"export": "csv"}).streaming_content).decode()
    return [text[max(found.start() - 40, 0) : found.end()] for found in IN_SI.finditer(text)]


def shown(answer):
    """Nothing of a redirection or a download."""
    is_shown = answer.status_code == 200 and not answer.streaming
    return answer.content if is_shown and "attachment" not in answer.get("Content-Disposition", "") else b""
