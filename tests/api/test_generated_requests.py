"""Schemathesis sends every operation valid and invalid requests, in process, on the small demo.

For a deeper run: API_EXAMPLES=100 API_SEED=2 pytest tests/api/test_generated_requests.py
API_ONLY, a regular expression, chooses operations by their method and path.
"""

import json
import os
import random
import re
import traceback
from collections import Counter
from contextlib import suppress
from unittest import SkipTest

import hypothesis
import pytest
import schemathesis
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, connection, transaction
from django.urls import resolve
from drf_spectacular.renderers import OpenApiJsonRenderer
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from calibration.models import Bomb, Calibration, Calorimeter, ReferenceMaterial
from lab.accounts.tokens import mint
from lab.api.generator import SchemaGenerator
from lab.models import User
from reports.models import Report
from samples.models import Customer, Sample
from tests.support.fixtures import PASSWORD

EXAMPLES = int(os.environ.get("API_EXAMPLES", 4))
SEED = int(os.environ.get("API_SEED", 1928))
ONLY = os.environ.get("API_ONLY", "")
# These look up the host in `url`, which must never be a generated one. tests/lab covers them.
LEFT_OUT = {"POST /api/v1/webhooks/", "PATCH /api/v1/webhooks/{id}/"}
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
RELATED = {
    "bomb": Bomb,
    "calorimeter": Calorimeter,
    "reference_material": ReferenceMaterial,
    "calibration": Calibration,
    "under": Calibration,
    "customer": Customer,
    "user": User,
    "sample": Sample,
    "samples": Sample,
    "replaces": Report,
}


@pytest.fixture
def schema(settings):
    settings.DEBUG_PROPAGATE_EXCEPTIONS = True
    document = OpenApiJsonRenderer().render(SchemaGenerator().get_schema())
    schema = schemathesis.openapi.from_dict(json.loads(document))
    schema.config.generation.update(with_security_parameters=False)
    schema.app = get_wsgi_application()
    both = (signals.request_started, signals.request_finished)
    for signal in both:  # as Django's test client does, to stay in the test's transaction
        signal.disconnect(close_old_connections)
    yield schema
    for signal in both:
        signal.connect(close_old_connections)


def generated(operation, mode):
    cases = []

    @hypothesis.seed(SEED)
    @hypothesis.settings(
        max_examples=EXAMPLES,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(operation.as_strategy(generation_mode=mode))
    def collect(case):
        cases.append(case)

    with suppress(SkipTest, hypothesis.errors.Unsatisfiable):  # some operations have nothing to get wrong
        collect()
    return cases


class Grounding:
    """Points a request at records that exist. Left as generated, few would get past 404 and 400."""

    def __init__(self, operation):
        self.chance = random.Random(f"{SEED} {operation.label}")
        view = resolve(re.sub(r"{\w+}", "1", operation.path)).func.cls
        self.model = Sample if "/samples/{id}/" in operation.path else getattr(view, "queryset", None)
        self.model = getattr(self.model, "model", self.model)
        body = operation.definition.raw.get("requestBody", {}).get("content", {}).get("application/json", {})
        self.example = next((each["value"] for each in body.get("examples", {}).values()), None)

    def apply(self, case):
        known = {"id": self.id_of(self.model), "key": "iso-1928", "table_name": "samples_sample"}
        known["record_id"] = self.id_of(Sample)
        case.path_parameters = {name: known.get(name) or old for name, old in case.path_parameters.items()}
        case.headers.pop("If-Match", None)
        if isinstance(case.body, dict) and isinstance(self.example, dict) and self.chance.random() < 0.7:
            case.body = self.example | dict(self.chance.sample(list(case.body.items()), bool(case.body)))
        case.body, case.query = self.related(case.body), self.related(case.query)

    def id_of(self, model):
        ids = list(model._default_manager.order_by("pk").values_list("pk", flat=True)) if model else []
        return self.chance.choice(ids) if ids else None

    def related(self, value, name=""):
        if isinstance(value, dict):
            return {key: self.related(inner, key) for key, inner in value.items()}
        if isinstance(value, list):
            return [self.related(inner, name) for inner in value]
        if name in RELATED and type(value) is int:
            return self.id_of(RELATED[name])
        return {"method": "iso-1928", "password": PASSWORD}.get(name, value) if type(value) is str else value


def send(case, token):
    """Each request meets the same records."""
    with transaction.atomic():
        response = case.call(headers={"Authorization": f"Bearer {token}", "Host": "localhost"})
        connection.check_constraints()  # those that a commit would check
        transaction.set_rollback(True)
    case.validate_response(response, checks=CHECKS)
    return response.status_code


def test_no_request_gives_a_server_error_or_an_undocumented_answer(everyone, schema):
    _record, token = mint(everyone, name="Schemathesis")
    faults, statuses = {}, Counter()
    operations = [result.ok() for result in schema.get_all_operations()]
    assert {operation.label for operation in operations} >= LEFT_OUT
    for operation in operations:
        if operation.label in LEFT_OUT or not re.search(ONLY, operation.label):
            continue
        grounding = Grounding(operation)
        for mode in schemathesis.GenerationMode:
            for number, case in enumerate(generated(operation, mode)):
                if number % 4 != 3:
                    grounding.apply(case)
                try:
                    statuses[send(case, token)] += 1
                except (Exception, FailureGroup) as error:
                    key = (operation.label, type(error))
                    if key not in faults:
                        faults[key] = error
                        sent = f"{case.path_parameters} {case.query} {case.headers} {case.body}"
                        print(f"\n=== {operation.label} {sent!a:.600}")
                        print("".join(traceback.format_exception(error, limit=-4))[:2000])
    print(sorted(statuses.items()))
    assert not faults
    assert ONLY or min(statuses[status] for status in (200, 201, 400, 404, 409)) >= 10
