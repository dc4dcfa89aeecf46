"""The Code 128 barcode of a sample's number."""

import re
from dataclasses import dataclass

from barcode import Code128

QUIET_MODULES = 10  # on each side, as ISO/IEC 15417 asks


@dataclass(frozen=True)
class Barcode:
    """An SVG path, one unit high and `width` units wide, so that it prints sharply at any size."""

    path: str
    width: int


def barcode_of(number: str) -> Barcode:
    (modules,) = Code128(number).build()
    bars = (
        f"M{QUIET_MODULES + bar.start()} 0h{len(bar[0])}v1h-{len(bar[0])}z"
        for bar in re.finditer("1+", modules)
    )
    return Barcode("".join(bars), len(modules) + 2 * QUIET_MODULES)
