"""The commands that need no database. Each imports only what it uses, to answer quickly."""

import argparse
import json
import sys
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from joulebook.failures import BadInput
from lab.version import software_version

MAX_CASE_BYTES = 100 * 2**20


def calculate(arguments: list[str]) -> int:
    from calorimetry import InputError, calculate_case

    parser = argparse.ArgumentParser(
        prog="joulebook calculate", description="Calculate a case, or a list of cases, and print JSON."
    )
    parser.add_argument("file", metavar="FILE", help="a JSON file, or - for standard input")
    name = parser.parse_args(arguments).file
    given = _json_in(name)
    results = []
    for number, case in enumerate(given if isinstance(given, list) else [given], start=1):
        try:
            results.append(calculate_case(case))
        except InputError as error:
            place = f"{name}, case {number}" if isinstance(given, list) else name
            raise BadInput(f"{place}: {error}") from error
    _print_json(results if isinstance(given, list) else results[0])
    return 0


def read(arguments: list[str]) -> int:
    from django.conf import settings

    from lab.tabular import MAX_FILE_BYTES, UnreadableFile
    from samples.imports.reading import add_read_arguments, describe_arguments

    if not settings.configured:
        settings.configure(USE_I18N=False)  # the readers' messages pass through gettext
    parser = argparse.ArgumentParser(
        prog="joulebook read", description="Print what an import understands in a file, as JSON."
    )
    parser.add_argument("file", metavar="FILE", help="a trace or a table, or - for standard input")
    add_read_arguments(parser)
    options = parser.parse_args(arguments)
    data = _bytes_in(options.file, MAX_FILE_BYTES + 1)  # one more, so that the reader sees it is too long
    try:
        _print_json(describe_arguments(Path(options.file).name, data, options))
    except UnreadableFile as error:
        raise BadInput(f"{options.file}: {error}") from error
    return 0


def validate(arguments: list[str]) -> int:
    import calorimetry
    from joulebook.validation import validation_record

    parser = argparse.ArgumentParser(
        prog="joulebook validate",
        description="Recompute the standards' worked examples, and check the uncertainty by simulation. "
        "The exit status is 1 if any figure is wrong.",
    )
    parser.add_argument("--json", action="store_true", help="print JSON instead of a record to sign")
    as_json = parser.parse_args(arguments).json
    rows, now = calorimetry.validate(), datetime.now(UTC)
    coverage = calorimetry.simulate_coverage()
    passed = all(row.passed for row in rows) and all(row.passed for row in coverage)
    if as_json:
        heading = {"software_version": software_version(), "made_at": now.isoformat(timespec="seconds")}
        figures = {
            "figures": [row.as_dict() for row in rows],
            "coverage": [row.as_dict() for row in coverage],
        }
        _print_json({**heading, "passed": passed, **figures})
    else:
        _print(validation_record(rows, version=software_version(), made_at=now, coverage=coverage))
    return 0 if passed else 1


OFFLINE_COMMANDS: dict[str, Callable[[list[str]], int]] = {
    "calculate": calculate,
    "read": read,
    "validate": validate,
}


def _bytes_in(name: str, at_most: int) -> bytes:
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            return file.read(at_most)
    except OSError as error:
        raise BadInput(f"{name}: {error.strerror}.") from error


def _json_in(name: str) -> Any:
    data = _bytes_in(name, MAX_CASE_BYTES + 1)
    if len(data) > MAX_CASE_BYTES:
        raise BadInput(f"{name}: the file is larger than {MAX_CASE_BYTES // 2**20} MB.")
    try:
        return json.loads(data, object_pairs_hook=_without_repeats)
    except RecursionError as error:
        raise BadInput(f"{name}: the JSON is nested too deeply.") from error
    except ValueError as error:
        raise BadInput(f"{name}: not valid JSON: {error}") from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Python would keep the last of two masses, and say nothing."""
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise ValueError(f"the key {key!r} is given twice")
        mapping[key] = value
    return mapping


def _print_json(value: Any) -> None:
    _print(json.dumps(value, indent=2 if sys.stdout.isatty() else None, ensure_ascii=False))


def _print(text: str) -> None:
    """In UTF-8, whatever the locale."""
    sys.stdout.buffer.write(text.encode(errors="backslashreplace") + b"\n")
    sys.stdout.buffer.flush()
