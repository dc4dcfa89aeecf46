import json
import logging

import pytest
from django.http import HttpResponse

from joulebook.tasks import back_up
from lab.ops.logs import JsonFormatter, RequestLogMiddleware, current_request_id


@pytest.fixture
def lines(caplog):
    caplog.set_level(logging.INFO)
    caplog.handler.setFormatter(JsonFormatter())
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


def answer(request):
    return RequestLogMiddleware(lambda request: HttpResponse(status=201))(request)


def test_a_request_is_one_line_under_the_id_that_its_answer_carries(rf, lines):
    response = answer(rf.post("/samples/%0Aforged/?search=private"))
    (line,) = lines()
    assert line["request_id"] == response["X-Request-ID"]
    assert (line["method"], line["path"], line["status"]) == ("POST", "/samples/\nforged/", 201)
    assert current_request_id() == ""


@pytest.mark.parametrize(("offered", "kept"), [("lims-42.1", True), ('a "b"', False), ("x" * 65, False)])
def test_a_caller_may_choose_a_plain_id(rf, offered, kept):
    assert (answer(rf.get("/", headers={"X-Request-ID": offered}))["X-Request-ID"] == offered) is kept


@pytest.mark.parametrize(
    ("path", "logged"),
    [
        ("/verify/Zx8_k2Lq0Pw9-Ty4Vb7NmA/", "/verify/*/"),
        ("/reset/1-cz81ab-0123456789abcdef0123456789abcdef", "/reset/*"),
        ("/api/v1/reference-materials/12/", "/api/v1/reference-materials/12/"),
    ],
)
def test_a_secret_link_stays_out_of_the_log(rf, lines, path, logged):
    answer(rf.get(path))
    assert lines()[0]["path"] == logged


def test_the_id_follows_a_task_into_the_worker(rf, site):
    def view(request):
        back_up.delay()
        return HttpResponse()

    request_id = RequestLogMiddleware(view)(rf.get("/"))["X-Request-ID"]
    assert site.wait_until_idle()
    (line,) = [json.loads(line) for line in site.log.read_text().splitlines() if request_id in line]
    assert (line["task"], line["state"]) == (back_up.name, "success")
