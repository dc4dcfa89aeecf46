"""Importing what an instrument has dropped in a folder."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.contrib.auth.hashers import make_password
from django.core.files.base import ContentFile

from lab.errors import Refused
from lab.models import User
from lab.roles import Role
from lab.tabular import MAX_FILE_BYTES

from .importing.batch import process
from .models import WAITING, Import, ImportFile
from .services import cancel_import, start_import


def folder_account() -> User:
    """Nobody can sign in as it. It keeps a person's name off work that they did not do."""
    defaults = {"full_name": "Watched folder", "roles": [Role.ANALYST], "password": make_password(None)}
    return User.objects.get_or_create(username="watched-folder", defaults=defaults)[0]


def take_file(path: Path, *, by: User, **instructions: Any) -> tuple[Import, bool]:
    """The import that holds this file, and whether it is new. One that needs a person waits for them."""
    with path.open("rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    if known := ImportFile.objects.filter(file__sha256=hashlib.sha256(content).hexdigest()).last():
        return known.batch, False
    # An instrument may name its files in its own encoding.
    folder, name = (os.fsencode(part).decode(errors="replace") for part in (path.parent, path.name))
    earlier = list(Import.objects.filter(status__in=WAITING, folder=folder, files__file__name=name))
    batch = start_import(
        by=by, files=[ContentFile(content, name)], confirm=True, folder=folder, **instructions
    )
    for superseded in earlier:
        if content.startswith(superseded.files.get().read()):  # it has only grown since
            with suppress(Refused):
                cancel_import(superseded, by=by)
    process(batch.pk)  # whichever comes first: no worker need be running
    batch.refresh_from_db()
    return batch, True
