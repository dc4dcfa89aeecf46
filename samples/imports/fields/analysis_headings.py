"""Reading the heading of an analysis: what was determined, on which basis, and in which unit.

Every word must be understood. So "Ash SD", "Cd" and "H/C" are never analyses.
"""

import re
import unicodedata

from lab.tabular.units import find_unit, words

NAMES = {
    "volatiles": r"volatiles?( matter| content)?|vol matter|vm|fluechtige( bestandteile)?|летучие( вещества)?"
    r"|(выход )?летучих( веществ)?|matières volatiles|materia volátil|volátiles|części lotne|挥发分",
    "sulfur": r"sul(f|ph)ur|(gesamt)?schwefel(gehalt)?|сер[аы]|soufre|azufre|siarka|enxofre|全?硫分?",
    "hydrogen": r"hydrogen|wasserstoff(gehalt)?|водорода?|hydrogène|hidrógeno|wodór|氢",
    "oxygen": r"oxygen|sauerstoff(gehalt)?|кислорода?|oxygène|oxígeno|tlen|氧",
    "nitrogen": r"nitrogen|stickstoff(gehalt)?|азота?|azote?|nitrógeno|氮",
    "carbon": r"carbon[eo]?|kohlenstoff(gehalt)?|углерода?|碳",
    "chlorine": r"chlorine|chlore?(gehalt)?|хлора?|cloro|氯",
    "ash": r"ash(es)?|asche(gehalt)?|зол[аы]|зольность|cendres?|cenizas?|cinzas?|popiół|灰分",
    "moisture": r"moist(ure)?|mc|water content|feuchte|feucht(igkeit|egehalt)|wasser(gehalt)?|влаг[аи]"
    r"|влажность"
    r"|humidité|humedad|umidade|wilgoć|wilgotność|水分",
}
SYMBOLS = {"s": "sulfur", "h": "hydrogen", "o": "oxygen", "n": "nitrogen", "c": "carbon", "cl": "chlorine"}
# Letters that need a basis or a unit beside them to mean an analysis.
WEAK_SYMBOLS = {"a": "ash", "v": "volatiles", "m": "moisture", "w": "moisture", "water": "moisture"}
# Earlier ones are looked for first: "air dry" and "dry ash free" contain "dry".
BASES = {
    "dry_ash_free": r"(dry|moisture)( and)? ash free|daf|maf|waf|wasser und aschefrei|сух\w+ беззольн\w+"
    r"|горюч\w+"
    r"|干燥无灰基",
    "analysis": r"(general )?analysis sample|as (analy[sz]ed|determined)|air dr(y|ied)|adb?|lufttrocken|lftr"
    r"|analysenfeucht|analysenprobe|аналитическ\w+|воздушно сух\w+|空气?干燥?基",
    "dry": r"(oven )?dry( matter| weight| wt| mass)?|moisture free|db|dm|dw|mf|wf|wasserfrei"
    r"|trocken(masse|substanz)?"
    r"|ts|atro|сух(ая|ое|ой|ом|ую)|sec|sèche|sec[ao]|such[ya]|干燥?基",
    "as_received": r"as rec(eived|d| d)?|arb?|roh|anlieferung(szustand)?|рабоч\w+|brut|roboczy|收到基",
}
# These mean a basis only after the analysis; "a" and "r" only after a symbol, as in GOST's W^r.
TRAILING_BASES = {"d": "dry", "analysis": "analysis", "an": "analysis", "tm": "dry"}
SYMBOL_BASES = {"a": "analysis", "r": "as_received"}
OF_TOTAL_MOISTURE = r"total|tot|gesamt|общ\w+|totale|całkowita"
OF_ANALYSIS_MOISTURE = r"inherent|analysis|analytical|hygroscopic|hygroskopische"
FILLERS = re.compile(
    r"\b((ultimate|proximate|elemental|chemical)( analys[ie]s)?|(elementar|immediat|kurz)analyse"
    r"|(элементный|технический) (анализ|состав)|composition|content|yield|basis|bases?|on|of|in"
    r"|(?<=on )an?|the"
    r"|by diff(erence)?|diff|mean|average|avg|fuel|mittelwert"
    r"|gehalt|bezogen|auf|im|zustand|sur|en|taux de|teneur"
    r"|содержание|массовая доля|среднее|на|в|состояни\w|масс[ауые]|топлив\w|проб[аеыу]"
    r"|(din |en |iso |astm |gost |гост )+[de]? ?\d+( \d+)*)\b"
)
DOTTED = re.compile(r"\b(?:[^\W\d_]\.){1,2}[^\W\d_]\b\.?")
RATIO = re.compile(r"(?<!\w)(?!w/w|m/m|g/g|г/г)[^\W\d_]/[^\W\d_](?!\w)|±|\bS D\b")
TEMPERATURE = re.compile(r"(?:at |bei |при )?\d{3,4} ?°? ?[CС]\b")
# Symbol and basis run together, where that spells no element, statistic or common word.
RUN_TOGETHER = re.compile(
    r"\b(?:(?i:(?!adb)(cl|vm|[chonsav])(db|daf|waf|wf))|(Cl|VM|[CHONSAVW])(ad)|(Cl|VM|[AVHO])(d)|([WM])(t|r|rt)"
    r"|(S)(t)|(S)(d)(t)|(?i:(ash|sulfur|sulphur|\w+gen|carbon|chlorine|volatiles|moisture)(dry|db|daf|ad|ar)))\b"
)
AS_RECEIVED_TOGETHER = re.compile(r"\b(Cl|VM|[CHONSAVW])(ar)\b(?=.*%)")
NAMED_IN_RUSSIAN = re.compile(r"сер[аы]|углерод|азот|зол[аыь]", re.IGNORECASE)
OF_THE_ASH = re.compile(
    r"\b(ash (composition|analys[ie]s|elements|oxides)|(in|% of)( the)? ash|ascheanalyse|aschezusammensetzung"
    r"|состав золы)\b",
    re.IGNORECASE,
)
LOOKALIKES = str.maketrans("АСНОМ", "ACHOM")  # Cyrillic capitals, typed for Latin symbols


def read_analysis_heading(heading: str) -> tuple[str, str] | None:
    """The field's name and the unit's text. Without a basis the name is `ash_pct` or the like."""
    text = _spaced(heading)
    if RATIO.search(text) or is_of_the_ash(heading) or "°" in text or text.split()[-1:] in (["n"], ["s"]):
        return None  # a lone n is a count, and s a standard deviation
    unit, parts = _take_unit(words(text))
    rest = f" {FILLERS.sub(' ', ' '.join(parts))} "
    bases, rest = _take_all(BASES, " ".join(rest.split()))
    names, rest = _take_all(NAMES, rest, "@")
    kinds, rest = _take_all({"total": OF_TOTAL_MOISTURE, "wet": "wet|wb"}, rest)
    if "moisture" in names:
        inherent, rest = _take_all({"analysis": OF_ANALYSIS_MOISTURE}, rest)
        bases |= inherent
    is_weak, before = not names, ""
    for word in rest.split():
        if before in (*SYMBOLS, *WEAK_SYMBOLS, "t") and word in SYMBOL_BASES and word in text:
            bases.add(SYMBOL_BASES[word])
        elif before and word in TRAILING_BASES:
            bases.add(TRAILING_BASES[word])
        elif before and word == "t":
            kinds.add("total")
        elif word in SYMBOLS or word in WEAK_SYMBOLS:
            names.add((SYMBOLS | WEAK_SYMBOLS)[word])
            is_weak = is_weak and word not in SYMBOLS
        elif word != "@":
            return None
        before = word
    if is_weak and (unit not in ("", "%") or not (bases or unit or kinds)):
        return None  # V and W in mg/kg are vanadium and tungsten
    if len(names) != 1 or len(bases) > 1:
        return None
    name = _field_name(names.pop(), bases.pop() if bases else "", kinds)
    return (name, unit) if name else None


def is_of_the_ash(heading: str) -> bool:
    """Under "Ash composition", S and Cl are not the fuel's."""
    return OF_THE_ASH.search(heading) is not None


def take_bases(heading: str) -> tuple[set[str], str]:
    """The bases that a heading names, and its other words."""
    return _take_all(BASES, " ".join(FILLERS.sub(" ", " ".join(words(_spaced(heading)))).split()))


def basis_named(cell: str) -> str:
    """The basis that a cell names and nothing else, or an empty text."""
    bases, rest = take_bases(cell)
    if bases:
        return bases.pop() if len(bases) == 1 and not rest else ""
    return (TRAILING_BASES | SYMBOL_BASES).get(rest, "")


def _field_name(name: str, basis: str, kinds: set[str]) -> str:
    if name != "moisture":
        return "" if "wet" in kinds else "_".join(filter(None, [name, basis, "pct"]))
    if basis == "as_received" or (not basis and "total" in kinds):
        return "moisture_total_pct"
    return {"analysis": "moisture_analysis_pct", "": "moisture_pct"}.get(basis, "")


def _spaced(heading: str) -> str:
    """With "d.b." as one word, and "Cdb" or "AshDry" as two."""
    text = unicodedata.normalize("NFKC", heading.replace("ᵈ", " d").replace("º", "°")).replace("_", " ")
    text = DOTTED.sub(lambda found: found[0].replace(".", "").lower(), TEMPERATURE.sub(" ", text))
    text = re.sub(r"\b[АСНОМ](?=[a-z]*\b)", lambda found: found[0].translate(LOOKALIKES), text)
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=基)|(?<=[分硫氢氧氮碳氯])", " ", text)
    # The coal trade writes TM (ar) and IM (adb).
    text = re.sub(r"^(TM(?=\W+(?i:ar))|IM(?=\W+(?i:ad)))", "moisture", text)
    if NAMED_IN_RUSSIAN.search(text):  # then Sd and Cd are GOST's symbols
        text = re.sub(r"\b([SCN])t?dt?\b", r"\1 d", text)
    else:
        text = re.sub(r"(?<=\w)\W+Ad\b", " ad", text)  # after a name it means air-dried, and not dry ash
    for pattern in (RUN_TOGETHER, AS_RECEIVED_TOGETHER):
        text = pattern.sub(lambda found: " ".join(filter(None, found.groups())).replace("rt", "t r"), text)
    return text


def _take_unit(parts: list[str]) -> tuple[str, list[str]]:
    """A unit may stand twice, as in "C %" below "Dry basis (wt %)"."""
    for length in (3, 2, 1):
        for start in range(len(parts) - length + 1):
            text = " ".join(parts[start : start + length])
            is_symbol = text == "m %" and start == 0  # "M %" is a moisture, not "mass per cent"
            if not is_symbol and (unit := find_unit("percent", text)):
                rest = parts[:start] + parts[start + length :]
                other, without = _take_unit(rest)
                return unit.symbol, without if other == unit.symbol else rest
    return "", parts


def _take_all(patterns: dict[str, str], text: str, mark: str = "") -> tuple[set[str], str]:
    found = set()
    for key, pattern in patterns.items():
        text, count = re.subn(rf"\b(?:{pattern})\b", mark, text)
        found |= {key} if count else set()
    return found, " ".join(text.split())
