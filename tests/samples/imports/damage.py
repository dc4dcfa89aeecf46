"""Sound files with a few slips in them."""

from hypothesis import strategies as st

from tests.samples.imports.examples import PARR, RUNS, SAMPLES, TRACE

PIECES = [
    *',;\t \n"-+.:/#%()=0e',
    "\r\n",
    "1,234",
    "03/04/26",
    "9" * 20,
    "12:00",
    "°F",
    "mg",
    "\x00",
    "я",
    "nan",
]


@st.composite
def damaged_files(draw):
    text = draw(
        st.sampled_from(
            [RUNS, SAMPLES, TRACE, PARR.decode(), "Customer;Ash dry\nA;1,5\n", "0:00,1\n5:00,2\n9:00,3"]
        )
    )
    for _ in range(draw(st.integers(1, 6))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(st.sampled_from(PIECES)) + text[start + draw(st.integers(0, 12)) :]
    return text.encode(draw(st.sampled_from(["utf-8", "utf-16", "cp1251"])))
