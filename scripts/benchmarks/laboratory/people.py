"""What a person does in the benchmark. Pages go by a sign-in, and writes by the API."""

import itertools
import random
import secrets

from django.db.models import Max
from django.urls import reverse

from calibration.models import Bomb
from joulebook.demo.equipment import ROUTINE_BOMB
from joulebook.runtime.address import Address
from lab.accounts.tokens import mint
from lab.models import User
from lab.services.people import add_person
from samples.models import Customer, Sample
from samples.services.review import void_sample
from samples.weighings.services.trays import start_tray
from tests.support.clients import DISHES

from .clients import Client

ANALYSES = {
    "moisture_analysis_pct": 2.6,
    "moisture_total_pct": 9.6,
    "sulfur_analysis_pct": 0.54,
    "hydrogen_dry_pct": 4.19,
    "oxygen_dry_pct": 6.81,
    "nitrogen_dry_pct": 1.45,
}


def some_samples(count: int = 300) -> list[Sample]:
    """Reported ones, from all through the laboratory's past."""
    chance, last = random.Random(0), Sample.objects.filter(number__startswith="SIM-").aggregate(id=Max("id"))
    reported = Sample.objects.filter(status=Sample.Status.REPORTED).order_by("id")
    return [reported.filter(id__gte=chance.randint(0, last["id"] or 0))[0] for _ in range(count)]


class Person:
    def __init__(self, address: Address, samples: list[Sample], seed: int = 0) -> None:
        name, password = f"simulated-{secrets.token_hex(4)}", secrets.token_urlsafe(16)
        admin = User.objects.get(username="admin")
        user = add_person(by=admin, username=name, full_name=name, roles=["qa"], password=password)
        self.user = user
        self.client = Client(address, mint(user, name="Benchmark")[1])
        self.client.sign_in(name, password)
        self.samples = samples
        self.chance = random.Random(seed)
        self.customer_id = Customer.objects.earliest("id").pk
        self.bomb_id = Bomb.objects.get(name=ROUTINE_BOMB).pk
        self.registered: list[int] = []
        self.awaiting_a_run: list[int] = []
        self.dishes = itertools.cycle(DISHES)
        self.tray_url = ""

    def register_sample(self) -> None:
        sample = {"customer": self.customer_id, "method": "iso-1928", "description": "Simulated coal"}
        self.registered.append(self.client.post("/api/v1/samples/", sample | ANALYSES)["id"])
        self.awaiting_a_run += [self.registered[-1]] * 2

    def record_run(self) -> int:
        """Returns the sample's id."""
        if not self.awaiting_a_run:
            self.register_sample()
        run = {"sample": self.awaiting_a_run.pop(), "bomb": self.bomb_id, "mass_g": 1.0434}
        run |= {
            "rise_k": round(self.chance.gauss(2.6, 0.002), 4),
            "fuse_j": 56,
            "ignition_j": 0,
            "nitric_j": 39,
        }
        return self.client.post("/api/v1/runs/", run)["sample"]

    def record_weighing(self) -> None:
        self.client.post("/api/v1/weighings/", {"sample": self.registered[-1], **next(self.dishes)})

    def start_tray(self) -> None:
        """Twenty new samples in duplicate."""
        for _ in range(20):
            self.register_sample()
        self.awaiting_a_run.clear()
        samples = list(Sample.objects.filter(pk__in=self.registered[-20:]))
        self.tray_url = start_tray(
            by=self.user, samples=samples, quantity="moisture_analysis"
        ).get_absolute_url()

    def open_tray(self) -> None:
        self.client.get(self.tray_url)

    def list_samples(self) -> None:
        self.client.get("/api/v1/samples/?status=reported")

    def open_worklist(self) -> None:
        self.client.get("/")

    def open_sample(self) -> None:
        self.client.get(self.chance.choice(self.samples).get_absolute_url())

    def search(self) -> None:
        """By part of a customer's reference, or by a word that many descriptions hold."""
        reference = self.chance.choice(self.samples).customer_reference[-6:-1]
        self.client.get(f"{reverse('search')}?q={self.chance.choice([reference, 'coal', 'pellets'])}")

    def open_dashboard(self) -> None:
        self.client.get(reverse("desk:dashboard"))


def clear_away(people: list[Person]) -> None:
    """Void what they registered, so that the next measurement finds the same worklist."""
    qa = User.objects.get(username="qa")
    for sample in Sample.objects.filter(pk__in=[pk for person in people for pk in person.registered]):
        void_sample(sample, by=qa, reason="Part of a benchmark")
