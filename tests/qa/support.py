from tests.support.fixtures import PASSWORD

URL = "/api/v1/nonconformities/"
FOLLOW_UP = {"cause": "The pipette leaked", "action": "It was replaced", "customer_told": True}


class Desk:
    """A QA manager's work on nonconformities, through the API alone."""

    def __init__(self, api):
        self.api = api

    def all(self, **filters):
        return self.api.get(URL, filters).json()["results"]

    def only(self, **filters):
        (found,) = self.all(**filters)
        return found

    def read(self, nonconformity):
        return self.api.get(f"{URL}{nonconformity['id']}/").json()

    def items(self, nonconformity):
        return {
            item["sample"]: item
            for item in self.api.get(f"{URL}{nonconformity['id']}/items/").json()["results"]
        }

    def post(self, path, body=None, status=200):
        answer = self.api.post(f"/api/v1/{path}", body, format="json")
        assert answer.status_code == status, answer.json()
        return answer.json()

    def decide(self, nonconformity, decision, *samples, status=200, **more):
        chosen = {"samples": [sample.pk for sample in samples]} if samples else {"all_undecided": True}
        signed = {"password": PASSWORD, "digest": self.read(nonconformity)["digest"], "reason": "Assessed"}
        body = {"decision": decision} | chosen | signed | more
        return self.post(f"nonconformities/{nonconformity['id']}/decide/", body, status)

    def close(self, nonconformity, body=FOLLOW_UP, status=200):
        return self.post(f"nonconformities/{nonconformity['id']}/close/", body, status)

    def open_on(self, record):
        """The `open_nonconformities` of a sample or a report."""
        return self.api.get(f"/api/v1/{record._meta.model_name}s/{record.pk}/").json()["open_nonconformities"]
