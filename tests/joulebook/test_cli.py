"""The commands that need no database, and what every command does with bad input."""

import json
import subprocess
import sys

import pytest

import calorimetry
from joulebook.cli import main
from lab.version import CHECKOUT, software_version
from tests.support.installation import Installation

# 10 000 J/K × 2.5 K, less 50 J of fuse and 30 J of nitric acid, over 1 g: 24 920 J/g.
CASE = {
    "method": "iso-1928",
    "calibration": {"heat_capacity_j_k": 10000},
    "runs": [{"mass_g": 1, "rise_k": 2.5, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}],
    "sample": {"sulfur_analysis_pct": 0},
}


@pytest.fixture
def run(capsys, tmp_path):
    def run(command, content):
        file = tmp_path / "given.txt"
        file.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return (main([command, str(file)]), *capsys.readouterr())

    return run


def test_calculate_answers_a_case_with_an_object_and_a_list_with_a_list(run):
    status, one, _ = run("calculate", CASE)
    assert status == 0
    assert json.loads(one)["runs"][0]["gross_j_g"] == pytest.approx(24920)
    assert json.loads(run("calculate", [CASE, CASE])[1]) == [json.loads(one)] * 2


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ({**CASE, "runs": [{"mass_g": 0}]}, "runs.0.mass_g"),
        ({**CASE, "runs": [{"mass_g": float("nan")}]}, "runs.0.mass_g"),
        ([CASE, {**CASE, "colour": "black"}], "case 2: colour"),
        (b'{"method": "iso-1928", "method": "en-14918"}', "'method' is given twice"),
        (b'{"method": ', "line 1 column 12"),
        (b"\xff\x00\x01", "not valid JSON"),
        (b"[" * 100_000, "nested too deeply"),
        (42, "given.txt"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_case_is_named_and_nothing_is_printed(run, content, named):
    status, output, error = run("calculate", content)
    assert (status, output) == (2, "")
    assert named in error


def test_read_describes_a_trace(run):
    lines = [f"{minutes},{celsius}" for minutes, celsius in calorimetry.simulate_trace(2.5)]
    status, output, _ = run("read", "\n".join(["time (min),temperature (°C)", *lines]).encode())
    assert (status, json.loads(output)["kind"]) == (0, "trace")
    assert json.loads(output)["rise_k"] == pytest.approx(2.5, abs=0.002)


def test_read_refuses_what_it_cannot_understand(run):
    status, output, error = run("read", b"")
    assert (status, output) == (2, "")
    assert "given.txt" in error


def test_read_words_its_refusal_without_the_site(tmp_path):
    (tmp_path / "notes.txt").write_text("no figures here")
    assert "notes.txt: " in Installation(tmp_path).run("read", "notes.txt", status=2).stderr


@pytest.mark.parametrize("command", ["calculate", "read"])
def test_a_missing_file_is_bad_input(command, capsys, tmp_path):
    assert main([command, str(tmp_path / "absent")]) == 2
    assert "absent: No such file" in capsys.readouterr().err


def test_validate_prints_a_dated_record(capsys, time_machine):
    time_machine.move_to("2027-03-01 09:30 +0000")
    assert main(["validate"]) == 0
    record = capsys.readouterr().out
    assert software_version() in record
    assert "2027-03-01 09:30 UTC" in record
    simulated = record.count(" %  passed")
    assert simulated >= 6  # three kinds of scatter, under ISO and under ASTM
    assert f"{len(calorimetry.validate()) + simulated} passed, 0 failed" in record


def test_validate_fails_when_a_figure_is_off(capsys, monkeypatch):
    first, *others = calorimetry.validate()
    off = type(first)(**{**vars(first), "computed": first.printed + 10 * first.tolerance + 1})
    monkeypatch.setattr(calorimetry, "validate", lambda: [off, *others])
    assert main(["validate"]) == 1
    assert capsys.readouterr().out.count("FAILED") == 1


def test_calculating_loads_no_django_and_writes_nothing(tmp_path):
    script = "import sys, manage; manage.main(['calculate', '-']); assert 'django' not in sys.modules"
    variables = Installation(tmp_path).variables
    subprocess.run(
        [sys.executable, "-c", script],
        input=json.dumps(CASE).encode(),
        cwd=CHECKOUT,
        env=variables,
        check=True,
    )
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("arguments", "variables", "named"),
    [
        (["serve", "--port", "70000"], {}, "--port"),
        (["serve", "--port", "http"], {}, "--port"),
        (["serve"], {"DATABASE_URL": "sqlite:///lab.db"}, "DATABASE_URL"),
        (["serve"], {"JOULEBOOK_URL": "lab.example.org"}, "JOULEBOOK_URL"),
        (["check"], {"REDIS_URL": "redis+socket:///run/redis.sock?colour=black"}, "REDIS_URL"),
        (["check"], {"LOG_LEVEL": "loud"}, "LOG_LEVEL"),
        (["check"], {"BACKUPS_KEPT": "many"}, "BACKUPS_KEPT"),
        (["check"], {"OIDC_ISSUER": "https://id.example.org"}, "OIDC_CLIENT_ID"),
        (["calcualte"], {}, "no command 'calcualte'"),
    ],
)
def test_a_bad_argument_or_setting_is_named(tmp_path, arguments, variables, named):
    with Installation(tmp_path) as installation:
        assert named in installation.run(*arguments, status=2, **variables).stderr
        assert not (installation.folder.path / "database").exists()


def test_a_database_that_is_not_there_gets_a_sentence(tmp_path, services):
    absent = f"postgresql://joulebook@/joulebook?host={tmp_path}"
    installation = Installation(tmp_path, DATABASE_URL=absent, REDIS_URL=services.broker.url)
    assert "The database cannot be used" in installation.run("prepare", status=1).stderr


def test_the_deployment_checks_are_clean_behind_tls(tmp_path):
    installation = Installation(tmp_path, JOULEBOOK_URL="https://lab.example.org")
    assert "no issues" in installation.run("check", "--deploy", "--fail-level", "WARNING").stdout
