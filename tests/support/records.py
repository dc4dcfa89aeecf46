"""Builders behind the fixtures, for tests that need more than one of a thing."""

from datetime import timedelta

from django.contrib.auth.hashers import PBKDF2PasswordHasher

from calibration.models import Bomb, Calibration, Calorimeter
from calorimetry import METHODS
from lab.models import Laboratory
from lab.services.signatures import IdentityProof
from samples.selectors.review import review_digest, warnings_of
from samples.services.customers import add_customer
from samples.services.results import calculate_if_pending
from samples.services.review import Approval, approve_samples, submit_sample
from samples.services.runs import record_run
from samples.services.samples import register_sample

COAL = {
    "moisture_analysis_pct": "2.0",
    "moisture_total_pct": "10.0",
    "sulfur_analysis_pct": "0.50",
    "hydrogen_dry_pct": "4.00",
    "oxygen_dry_pct": "7.00",
    "nitrogen_dry_pct": "1.50",
    "ash_dry_pct": "12.0",
}


class QuickHasher(PBKDF2PasswordHasher):
    """The real algorithm, so that a `site` process can check the password, with one round."""

    iterations = 1


def make_bomb(name="1"):
    calorimeter = Calorimeter.objects.create(name=f"Calorimeter {name}")
    return Bomb.objects.create(name=f"Bomb {name}", calorimeter=calorimeter, volume_ml="300")


def make_calibration(bomb, heat_capacity_j_k=10_000.0, days_ago=20, **fields):
    valid_from = Laboratory.current().today() - timedelta(days=days_ago)
    defaults = {
        "method": "iso-1928",
        "status": "accepted",
        "accepted_for": list(METHODS),
        "valid_from": valid_from,
        "due_on": valid_from + timedelta(days=180),
        "summary": {
            "heat_capacity_j_k": heat_capacity_j_k,
            "sd_j_k": 5.0,
            "run_count": 5,
            "mean_rise_k": 2.6,
        },
    }
    return Calibration.objects.create(calorimeter=bomb.calorimeter, bomb=bomb, **defaults | fields)


def make_customer(by, name="Example Power"):
    return add_customer(by=by, name=name, address="2 Example Street", contact="fuel@example.org")


def make_sample(by, customer, **fields):
    defaults = {
        "method": "iso-1928",
        "description": "Bituminous coal",
        "fuel": "Coal",
        "condition": "Sealed, intact",
        "received_on": Laboratory.current().today() - timedelta(days=400),  # before any run of a test
    }
    return register_sample(by=by, customer=customer, **defaults | COAL | fields)


def burn(sample, by, bomb, *rises_k, **fields):
    """One run of 1 g for each rise, with 50 J of fuse and 30 J of nitric acid; then the calculation."""
    for rise_k in rises_k:
        observed = {"mass_g": "1.0000", "rise_k": rise_k, "fuse_j": "50", "ignition_j": "0", "nitric_j": "30"}
        record_run(by=by, sample=sample, bomb=bomb, **observed | fields)
    return calculated(sample)


def calculated(sample):
    """What the worker would do."""
    calculate_if_pending(sample.pk)
    sample.refresh_from_db()
    return sample


def approve(sample, analyst, qa):
    sample = submit_sample(sample, by=analyst)
    approval = Approval(sample, review_digest(sample), list(warnings_of(sample)))
    return approve_samples([approval], by=qa, proof=IdentityProof(qa.pk))[0]
