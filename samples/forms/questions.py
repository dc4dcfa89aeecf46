"""Questions that a form asks before it saves what may be a second copy of a record."""

import re
from difflib import SequenceMatcher

from django_stubs_ext import StrOrPromise

from lab.forms.base import Form
from lab.services.signatures import digest_of
from samples.models import Customer, Sample

MOST_NAMED = 5
SIMILAR = 0.9  # about one wrong letter in ten
LEGAL_FORMS = {
    *("ab", "ag", "as", "bv", "co", "company", "corp", "gmbh", "inc", "limited", "llc", "ltd", "oy", "plc"),
    *("sa", "the", "ао", "зао", "ип", "муп", "оао", "ооо", "пао", "тоо"),
}


class AskingForm(Form):
    """Its template shows `asked` with a check box named `confirmed`, whose value is `answer`."""

    confirmation_label: StrOrPromise
    asked = answer = ""

    def question(self) -> str:
        """About the cleaned data; empty if there is nothing to ask."""
        raise NotImplementedError

    def is_valid(self) -> bool:
        if not super().is_valid():
            return False
        self.asked = self.question()
        self.answer = digest_of(self.asked)[:16]  # so that a tick does not answer a later, other question
        return not self.asked or self.is_confirmed

    @property
    def is_confirmed(self) -> bool:
        return self.data.get("confirmed") == self.answer


def samples_with_reference(customer: Customer, reference: str, but: Sample) -> list[str]:
    if not reference:
        return []
    same = customer.samples.filter(customer_reference__iexact=reference).exclude(pk=but.pk)
    return list(same.order_by("-id").values_list("number", flat=True)[:MOST_NAMED])


def similar_customers(name: str, but: Customer) -> list[str]:
    others = Customer.objects.exclude(pk=but.pk).order_by("name").values_list("name", flat=True)
    return [other for other in others if nearly_the_same(name, other)][:MOST_NAMED]


def nearly_the_same(name: str, other: str) -> bool:
    """But for case, punctuation, the legal form, the order of words or a slip. Plant 2 is not Plant 3."""
    ours, theirs = _words(name), _words(other)
    if re.findall(r"\d+", name) != re.findall(r"\d+", other):
        return False
    matcher = SequenceMatcher(None, "".join(ours), "".join(theirs))
    return sorted(ours) == sorted(theirs) or (matcher.quick_ratio() >= SIMILAR and matcher.ratio() >= SIMILAR)


def _words(name: str) -> list[str]:
    words = re.findall(r"\w+", name.casefold().replace(".", "").replace("ё", "е"))
    return [word for word in words if word not in LEGAL_FORMS] or words
