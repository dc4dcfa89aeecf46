import sys
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.template import Context, Template

from samples.imports import folders
from samples.imports.folders import Folder
from samples.imports.models import Import
from samples.models import Run
from tests.samples.imports.examples import PARR


@pytest.fixture
def after(monkeypatch):
    """`after(folder, seconds)`: the names of the finished files, that much later."""
    now_s = [0]
    monkeypatch.setattr(folders, "monotonic", lambda: now_s[0])

    def look(folder, seconds):
        now_s[0] += seconds
        return [path.name for path in folder.finished_files()]

    return look


def watch(folder, *flags):
    output = StringIO()
    call_command("watch", folder, "--once", "--settle=0", *flags, stdout=output)
    return output.getvalue()


def test_a_file_is_taken_once_it_has_stopped_growing(tmp_path, after):
    folder, file = Folder(tmp_path, settle_s=5), tmp_path / "a.csv"
    for name in ("b.csv.part", ".hidden", "~$open.xlsx"):
        (tmp_path / name).write_bytes(PARR)
    (tmp_path / "link.csv").symlink_to(tmp_path / ".hidden")
    file.write_bytes(PARR[:40])
    assert after(folder, 0) == after(folder, 4) == []
    file.write_bytes(PARR)
    assert after(folder, 4) == after(folder, 4) == []
    assert after(folder, 1) == ["a.csv"]
    folder.mark_taken(file)
    assert after(folder, 10) == []


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells")
def test_a_file_that_is_still_open_is_left_alone(tmp_path, after):
    folder = Folder(tmp_path)
    with (tmp_path / "a.csv").open("wb", buffering=0) as file:
        file.write(PARR)
        assert after(folder, 0) == after(folder, 60) == []
    assert after(folder, 1) == ["a.csv"]


def test_a_trace_rests_for_longer_than_between_two_readings(tmp_path, after):
    folder = Folder(tmp_path)
    (tmp_path / "a.csv").write_text("time (min),temp\n0,22.01\n1,22.02\n2,22.03\n")
    assert after(folder, 0) == after(folder, 70) == []
    assert after(folder, 30) == ["a.csv"]


def test_matched_files_are_imported_and_the_rest_wait_for_the_analyst(tmp_path, coal):
    (tmp_path / "C-17.det.finl.csv").write_bytes(PARR)
    (tmp_path / "X-1.det.finl.csv").write_bytes(PARR.replace(b"C-17", b"X-1"))
    output = watch(tmp_path)
    assert "1 new" in output and "No sample has the number or reference “X-1”" in output
    assert Run.objects.get().analyst.username == "watched-folder"
    assert not Run.objects.get().analyst.has_usable_password()
    assert "X-1.det.finl.csv" in Template("{% load imports %}{% waiting_imports %}").render(Context())
    assert (watch(tmp_path).count("already in import"), Import.objects.count()) == (2, 2)


def test_a_file_that_has_grown_replaces_its_unfinished_self(tmp_path, coal):
    for data in (PARR[:60], PARR):
        (tmp_path / "C-17.det.finl.csv").write_bytes(data)
        watch(tmp_path)
    assert [batch.status for batch in Import.objects.order_by("id")] == ["cancelled", "done"]


@pytest.mark.parametrize("flag", ["--user=nobody", "--user=viewer", "--calorimeter=X", "--settle=-1"])
def test_a_bad_flag_is_named(tmp_path, viewer, flag):
    with pytest.raises(CommandError, match=flag.partition("=")[0]) as refusal:
        watch(tmp_path, flag)
    assert refusal.value.returncode == 2


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_in_another_encoding_does_not_stop_the_watch(tmp_path, coal):
    (tmp_path / "K\udcf6ln.det.finl.csv").write_bytes(PARR)
    watch(tmp_path)
    assert Run.objects.get().source_file.name == "K\ufffdln.det.finl.csv"
