import time
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.core.management.base import BaseCommand, CommandError
from django.db import InterfaceError, OperationalError, close_old_connections, models

from calibration.models import Calorimeter
from lab.models import User
from lab.roles import Permission
from lab.services import require
from samples.imports.folders import Folder
from samples.imports.models import Import, Profile
from samples.imports.watching import folder_account, take_file

LOOK_EVERY_S = 1.0


class Command(BaseCommand):
    help = "Import the files that an instrument writes to a folder. Unmatched ones wait for the analyst."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", metavar="FOLDER", type=Path)
        parser.add_argument("--calorimeter", metavar="NAME", help="the one that writes there")
        parser.add_argument("--profile", metavar="NAME", help="how to read its files (by their headings)")
        parser.add_argument("--user", metavar="NAME", help="whose runs they are (the account watched-folder)")
        parser.add_argument("--pattern", default="*", help="which files to take, as in '*.finl.csv' (all)")
        parser.add_argument(
            "--settle", type=float, default=5, metavar="SECONDS", help="how long a file must rest (5)"
        )
        parser.add_argument("--once", action="store_true", help="take what is there, then stop")

    def handle(self, *, folder: Path, pattern: str, settle: float, once: bool, **options: Any) -> None:
        if not folder.is_dir():
            raise CommandError(f"FOLDER: {folder} is not a folder.", returncode=2)
        if not 0 <= settle <= 3600:
            raise CommandError("--settle: give from 0 to 3600 seconds.", returncode=2)
        instructions = {
            "calorimeter": _named(Calorimeter, "--calorimeter", name=options["calorimeter"]),
            "profile": _named(Profile, "--profile", name=options["profile"]),
        }
        user = _named(User, "--user", username=options["user"]) or folder_account()
        watched = Folder(folder.resolve(), pattern, settle)
        try:
            with suppress(KeyboardInterrupt):
                require(user, Permission.RECORD)
                self._say(f"Watching {watched.path} as {user}.")
                self._watch(watched, user, instructions, once)
        except PermissionDenied as error:
            raise CommandError(f"--user: {user} may not import. {error}", returncode=2) from error

    def _watch(self, folder: Folder, user: User, instructions: dict[str, Any], once: bool) -> None:
        trouble = ""
        while True:
            try:
                for path in folder.finished_files():
                    user.refresh_from_db()  # the account may have been closed meanwhile
                    self._say(f"{path.name}: {_take(path, user, instructions)}")
                    folder.mark_taken(path)
                trouble = ""
            except (OSError, OperationalError, InterfaceError) as error:  # a share or the database is away
                if once:
                    raise CommandError(error) from error
                if trouble != (trouble := str(error)):
                    self.stderr.write(f"Trying again until this passes: {trouble}")
                close_old_connections()
            if once and folder.is_settled:
                return
            time.sleep(min(LOOK_EVERY_S, folder.settle_s + 0.05))

    def _say(self, text: str) -> None:
        self.stdout.write(text.encode(errors="replace").decode())
        self.stdout.flush()


def _take(path: Path, user: User, instructions: dict[str, Any]) -> str:
    try:
        batch, is_new = take_file(path, by=user, **instructions)
    except ValidationError as error:
        return f"refused. {' '.join(error.messages)}"
    except (PermissionError, FileNotFoundError) as error:
        return f"passed over. {error.strerror}."
    if not is_new:
        return f"already in import {batch.pk}."
    if batch.is_waiting:
        messages = [problem["message"] for problem in batch.files.get().preview["problems"][:1]]
        return " ".join([f"waits for the analyst in import {batch.pk}.", *messages])
    if batch.status == Import.Status.DONE:
        counts = batch.files.get().preview.get("counts", {})
        return f"import {batch.pk}: " + ", ".join(f"{count} {outcome}" for outcome, count in counts.items())
    return f"import {batch.pk} is with a worker."


def _named(model: type[models.Model], flag: str, **name: str | None) -> Any:
    (wanted,) = name.values()
    if wanted is None:
        return None
    if found := model._default_manager.filter(**name).first():
        return found
    raise CommandError(f"{flag}: no {model._meta.verbose_name} is called {wanted!r}.", returncode=2)
