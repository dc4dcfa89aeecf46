"""A sample's way to its signature, through the API alone."""

from tests.support.fixtures import PASSWORD

SIDE_HEATS = {"fuse_j": 50, "ignition_j": 0, "nitric_j": 30}


class Bench:
    """Under the tests' calibration, a rise of 2.5 K from 1 g of their coal is 24 873 J/g."""

    def __init__(self, analyst, qa, bomb):
        self.analyst, self.qa, self.bomb = analyst, qa, bomb

    def fire(self, sample, *rises_k, **fields):
        body = {"sample": sample.pk, "bomb": self.bomb.pk, "mass_g": 1} | SIDE_HEATS | fields
        return [self.post("runs/", body | {"rise_k": rise_k})["id"] for rise_k in rises_k]

    def post(self, path, body=None, by=None):
        answer = (by or self.analyst).post(f"/api/v1/{path}", body, format="json")
        assert answer.status_code < 300, answer.json()
        return answer.json()

    def patch(self, path, **body):
        answer = self.analyst.patch(f"/api/v1/{path}", body | {"reason": "Misread"}, format="json")
        assert answer.status_code == 200, answer.json()

    def read(self, sample):
        return self.qa.get(f"/api/v1/samples/{sample.pk}/").json()

    def found(self, sample):
        """Each code that the release check finds, with its outcome."""
        seen = self.read(sample)
        return {each["code"]: each["outcome"] for each in [*seen["stops"], *seen["warnings"].values()]}

    def submit(self, sample):
        return self.analyst.post(f"/api/v1/samples/{sample.pk}/submit/")

    def approve(self, sample, acknowledged=None):
        seen = self.read(sample)
        keys = list(seen["warnings"]) if acknowledged is None else acknowledged
        body = {"digest": seen["digest"] or "0", "password": PASSWORD, "acknowledged": keys}
        return self.qa.post(f"/api/v1/samples/{sample.pk}/approve/", body, format="json")

    def issue(self, sample):
        return self.qa.post("/api/v1/reports/", {"samples": [sample.pk]}, format="json")
