"""The demo's laboratory, people and customers. All of them are invented."""

import random
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta

import time_machine
from django.utils import timezone

from calibration.models import ReferenceMaterial
from calibration.services.materials import add_material
from lab.models import Laboratory, User
from lab.roles import Role
from lab.services.laboratory import save_laboratory, set_logo
from lab.services.people import add_administrator, add_person
from reports.services.specifications import add_specification
from samples.models import Customer
from samples.services.customers import add_customer

from .logo import logo_png

BENZOIC_ACID_J_G = 26_465  # as in the worked examples of ISO 1928 and EN 14918
CUSTOMERS = {
    "power": {"name": "Demo Power Station", "address": "1 Example Quay\nExampleton"},
    "pellets": {"name": "Demo Pellet Mill", "address": "2 Example Lane\nExampleton", "report_unit": "kwh_kg"},
    "heat": {"name": "Демо-котельная", "address": "ул. Примерная, 3"},
    "waste": {"name": "Demo Waste Recovery", "address": "4 Example Avenue\nExampleton"},
    "scheme": {"name": "Demo Proficiency Scheme", "address": "6 Example Square\nExampleton"},
}


@dataclass(frozen=True)
class Cast:
    analyst: User
    qa: User
    benzoic_acid: ReferenceMaterial
    customers: dict[str, Customer]
    chance: random.Random = field(default_factory=lambda: random.Random(1928))


def day(days_ago: int) -> date:
    return Laboratory.current().today() - timedelta(days=days_ago)


def moment(days_ago: int, hour: float = 9) -> datetime:
    return datetime.combine(day(days_ago), time.min, Laboratory.current().zone) + timedelta(hours=hour)


def at(when: datetime) -> time_machine.travel:
    """Set the clock back, so that no service has to offer back-dating. Work out days before entering."""
    return time_machine.travel(min(when, timezone.now()).timestamp(), tick=False)


def found_laboratory(password: str) -> Cast:
    admin = add_administrator(username="admin", full_name="Demo administrator", password=password)
    save_laboratory(
        by=admin,
        name="Demo Fuel Laboratory (simulated)",
        address="5 Example Road\nExampleton",
        contact="laboratory@example.org",
        is_demo=True,
    )
    set_logo(by=admin, name="logo.png", content=logo_png())
    analyst, qa, _viewer = (
        add_person(by=admin, username=role.value, full_name=name, roles=[role], password=password)
        for role, name in (
            (Role.ANALYST, "Demo analyst"),
            (Role.QA_MANAGER, "Demo QA manager"),
            (Role.VIEWER, "Demo viewer"),
        )
    )
    benzoic_acid = add_material(
        by=qa,
        lot="BA-DEMO-1",
        supplier="Simulated",
        certificate_number="DEMO-0001",
        expires_on=day(-600),
        benzoic_acid_j_g=BENZOIC_ACID_J_G,
        benzoic_acid_uncertainty_j_g=4,
    )
    customers = {
        key: add_customer(by=analyst, contact=f"{key}@example.org", **fields)
        for key, fields in CUSTOMERS.items()
    }
    add_specification(
        by=qa,
        customer=customers["pellets"],
        name="Pellet contract",
        fuel="Wood pellets",
        kind="net_p",
        basis="as_received",
        unit="kwh_kg",
        minimum="4.6",
        rule="guarded",
    )
    return Cast(analyst, qa, benzoic_acid, customers)
