from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.utils import translation
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.methods import get_method
from lab.models import StoredFile, User
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import change, create, lock, service
from lab.tabular import UnreadableFile
from lab.tabular.limits import MB, check_size
from lab.tabular.workbooks import is_workbook

from .choices import HINT_CHOICES
from .importing.batch import process
from .importing.profiles import headings_of, instructions_of, kind_of
from .models import CONSTANTS, HINT_NAMES, Import, ImportFile, Profile
from .tasks import process_import

MAX_FILES = 50
MAX_IMPORT_BYTES = 60 * MB
CHECKED_AT_ONCE_BYTES = 40_000  # a day's files: their preview need not wait for a worker


@service(Permission.RECORD)
def start_import(
    *,
    by: User,
    files: Sequence["File[Any]"],
    confirm: bool = False,
    folder: str = "",
    reason: str = "",
    **instructions: Any,
) -> Import:
    """Keep the files and check them; with `confirm`, import them if nothing is wrong.

    `instructions` apply to each file: fields of `ImportFile`, of `Hints`, and keys of `CONSTANTS`.
    """
    _check_limits(files)
    batch = create(Import(analyst=by, folder=folder, reason=reason))
    for file in files:
        item = ImportFile(batch=batch, file=StoredFile.keep(file.name or "file", file.read()))
        change(item, _changes(item, instructions))
    return _hand_over(batch, by, Import.Status.IMPORTING if confirm else Import.Status.CHECKING)


@service(Permission.RECORD)
def instruct(item: ImportFile, *, by: User, revision: int | None = None, **instructions: Any) -> ImportFile:
    """Correct how a file is read or where its contents go, and check the import again."""
    batch = _lock_waiting(item.batch)
    item = lock(item, revision)
    change(item, _changes(item, instructions))
    _hand_over(batch, by, Import.Status.CHECKING)
    return ImportFile.objects.get(pk=item.pk)


@service(Permission.RECORD)
def check_again(
    batch: Import, *, by: User, reason: str = "", only: Collection[int] | None = None, **instructions: Any
) -> Import:
    """After a missing sample was registered, say. A `reason` allows recorded analyses to be corrected.

    `instructions` apply to each of its files, or `only` to those with these ids.
    """
    batch = _lock_waiting(batch)
    if instructions.keys() & {"calorimeter", "bomb"}:
        instructions = {"calorimeter": None, "bomb": None, **instructions}  # the old one may not fit the new
    for item in batch.files.all() if instructions else ():
        if only is None or item.pk in only:
            change(item, _changes(item, instructions))
    batch.reason = reason or batch.reason
    return _hand_over(batch, by, Import.Status.CHECKING)


@service(Permission.RECORD)
def confirm_import(batch: Import, *, by: User, revision: int | None = None) -> Import:
    batch = _lock_waiting(batch, revision)
    if batch.status != Import.Status.READY:
        raise Refused(_("Resolve the problems first, or leave out the files that have them."))
    return _hand_over(batch, by, Import.Status.IMPORTING)


@service(Permission.RECORD)
def cancel_import(batch: Import, *, by: User) -> Import:
    return change(_lock_waiting(batch), {"status": Import.Status.CANCELLED})


@service(Permission.RECORD)
def keep_profile(item: ImportFile, *, by: User, name: str) -> Profile:
    """Keep a file's instructions for its instrument's next files. A profile of that name is replaced."""
    profile = Profile.objects.select_for_update().filter(name=name).first() or Profile(name=name)
    kept: dict[str, Any] = instructions_of(item) | {"headings": headings_of(item.read()), "in_use": True}
    kept["kind"] = kind_of(item)
    kept["constants"].pop("mass_g", None)  # the next sample weighs something else
    for name in ("named_sample", "part", "unnamed_rows"):  # these were answered for one file
        kept["hints"].pop(name, None)
    return change(profile, kept)


@service(Permission.RECORD)
def update_profile(profile: Profile, *, by: User, revision: int | None = None, **changes: Any) -> Profile:
    return change(lock(profile, revision), changes)


def _check_limits(files: Sequence["File[Any]"]) -> None:
    for file in files:
        try:
            check_size(file.size)
        except UnreadableFile as error:
            raise ValidationError({"files": f"{file.name}: {error}"}) from error
    if not 0 < len(files) <= MAX_FILES or sum(file.size for file in files) > MAX_IMPORT_BYTES:
        message = _("Choose from 1 to %(count)s files, of at most %(size)s MB together.")
        raise ValidationError({"files": message % {"count": MAX_FILES, "size": MAX_IMPORT_BYTES // MB}})


def _changes(item: ImportFile, instructions: Mapping[str, Any]) -> dict[str, Any]:
    changes = dict(instructions)
    hints = dict(item.hints)
    if changes.get("kind", "") not in ("", item.kind or item.preview.get("kind")):
        hints.pop("columns", None)  # they name the fields of the other kind
    hints |= {name: changes.pop(name) for name in HINT_NAMES if name in changes}
    for name, choices in HINT_CHOICES.items():
        if hints.get(name) and hints[name] not in choices:
            raise ValidationError({name: _("Choose one of: %(choices)s.") % {"choices": ", ".join(choices)}})
    constants = CONSTANTS.merged(item.constants, CONSTANTS.take(changes))
    if changes.get("method"):
        get_method(changes["method"])
    return changes | {"hints": {name: hint for name, hint in hints.items() if hint}, "constants": constants}


def _lock_waiting(batch: Import, revision: int | None = None) -> Import:
    # The worker holds the lock while it works, so look before waiting for it.
    if Import.objects.get(pk=batch.pk).is_waiting and (batch := lock(batch, revision)).is_waiting:
        return batch
    raise Refused(_("This import is in progress, finished or cancelled, and cannot be changed."))


def _hand_over(batch: Import, by: User, status: str) -> Import:
    change(batch, {"status": status, "analyst": by, "language": translation.get_language() or ""})
    if status == Import.Status.CHECKING and _is_quick(batch):
        process(batch.pk)
        batch.refresh_from_db()
    else:
        enqueue(process_import, batch.pk)
    return batch


def _is_quick(batch: Import) -> bool:
    """A small workbook may unpack to a large table."""
    items = list(batch.files.filter(left_out=False))
    is_small = sum(item.file.size_bytes for item in items) <= CHECKED_AT_ONCE_BYTES
    return is_small and not any(is_workbook(item.read()) for item in items)
