import re

import pytest
from django.utils import translation

from calorimetry import METHODS, validate
from lab.templatetags.sheets import cited

CITATIONS = sorted(
    {row.source for row in validate()}
    | {method.cite(topic) for method in METHODS.values() for topic in method.standard.clauses}
)


@pytest.fixture
def in_capitals(monkeypatch):
    """A language that shows which words were translated."""

    def shout(text):
        return re.sub(r"%\(\w+\)s|([a-z]+)", lambda found: found[1].upper() if found[1] else found[0], text)

    monkeypatch.setattr("lab.templatetags.sheets._", shout)


def test_english_citations_stay_as_they_are():
    assert [cited(text) for text in CITATIONS] == CITATIONS


def test_every_word_of_a_citation_is_translated_and_no_number_changes(in_capitals):
    expected = [text.upper().replace("(PART", "(Part") for text in CITATIONS]  # a designation stays
    assert [cited(text) for text in CITATIONS] == expected


def test_the_validation_page_translates_its_sources(in_capitals, qa, client_of):
    assert "ISO 1928:2020 E.1.1.1 TO E.1.1.3" in client_of(qa).get("/validation/").text


def test_in_russian():
    with translation.override("ru"):
        assert cited("GOST 33106-2014 E.1") == "ГОСТ 33106-2014 E.1"
        assert cited("CANMET ERP/ERL 78-59, calculation") == "CANMET ERP/ERL 78-59, расчёт"
