"""The `joulebook` command. Django is loaded only once the database and the broker are there."""

import argparse
import os
import signal
import sys
from collections.abc import Sequence

from joulebook.failures import BadInput, Failure
from joulebook.offline import OFFLINE_COMMANDS
from joulebook.runtime.variables import check_variables
from lab.version import software_version

USAGE = """\
usage: joulebook [--demo] COMMAND [ARGUMENTS]

Run the laboratory
  serve            the site, the workers and the scheduler, with an embedded database and broker
  token USER       print a new API token
  watch FOLDER     import the files that an instrument writes
  audit verify     check the audit trail
  backup FILE      copy everything into one file
  restore FILE     fill an empty installation from such a file
  check_backup     restore the newest backup into a scratch database, and compare it
  skip_numbers N   go on numbering after a sample or report that was lost

Without a database
  calculate FILE   a case, or a list of cases, to JSON
  read FILE        what an import understands in a file, as JSON
  validate         recompute the standards' worked examples

One part at a time, for servers
  prepare          migrate the database
  web              the site
  worker           a worker
  scheduler        the scheduler
  health [PART]    say which parts are up, and which scheduled tasks are late

--demo selects the simulated laboratory. JOULEBOOK_DATA names the data folder.
`joulebook COMMAND --help` explains a command; `joulebook help` lists Django's, which work too.
"""

NEED_NO_DATABASE = {
    "check",
    "compilemessages",
    "diffsettings",
    "findstatic",
    "help",
    "makemessages",
    "sendtestemail",
    "spectacular",
}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    demo = "--demo" in arguments
    arguments = [argument for argument in arguments if argument != "--demo"]
    try:
        return _dispatch(arguments, demo=demo)
    except Failure as failure:
        print(f"joulebook: {failure}", file=sys.stderr)
        return failure.exit_status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        return 128 + signal.SIGPIPE
    except OSError as error:
        print(f"joulebook: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT


def _dispatch(arguments: list[str], *, demo: bool) -> int:
    if not arguments or arguments[0] in ("-h", "--help"):
        print(USAGE, end="")
        return 0
    command, *rest = arguments
    if command in ("--version", "version"):
        print(software_version())
        return 0
    if command in OFFLINE_COMMANDS:
        return OFFLINE_COMMANDS[command](rest)
    if sys.platform == "win32":
        raise Failure("On Windows the server runs in Docker: see docs/operations.md.")
    check_variables()
    if command == "serve":
        return _serve(rest, demo=demo)
    return _manage(command, rest, demo=demo)


def _serve(arguments: list[str], *, demo: bool) -> int:
    from joulebook.runtime.address import add_address_arguments
    from joulebook.runtime.folder import DataFolder
    from joulebook.runtime.supervisor import serve

    parser = argparse.ArgumentParser(
        prog="joulebook serve", description="Migrate, then run the site, the workers and the scheduler."
    )
    parser.add_argument("--demo", action="store_true", help="run a simulated laboratory")
    add_address_arguments(parser)
    options = parser.parse_args(arguments)
    serve(DataFolder.chosen(demo=demo), host=options.host, port=options.port, demo=demo)
    return 0


def _manage(command: str, arguments: list[str], *, demo: bool) -> int:
    from joulebook.runtime.folder import DataFolder
    from joulebook.runtime.launch import is_command, run_django, run_on_database
    from joulebook.runtime.services import Services

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "joulebook.settings")
    if command in NEED_NO_DATABASE or {"-h", "--help"} & set(arguments):
        run_django(command, arguments)
        return 0
    os.environ.setdefault("PGAPPNAME", f"joulebook {command}")  # names its connections in pg_stat_activity
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the services are stopped
    services = Services(DataFolder.chosen(demo=demo))
    services.export_settings()
    if not is_command(command):  # before starting, so that a slip of the finger creates no database
        raise BadInput(f"There is no command {command!r}. `joulebook --help` lists them.")
    with services:
        run_on_database(command, arguments, demo=demo)
    return 0
