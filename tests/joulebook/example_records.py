"""Equipment events, comparisons and imports, which the small demo lacks; and pages that need a trace."""

from django.core.files.base import ContentFile

from calibration.models import Bomb, Calibration, CalibrationRun, Trace
from calibration.quality.models import CheckRun
from calibration.quality.services.checks import record_check
from calibration.services.equipment import record_event
from qa.services.comparisons import record_comparison
from samples.imports.importing.batch import process
from samples.imports.services import keep_profile, start_import
from samples.models import Run, Sample
from samples.services.runs import record_run
from samples.services.samples import register_sample


def add_records(by):
    sample = Sample.objects.filter(status="reported").earliest("pk")
    record_comparison(by=by, sample=sample, kind="proficiency-test", source="Test", value="25", unit="mj_kg")
    record_event(by=by, bomb=Bomb.objects.latest("pk"), kind="repair", notes="New valve")
    add_traces(by, sample)
    table = ContentFile(b"description,fuel\nSteam coal,Coal\n", "samples.csv")
    batch = start_import(by=by, files=[table], customer=sample.customer, method="iso-1928")
    process(batch.pk)
    keep_profile(batch.files.get(), by=by, name="Test profile")


def add_traces(by, model_sample):
    """A fuel run and a check, each with the readings of a calibration run."""
    run = CalibrationRun.objects.exclude(trace=None).latest("pk")
    firing = {"bomb": model_sample.runs.earliest("pk").bomb, **run.observations}
    sample = register_sample(by=by, customer=model_sample.customer, method="iso-1928", description="Logged")
    record_run(by=by, sample=sample, trace=Trace(readings=run.trace.readings), **firing)
    lot = run.calibration.reference_material
    record_check(by=by, reference_material=lot, trace=Trace(readings=run.trace.readings), **firing)


def page_addresses():
    with_traces = {
        "/runs/<pk>/periods/": Run,
        "/checks/<pk>/periods/": CheckRun,
        "/calibrations/runs/<pk>/periods/": CalibrationRun,
    }
    return {
        route: [route.replace("<pk>", str(run.pk)) for run in model.objects.exclude(trace=None)[:1]]
        for route, model in with_traces.items()
    } | {
        "/review/<pk>/": [f"/review/{sample.pk}/" for sample in Sample.objects.filter(status="submitted")],
        "/quality/touched/<kind>/<pk>/": [
            f"/quality/touched/calibration/{Calibration.objects.earliest('pk').pk}/"
        ],
    }
