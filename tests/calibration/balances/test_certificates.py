import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calibration.balances.models import Certificate
from calibration.models import ReferenceMaterial

PDF, PNG = b"%PDF-1.7\nsimulated", b"\x89PNG\r\n\x1a\nsimulated"


def upload(name="certificate.pdf", content=PDF):
    return SimpleUploadedFile(name, content)


def test_every_lot_and_item_of_equipment_takes_one(client_of, qa, viewer, bomb, balance, oven):
    lot = ReferenceMaterial.objects.create(lot="39j", certificate={"benzoic_acid_j_g": "26460"})
    for holder in (lot, bomb, bomb.calorimeter, balance, oven):
        address = holder.get_absolute_url()
        client_of(qa).post(f"{address}attach/", {"file": upload(), "title": "<b>2026</b>"})
        assert "&lt;b&gt;2026&lt;/b&gt;" in client_of(viewer).get(address).content.decode()
        answer = client_of(viewer).get(f"/equipment/certificates/{holder.certificates.get().pk}/")
        assert (answer.getvalue(), answer["Content-Type"]) == (PDF, "application/octet-stream")
        assert answer["Content-Disposition"] == 'attachment; filename="certificate.pdf"'


@pytest.mark.parametrize(
    ("content", "word"), [(b"<html>", "PDF"), (PDF + bytes(10 * 1024**2), "10 MB"), (b"", "empty")], ids="abc"
)
def test_other_files_are_refused(client_of, qa, oven, content, word):
    page = client_of(qa).post(f"{oven.get_absolute_url()}attach/", {"file": upload(content=content)})
    assert word in page.context["form"].errors["file"][0] and not Certificate.objects.exists()


def test_a_replaced_one_is_kept(api_of, qa, oven):
    def post(path, **body):
        return api_of(qa).post(f"/api/v1/certificates/{path}", body, format="multipart")

    assert post("", file=upload()).status_code == 400
    old = post("", oven=oven.pk, file=upload()).json()
    new = post(f"{old['id']}/replace/", file=upload("scan.html", PNG), reason="Wrong page").json()
    assert (new["replaces"], new["oven"], new["file_name"]) == (old["id"], oven.pk, "scan.html.png")
    assert post(f"{old['id']}/replace/", file=upload(), reason="Again").status_code == 409
    assert api_of(qa).delete(f"/api/v1/certificates/{old['id']}/").status_code == 405
    assert api_of(qa).get(f"/api/v1/certificates/{old['id']}/file/").getvalue() == PDF
