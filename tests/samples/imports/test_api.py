import json

from django.core.files.uploadedfile import SimpleUploadedFile

from lab.apps import XLSX
from samples.imports.importing.batch import process
from samples.models import Run
from tests.samples.imports.examples import RUNS, UNKNOWN_LAYOUT

COLUMNS = {"Kennung": "sample", "EW": "mass_g:mg", "Hub": "rise_k"}


def upload(api, *texts, **options):
    files = [SimpleUploadedFile(f"{index}.csv", text.encode()) for index, text in enumerate(texts)]
    return api.post("/api/v1/imports/", {"files": files, **options}, format="multipart")


def test_upload_correct_keep_a_profile_and_confirm(api_of, analyst, coal):
    api = api_of(analyst)
    batch = upload(api, RUNS, UNKNOWN_LAYOUT.replace("1000,0", "990,0")).json()
    url, file_url = f"/api/v1/imports/{batch['id']}/", f"/api/v1/import-files/{batch['files'][1]['id']}/"
    assert (batch["status"], api.post(f"{url}confirm/").status_code) == ("attention", 409)
    corrected = api.patch(file_url, {"kind": "runs", "columns": COLUMNS, "fuse_cal": 12}).json()
    assert (corrected["columns"], corrected["fuse_cal"]) == (COLUMNS, 12)
    assert corrected["preview"]["rows"][0]["values"]["mass_g"] == "0.9900"
    profile = api.post(f"{file_url}profile/", {"name": "Bench 2"}).json()
    assert api.patch(f"/api/v1/import-profiles/{profile['id']}/", {"in_use": False}).json()["in_use"] is False
    assert api.post(f"{url}confirm/", headers={"If-Match": f'"{batch["revision"]}"'}).status_code == 412
    assert api.post(f"{url}confirm/").json()["status"] == "importing"
    assert api.post(f"{url}cancel/").status_code == 409
    process(batch["id"])
    done = api.get(url).json()
    assert done["files"][1]["preview"]["rows"][0]["url"].startswith("/runs/")
    assert (done["status"], done["files"][0]["sample_ids"], Run.objects.count()) == ("done", [coal.pk], 4)
    assert b"Kennung" in b"".join(api.get(f"{file_url}original/"))
    assert api.get("/api/v1/imports/?status=done").json()["results"][0]["file_names"] == "0.csv, 1.csv"


def test_one_request_can_say_everything(api_of, analyst, coal):
    answer = upload(api_of(analyst), UNKNOWN_LAYOUT, columns=json.dumps(COLUMNS), confirm=True)
    process(answer.json()["id"])
    assert (answer.status_code, coal.runs.count()) == (201, 2)


def test_bad_requests_are_refused_by_name(api_of, analyst, viewer):
    api = api_of(analyst)
    for name, value in {"columns": "[1]", "date_order": "myd", "colour": "red", "method": "iso-1"}.items():
        answer = upload(api, RUNS, **{name: value})
        assert (answer.status_code, name in json.dumps(answer.json()["errors"])) == (400, True)
    assert upload(api).status_code == 400
    assert upload(api_of(viewer), RUNS).status_code == 403


def test_checking_again_can_choose_for_all_files(api_of, analyst, customer, bomb):
    api = api_of(analyst)
    batch = upload(api, RUNS, RUNS.replace("C-17", "C-18").replace("-04", "-05")).json()
    chosen = {"customer": customer.pk, "method": "iso-1928", "bomb": bomb.pk}
    checked = api.post(f"/api/v1/imports/{batch['id']}/check/", chosen).json()
    assert (batch["status"], checked["status"]) == ("attention", "ready")
    assert [file["bomb"] for file in checked["files"]] == [bomb.pk] * 2


def test_downloads_have_the_types_that_the_schema_names(api_of, analyst, coal):
    api = api_of(analyst)
    original = f"import-files/{upload(api, RUNS).json()['files'][0]['id']}/original/"
    types = {
        original: "application/octet-stream",
        "imports/templates/runs/csv/": "text/csv",
        "imports/templates/runs/xlsx/": XLSX,
    }
    for path, media_type in types.items():
        answer = api.get(f"/api/v1/{path}", headers={"Accept": media_type})
        assert (answer.status_code, answer["Content-Type"].partition(";")[0]) == (200, media_type)


def test_a_template_is_a_download(api_of, viewer):
    content = b"".join(api_of(viewer).get("/api/v1/imports/templates/trace/csv/"))
    assert content.decode("utf-8-sig") == "Time (s),Temperature (°C)\r\n"
