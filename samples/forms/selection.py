"""Samples named in an address or a form, as `sample=12&sample=13`."""

import re
from collections.abc import Iterable

from django.db.models import QuerySet
from django.http import QueryDict
from django.urls import reverse

from samples.models import Sample

MOST_CHOSEN = 200  # their address must fit a web server's request line
_ID = re.compile(r"[0-9]{1,18}")


def chosen_samples(data: QueryDict) -> QuerySet[Sample]:
    ids = [text for text in data.getlist("sample") if _ID.fullmatch(text)]
    return Sample.objects.filter(pk__in=ids[:MOST_CHOSEN]).select_related("customer").order_by("id")


def url_for(route: str, samples: Iterable[Sample]) -> str:
    return reverse(route, query={"sample": [sample.pk for sample in samples]})
