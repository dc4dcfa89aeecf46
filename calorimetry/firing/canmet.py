"""CANMET ERP/ERL 78-59 table III: the correction for sulfur and nitrogen together."""

from calorimetry.units import round_to

# In cal/g. A row for each whole per cent of sulfur, a column for each tenth.
# The 73 at 2.9 % is misprinted as 78.
TABLE = (
    (8, 10, 12, 14, 17, 19, 21, 23, 26, 28),
    (31, 33, 35, 37, 39, 42, 44, 46, 48, 51),
    (53, 55, 57, 59, 62, 64, 66, 68, 72, 73),
    (76, 78, 80, 82, 84, 87, 89, 91, 93, 96),
    (98, 100, 102, 104, 107, 109, 111, 113, 116, 118),
    (121, 123, 125, 127, 129, 132, 134, 136, 138, 141),
    (143, 145, 147, 149, 152, 154, 156, 158, 161, 163),
    (166, 168, 170, 172, 174, 177, 179, 181, 183, 186),
    (188, 190, 192, 194, 197, 199, 201, 203, 206, 208),
    (211, 213, 215, 217, 219, 222, 224, 226, 228, 231),
    (233, 235, 237, 239, 242, 244, 246, 248, 251, 253),
)
FOR_HUNDREDTHS = (0, 0, 0, 0, 1, 1, 1, 2, 2, 2)
HIGHEST_SULFUR_PCT = 10.99


def correction_cal_g(sulfur_pct: float) -> int | None:
    """None beyond the end of the table."""
    tenths, hundredths = divmod(int(round_to(sulfur_pct * 100, 0)), 10)
    whole, tenth = divmod(tenths, 10)
    return TABLE[whole][tenth] + FOR_HUNDREDTHS[hundredths] if whole < len(TABLE) else None
