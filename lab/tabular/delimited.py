"""Text to rows: finding the separator, and splitting at it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from django.utils.translation import gettext as _

from .cells import is_value
from .decoding import Decoded
from .errors import UnreadableFile
from .grid import Grid, tidy
from .limits import MAX_LINE_CHARACTERS, MAX_LINES, MAX_TITLE_LINES, too_many_rows

WIDE_PADDING = "  "
PADDING = " "
SEPARATORS = ("\t", ";", "|", ",", WIDE_PADDING, PADDING)  # the earlier wins a tie

SEP_LINE = re.compile(r'"?sep=([^\w\n"])"?[,;\t]*\n', re.IGNORECASE)
GAP = re.compile(r"\s{2,}|\t")
# A unit in brackets, or AM and PM, belongs to the word before it.
PADDED_CELL = re.compile(r'"([^"]*)"|(\S+(?: [(\[][^)\]]{0,20}[)\]]| [AP]M\b)?)')
BADLY_SPLIT = re.compile(r"[\t;|]|,\S|,$|^[-\d.:]+ +[-\d.:]+$")


def split_text(decoded: Decoded, separator: str = "") -> Grid:
    text, first_line = decoded.text, 1
    if declared := SEP_LINE.match(text):
        text, first_line = text[declared.end() :], 2
    if text.count("\n") > 3 * MAX_LINES:
        raise too_many_rows()
    separator = declared[1] if declared else separator or _find_separator(text)
    grid = Grid([], decoded.encoding, decoded.rivals, separator)
    for offset, cells in _split(_lines(text), separator, first_line):
        grid.add(offset, [tidy(cell) for cell in cells])
    return grid


def _lines(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start) + 1 or len(text)
        if end - start > MAX_LINE_CHARACTERS:
            raise UnreadableFile(_("A line is longer than 100 000 characters, so this is not a table."))
        yield text[start:end]
        start = end


def _split(lines: Iterable[str], separator: str, first_line: int = 1) -> Iterator[tuple[int, list[str]]]:
    if separator in (PADDING, WIDE_PADDING):
        for number, line in enumerate(lines, first_line):
            yield number, _split_padded(line.strip(), separator)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    number = first_line
    try:
        for cells in reader:
            yield number, cells
            number = first_line + reader.line_num
    except csv.Error as error:
        raise UnreadableFile(
            _("Row %(row)s has a quotation mark that is not closed, or text after a closing one.")
            % {"row": number}
        ) from error


def _split_padded(line: str, separator: str) -> list[str]:
    by_gaps = GAP.split(line)
    is_heading = len(by_gaps) > 1 and not any(map(is_value, line.split()))
    if separator == WIDE_PADDING or is_heading:
        return [cell.strip('"') for cell in by_gaps]
    return [in_quotes or bare for in_quotes, bare in PADDED_CELL.findall(line)]


def _find_separator(text: str) -> str:
    sample, size = [], 0
    for line in islice(filter(str.strip, _lines(text)), MAX_TITLE_LINES + 100):
        sample.append(line)
        if (size := size + len(line)) > MAX_LINE_CHARACTERS:
            break
    cuts = {separator: _cut(sample, separator) for separator in SEPARATORS}
    best = max(SEPARATORS, key=lambda separator: _fit(cuts[separator], separator))
    # Tabs pass for padding too, but padding would swallow empty cells and move all that follow.
    tabs_will_do = len(cuts["\t"]) >= len(cuts[best]) > 0 and not any(
        map(_is_badly_split, chain(*cuts["\t"]))
    )
    return "\t" if best in (PADDING, WIDE_PADDING) and tabs_will_do else best


def _cut(sample: list[str], separator: str) -> list[list[str]]:
    """The rows that the separator cuts to one width."""
    if separator in (PADDING, WIDE_PADDING):
        rows = [cells for _line, cells in _split(sample, separator)]
    else:
        try:
            rows = list(csv.reader(io.StringIO("".join(sample)), delimiter=separator, skipinitialspace=True))
        except csv.Error:
            return []
    widths = Counter(len(row) for row in rows if len(row) > 1)
    width = max(widths, key=lambda width: widths[width] * width, default=None)
    return [[cell.strip() for cell in row] for row in rows if len(row) == width]


def _fit(rows: list[list[str]], separator: str) -> float:
    """The number of rows, weighted by how much the pieces look like cells."""
    word = 0.1 if separator == PADDING else 0.5
    scores = (1.0 if is_value(cell) else 0.05 if BADLY_SPLIT.search(cell) else word for cell in chain(*rows))
    return sum(scores) / len(rows[0]) if rows else 0.0


def _is_badly_split(cell: str) -> bool:
    return not is_value(cell) and bool(BADLY_SPLIT.search(cell) or GAP.search(cell))
