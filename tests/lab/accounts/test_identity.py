"""Authenticating again. A change of password asks for it just as a signature does."""

from tests.support.fixtures import PASSWORD


def test_wrong_passwords_count_together_with_those_at_sign_in(qa, api_of, attempt, events):
    def change(password, key):
        body = {"password": password, "new_password": "another long passphrase"}
        return api_of(qa).post("/api/v1/me/password/", body, headers={"Idempotency-Key": key}).json()

    assert change("wrong", "0")["errors"] == [{"field": "password", "message": "That is not your password."}]
    for key in "1234":
        change("wrong", key)
    assert "Too many failed attempts" in change(PASSWORD, "5")["detail"]
    assert attempt("qa").status_code == 429
    assert events() == ["failed"] * 5 + ["locked-out"]


def test_a_right_password_forgives_earlier_slips(qa, client_of):
    client = client_of(qa)
    # Too short, so the password stays as it is once the person has been confirmed.
    new = {"new_password": "short", "password_again": "short"}
    for password in ["wrong"] * 4 + [PASSWORD] + ["wrong"] * 4:
        answer = client.post("/accounts/password/", {"password": password, **new})
        assert answer.status_code == 200
        assert list(answer.context["form"].errors) == ["password" if password == "wrong" else "new_password"]
