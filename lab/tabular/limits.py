"""What the reader refuses as too large. Below these limits time and memory grow linearly."""

from django.utils.translation import gettext as _

from .errors import UnreadableFile

MB = 1024 * 1024
MAX_FILE_BYTES = 20 * MB
MAX_UNPACKED_BYTES = 100 * MB
MAX_READINGS = 200_000
MAX_ROWS = 100_000
MAX_COLUMNS = 500
MAX_CELLS = 4_000_000
MAX_LINE_CHARACTERS = 100_000
MAX_TITLE_LINES = 200
MAX_LINES = MAX_READINGS + MAX_TITLE_LINES


def check_size(size_bytes: int) -> None:
    if size_bytes > MAX_FILE_BYTES:
        raise UnreadableFile(
            _("The file is larger than %(limit)s MB. Split it into smaller files.")
            % {"limit": MAX_FILE_BYTES // MB}
        )


def too_many_rows() -> UnreadableFile:
    return UnreadableFile(
        _("A file may hold at most 200 000 readings or 100 000 rows. Split it into smaller files.")
    )


def too_many_cells() -> UnreadableFile:
    return UnreadableFile(
        _("A table may have at most 500 columns and 4 million cells. Remove the columns that are not needed.")
    )
