from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers
from rest_framework.request import Request

from samples.services.results import calculate_if_pending

WAIT = OpenApiParameter("wait", bool, description="Answer only once the calculation is up to date.")


def wait_if_asked(request: Request, *sample_ids: int) -> bool:
    """Does the worker's job, or waits for the worker that has begun it: so it holds with the broker down."""
    asked = request.query_params.get("wait", "false").lower() not in serializers.BooleanField.FALSE_VALUES
    if asked:
        for sample_id in sorted(sample_ids):
            calculate_if_pending(sample_id)
    return asked
