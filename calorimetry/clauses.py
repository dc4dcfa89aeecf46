"""Where each rule stands in each standard. A standard that is silent on a topic borrows ISO's clause."""

from functools import cache

from calorimetry.methods import ISO_1928, METHODS

ISO = {
    "aid": "8.1",
    "bomb": "8.2.1",
    "rise": "8.6",
    "thermometer": "8.6.4",
    "stem": "8.6.4",
    "reference-temperature": "8.7",
    "benzoic-acid": "9.2.2",
    "range": "9.3",
    "side-heats": "9.4",
    "calibration": "9.5",
    "heat-capacity": "9.6.1",
    "total-mass": "9.6.2",
    "constant": "9.7.1",
    "line": "9.7.2",
    "shift": "9.8",
    "acids": "10.4.2",
    "fuel-runs": "10.2",
    "gross": "10.4.2",
    "result": "10.5",
    "bases": "10.6",
    "repeatability": "11.1",
    "reproducibility": "11.2",
    "composition": "12.2",
    "net-p": "12.2.1",
    "net-v": "12.2.2",
    "adiabatic-control": "A.3.2",
    "adiabatic-periods": "A.4",
    "adiabatic": "8.6.3",
    "drift": "A.5",
    "cooling-constant": "B.2",
    "fore-period": "B.4.1",
    "main-period": "B.4.2",
    "regnault-pfaundler": "B.5",
    "dickinson": "B.5",
    "comparability": "C.4",
    "gross-p": "E.2",
    "seyler": "E.3.3",
}
EN = {
    **{topic: clause for topic, clause in ISO.items() if topic != "seyler"},
    "acids": "10.3.2",
    "gross": "10.3.2",
    "result": "10.4",
    "bases": "10.5",
    "net-v": "E.3.1",
    "net-p": "12.2",
    "defaults": "annex H",
}
ASTM = {
    "bomb": "11.4",
    "rise": "12.1",
    "dickinson": "12.1",
    "adiabatic": "12.2",
    "thermometer": "X2.1",
    "stem": "X2.1.3",
    "side-heats": "12.3",
    "acids": "12.3",
    "calibration": "10.2",
    "heat-capacity": "10.2",
    "constant": "10.1",
    "gross": "12.4.1",
    "net-p": "12.4.2",
    "repeatability": "13.1",
    "reproducibility": "13.1",
}
CANMET = {
    "side-heats": "calculation",
    "calibration": "table I",
    "heat-capacity": "table I",
    "constant": "table II",
    "acids": "table III",
    "gross": "calculation",
    "repeatability": "general notes",
}
FAMILIES = {"iso": ISO, "en": EN, "gost": {**EN, "defaults": "annex F"}, "astm": ASTM, "canmet": CANMET}
ELSEWHERE = {
    "defaults": "EN 14918:2009, annex H",
    "uncertainty": "JCGM 100:2008, 5.1",
    "coverage": "JCGM 100:2008, G.4",
    "units": "",
}


@cache
def clause(method_key: str, topic: str) -> str:
    method = METHODS[method_key]
    own = FAMILIES[method.family]
    if topic in own:
        return f"{method.designation}, {own[topic]}"
    return ELSEWHERE[topic] if topic in ELSEWHERE else f"{ISO_1928.designation}, {ISO[topic]}"
