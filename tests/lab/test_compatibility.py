"""A program written for release 0.1, with that release's import paths."""

from importlib import import_module

from lab.models import User
from samples.models import Sample


def test_a_query_built_once_keeps_its_arguments_apart(analyst, qa, viewer):
    @import_module("lab.queries").built_once
    def names(left_out, ids):
        people = User.objects.filter(id__any=ids).exclude(username=left_out)
        return people.order_by("id").values_list("username", flat=True)

    assert names("qa", [analyst.pk, qa.pk, viewer.pk]) == ["analyst", "viewer"]
    assert names("it's %s", [qa.pk]) == ["qa"]
    assert names("qa", []) == []


def test_rows_are_read_in_one_query_and_serialized(sample, django_assert_num_queries):
    class Numbers(import_module("lab.api.quick").QuickModelSerializer):
        class Meta:
            model = Sample
            fields = ["number"]

    with django_assert_num_queries(1):
        (row,) = import_module("lab.api.rows").rows_of(Sample, "customer", ["name"])
        assert (row.customer.name, Numbers(row).data) == (sample.customer.name, {"number": sample.number})


def test_the_database_backend_still_loads():
    assert import_module("lab.postgresql.base").DatabaseWrapper.vendor == "postgresql"
