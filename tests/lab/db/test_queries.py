from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from lab.db.queries import built_once
from lab.models import User
from tests.support.fixtures import make_user


def test_it_is_built_once_and_reads_afresh_each_time(analyst, qa):
    builds = []

    @built_once
    def named(username):
        builds.append(username)
        return User.objects.filter(is_active=True, username=username)

    assert (named("analyst"), named("qa"), named("new")) == ([analyst], [qa], [])
    newcomer = make_user("new", "viewer")
    assert named("new") == [newcomer]
    assert named("new")[0] is not named("new")[0]
    assert len(builds) == 1


def test_arguments_stay_values_in_their_own_places(analyst, qa, viewer):
    @built_once
    def names(left_out, ids):
        people = User.objects.filter(id__any=ids).exclude(username=left_out)
        return people.order_by("id").values_list("username", flat=True)

    assert names("qa", [analyst.pk, qa.pk, viewer.pk]) == ["analyst", "viewer"]
    assert names("it's %s", [qa.pk]) == ["qa"]
    assert names("qa", []) == []


@pytest.mark.django_db(transaction=True)
def test_each_thread_gets_its_own_answer(analyst, qa):
    named = built_once(lambda username: User.objects.filter(username=username))

    def ask(username):
        try:
            return {named(username)[0].username for _ in range(100)}
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(ask, ["analyst", "qa"])) == [{"analyst"}, {"qa"}]
