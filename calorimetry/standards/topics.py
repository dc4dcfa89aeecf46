"""The topics by which steps and findings cite a clause. Each standard says where it treats them."""

# No standard may leave these to another.
OWN_TOPICS = (
    *("calibration", "constant", "heat-capacity", "recalibration", "checks", "calibrant"),
    *("fuel-runs", "side-heats", "acids", "gross", "repeatability"),
)
TOPICS = (
    *OWN_TOPICS,
    # Equipment and its use
    *("bomb", "bomb-water", "bomb-safety", "crucible", "balance", "aid", "high-ash"),
    *("bomb-load", "same-conditions", "reference-range"),
    # The temperature rise
    *("rise", "thermometer", "resolution", "stem", "reference-temperature", "cooling-constant"),
    *("fore-period", "main-period", "regnault-pfaundler", "dickinson"),
    *("adiabatic", "adiabatic-control", "adiabatic-periods", "drift", "drift-limit"),
    # Calibration
    *("pellet", "benzoic-acid", "range", "line", "total-mass", "shift", "check-series"),
    # Results
    *(
        "discarding",
        "instrument",
        "moisture-timing",
        "result",
        "bases",
        "reproducibility",
        "composition",
        "seyler",
    ),
    *("bomb-value", "mean", "gross-total-mass", "gross-p", "net-p", "net-v", "report"),
)
# What rests on another document, or on none, unless a standard has its own clause.
GENERAL_TOPICS = {
    "defaults": "EN 14918:2009, annex H",
    "uncertainty": "JCGM 100:2008, 5.1",
    "coverage": "JCGM 100:2008, G.4",
    "deviation": "ISO/IEC 17025:2017, 7.2.1.7",
    "units": "",
    "plausibility": "",
    "weighings": "",  # the standards leave moisture and ash to others
}
