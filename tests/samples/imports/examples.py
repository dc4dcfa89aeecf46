"""Small files of our own, in the shapes that instruments and spreadsheets write."""

import calorimetry

# By hand: (2400 × 2.65 − 1400 × 0.015 − 0.0709 × 14.1 × 8) / 0.95 = 6664.2131 cal/g.
PARR = (
    b"C-17,03/04/24 09:15:00,1,1,2,2,,1,2400,0.95,0,0.015,1,8,1,0,1,0,0,0,1,"
    b"30,24.5,2.65,6664.2131,,,,0,0,0,0,0,1,,A\n"
)
# With 0.2 g of a spike of 26 454 J/g: 6664.2131 − 0.2 × 26 454 / 4.1868 / 0.95.
SPIKED = PARR.replace(b"0.95,0,", b"0.95,0.2,").replace(b"6664.2131", b"5334.0166")
WEIGHED = PARR.replace(b"2.65,6664.2131", b"0,0")

HEADER = "Sample,Date and time,Mass (g),Rise (K),Fuse (J),Nitric acid (J)\n"
RUNS = HEADER + "C-17,2024-03-04 09:15,1.0000,2.5000,50,30\nC-17,2024-03-04 09:45,1.0000,2.5040,50,30\n"
SAMPLES = "Customer;Reference;Description;Method;Received\nExample Power;C-17;Coal;ISO 1928;01.03.2024\n"
ANALYSES = "Sample\tMoisture, total (%)\tAsh, dry (%)\nC-17\t10,5\t12,25\n"
UNKNOWN_LAYOUT = "Kennung;EW;Hub;Bemerkung\nC-17;1000,0;2,5000;gut\nC-17;1002,0;2,5090;gut\n"
WEIGHINGS = (
    "Sample,Dish,Empty dish (g),Dish with sample (g),After drying 1 (g),After drying 2 (g)\n"
    "C-17,7,21.4310,22.4335,22.4082,22.4078\n,8,20.8754,21.8741,21.8484,21.8479\n"
)
READINGS = calorimetry.simulate_trace(2.5)
TRACE = "time (min),temp\n" + "".join(f"{minute},{degrees}\n" for minute, degrees in READINGS)


def problems_of(batch):
    found = (problem for item in batch.files.all() for problem in item.preview["problems"])
    return [(problem["row"], problem["column"], problem["message"]) for problem in found]


def counts_of(batch):
    """New, updated and known, for each file."""
    return [
        tuple(item.preview["counts"][key] for key in ("new", "updated", "known"))
        for item in batch.files.all()
    ]
