"""Calibrating and burning one sample, through the API alone."""

from datetime import timedelta

from tests.support.checks import CERTIFIED_J_G, days_ago
from tests.support.fixtures import PASSWORD
from tests.support.release import SIDE_HEATS, Bench

SCATTER_J_K = (0, 4, -4, 2, -2)  # s is 3.16 J/K


class ApiLaboratory(Bench):
    def __init__(self, analyst, qa, bomb, lot, sample):
        super().__init__(analyst, qa, bomb)
        self.lot, self.sample = lot, sample

    def series(self, ago, heat_capacity_j_k=10_000, scatter=SCATTER_J_K, by=None):
        """An open series that ended so many days ago. Returns its id."""
        series = self.post("calibrations/", {"bomb": self.bomb.pk, "reference_material": self.lot.pk}, by)[
            "id"
        ]
        for index, off_j_k in enumerate(scatter):
            self.pellet(series, heat_capacity_j_k + off_j_k, days_ago(ago) - timedelta(minutes=index), by)
        return series

    def pellet(self, series, heat_capacity_j_k, fired_at, by=None):
        rise_k = round((CERTIFIED_J_G + 80) / heat_capacity_j_k, 6)
        observed = {"mass_g": 1, "rise_k": rise_k, "fired_at": fired_at} | SIDE_HEATS
        return self.post("calibration-runs/", {"calibration": series} | observed, by)["id"]

    def entered(self, ago, **figures):
        body = {"bomb": self.bomb.pk, "valid_from": days_ago(ago).date(), "run_count": 5, "mean_rise_k": 2.65}
        return self.post("calibrations/", body | figures)["id"]

    def accept(self, series):
        path = f"calibrations/{series}/"
        self.post(path + "accept/", self.signing(self.qa.get(f"/api/v1/{path}").json()), self.qa)
        return series

    def signing(self, seen):
        return {"digest": seen["digest"], "acknowledged": seen["warning_codes"], "password": PASSWORD}

    def calibrate(self, ago, heat_capacity_j_k=10_000, cause=""):
        series = self.series(ago, heat_capacity_j_k)
        if cause:
            self.analyst.patch(f"/api/v1/calibrations/{series}/", {"shift_cause": cause}, format="json")
        return self.accept(series)

    def act(self, path, **body):
        return self.post(path, {"reason": "For the test"} | body, self.qa)

    def repair(self, ago):
        body = {"bomb": self.bomb.pk, "kind": "repair", "notes": "New valve", "happened_at": days_ago(ago)}
        return self.post("equipment-events/", body)["id"]

    def burn(self, ago=0, rise_k=2.5, **fields):
        self.runs = self.fire(self.sample, rise_k, round(rise_k + 0.004, 4), fired_at=days_ago(ago), **fields)

    def choose(self, series):
        for run in self.runs:
            self.act(f"runs/{run}/choose-calibration/", calibration=series)

    @property
    def findings(self):
        return self.found(self.sample)

    def is_stopped_by(self, code):
        return self.findings.get(code) == "stop" and self.submit(self.sample).status_code == 409

    def must_acknowledge(self):
        """The findings of the submitted sample, after an approval without them has been refused."""
        assert self.submit(self.sample).status_code == 200
        assert self.approve(self.sample, acknowledged=[]).status_code == 400
        return self.findings
