"""The blocks that a report is made of. Issued reports store them, so both templates keep laying them out.

Wherever a block holds text, it is a string or a list of spans: `{"text", "italic", "aside", "sub", "sup"}`,
the last two being text again.
"""

from collections.abc import Iterable, Sequence
from typing import Any

Json = dict[str, Any]
Text = str | list[Json]


def span(text: str, *, italic: bool = False, aside: bool = False, sub: Text = "", sup: Text = "") -> Json:
    return {"text": text, "italic": italic, "aside": aside, "sub": sub, "sup": sup}


def aside(text: str) -> list[Json]:
    """A line in small print below other text; nothing for an empty one."""
    return [span(f"\n{text}", aside=True)] if text else []


def plain(text: Text) -> str:
    if isinstance(text, str):
        return text
    return "".join(
        part["text"]
        + "".join(mark + plain(part[key]) for mark, key in (("_", "sub"), ("^", "sup")) if part[key])
        for part in text
    )


def column(label: Text, *, figure: bool = False, share: int = 0) -> Json:
    """Columns with a `share` divide the room that the others leave."""
    return {"label": label, "figure": figure, "share": share}


def row(*cells: Text, strong: bool = False) -> Json:
    """A row of one cell heads the rows below it."""
    return {"cells": list(cells), "strong": strong}


def table(columns: Sequence[Json], rows: Iterable[Json], note: Text = "") -> Json:
    return {"type": "table", "columns": list(columns), "rows": list(rows), "note": note}


class Writer:
    """Collects blocks, and under `stated` each thing said in them, for an amendment to compare."""

    def __init__(self) -> None:
        self.blocks: list[Json] = []
        self.stated: dict[str, str] = {}

    def state(self, label: str, text: str) -> None:
        self.stated[label] = f"{self.stated[label]}\n{text}" if label in self.stated else text

    def heading(self, text: str, level: int = 2, *, new_page: bool = False) -> None:
        self.blocks.append({"type": "heading", "text": text, "level": level, "new_page": new_page})

    def facts(self, pairs: Iterable[tuple[str, str]], *, across: int = 1) -> None:
        """A pair without text is left out."""
        given = [[label, text] for label, text in pairs if text]
        for label, text in given:
            self.state(label, text)
        if given:
            self.blocks.append({"type": "facts", "pairs": given, "across": across})

    def table(self, columns: Sequence[Json], rows: Iterable[Json], *, note: Text = "") -> None:
        self.blocks.append(table(columns, rows, note))

    def beside(self, tables: Sequence[Json], *, note: Text = "") -> None:
        """Tables side by side."""
        self.blocks.append({"type": "beside", "tables": list(tables), "note": note})

    def headline(self, label: str, text: Text, note: str) -> None:
        self.blocks.append({"type": "headline", "label": label, "text": text, "note": note})

    def paragraphs(self, texts: Iterable[str], *, small: bool = False) -> None:
        self.blocks.append({"type": "paragraphs", "texts": list(texts), "small": small})
