"""A file's own instructions, on top of its instrument's profile."""

from typing import Any

from lab.tabular import Hints, UnreadableFile
from samples.imports.models import ImportFile, Profile
from samples.imports.understanding import find_table


def headings_of(content: bytes) -> list[str]:
    """The headings as they read without any help: the same for all of one instrument's files."""
    try:
        table, _kind = find_table(content, Hints())
    except UnreadableFile:
        return []
    return table.headings if table.header else []


def matching_profile(item: ImportFile) -> Profile | None:
    """Two instruments that write the same headings cannot be told apart, so then neither is chosen."""
    profiles = list(Profile.objects.filter(in_use=True))
    headings = headings_of(item.read()) if profiles else []
    matches = [profile for profile in profiles if headings and profile.headings == headings]
    return matches[0] if len(matches) == 1 else None


def kind_of(item: ImportFile) -> str:
    """By its instructions as they are now, which its preview may not show yet. Empty if it cannot be read."""
    instructions = instructions_of(item)
    try:
        return instructions["kind"] or find_table(item.read(), Hints(**instructions["hints"]))[1]
    except UnreadableFile:
        return ""


def instructions_of(item: ImportFile) -> dict[str, Any]:
    profile = item.profile or Profile()
    fits = item.kind in ("", profile.kind)  # another kind of file has other fields
    columns = (profile.hints.get("columns", {}) if fits else {}) | item.hints.get("columns", {})
    equipment = item if item.bomb or item.calorimeter else profile
    return {
        "kind": item.kind or profile.kind,
        "hints": profile.hints | item.hints | {"columns": columns},
        "constants": profile.constants | item.constants,
        "calorimeter": equipment.bomb.calorimeter if equipment.bomb else equipment.calorimeter,
        "bomb": equipment.bomb,
    }
