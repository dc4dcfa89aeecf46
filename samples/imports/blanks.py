"""Empty tables to fill in. They hold no example row, which someone would import one day."""

from io import BytesIO

from django.http import FileResponse, Http404
from django.utils.translation import gettext_lazy as _

from lab.tabular import write_csv, write_xlsx

_ANALYSES = (
    *("Moisture, analysis sample (%)", "Moisture, total (%)", "Sulfur, analysis sample (%)"),
    *("Hydrogen, dry (%)", "Oxygen, dry (%)", "Nitrogen, dry (%)", "Ash, dry (%)"),
)
# In English in every language: these are headings that the reader knows.
HEADINGS = {
    "runs": (
        "Sample",
        "Date and time",
        "Mass (g)",
        "Rise (K)",
        "Fuse (J)",
        "Ignition (J)",
        "Nitric acid (J)",
        "Bomb",
    ),
    "samples": (
        "Customer",
        "Reference",
        "Description",
        "Fuel",
        "Fuel class",
        "Order number",
        "Method",
        "Sampled on",
        "Received on",
        "Due date",
        *_ANALYSES,
    ),
    "analyses": ("Sample", *_ANALYSES),
    "weighings": (
        *("Sample", "Date", "Dish", "Empty dish (g)", "Dish with sample (g)"),
        *("After drying 1 (g)", "After drying 2 (g)", "After ashing 1 (g)", "After ashing 2 (g)"),
        "Ashing temperature (°C)",
    ),
    "trace": ("Time (s)", "Temperature (°C)"),
}
LABELS = {
    "runs": _("Runs"),
    "samples": _("Samples"),
    "analyses": _("Analyses"),
    "weighings": _("Weighings"),
    "trace": _("Trace"),
}
EXTENSIONS = ("csv", "xlsx")


def blank_table(kind: str, extension: str) -> FileResponse:
    if kind not in HEADINGS or extension not in EXTENSIONS:
        raise Http404
    headings = HEADINGS[kind]
    file = (
        BytesIO(b"".join(write_csv(headings, [])))
        if extension == "csv"
        else write_xlsx({kind: (headings, [])})
    )
    return FileResponse(file, as_attachment=True, filename=f"{kind}.{extension}")
