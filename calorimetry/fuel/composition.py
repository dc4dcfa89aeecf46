"""A sample's analyses, brought to the dry basis, each with its source (ISO 1928 12.2, EN 14918 annex H)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calorimetry import uncertainty
from calorimetry.choices import ANALYSES, BASIS_MARKS, CONTENT_LETTERS, DEFAULT_COMPOSITIONS, SOURCE_KINDS
from calorimetry.errors import InputError
from calorimetry.findings import NOTE, WARNING, Rule
from calorimetry.inputs.case import Analysis, Source
from calorimetry.inputs.fields import SMALLEST
from calorimetry.methods import LABORATORY_VALUE
from calorimetry.sheet import ENTERED, Sheet
from calorimetry.standards.constants import WATER_SHARE
from calorimetry.terms import Term, share_left
from calorimetry.text import figure, gettext_noop

ROUNDING_PCT = 0.1  # by which the parts of a whole may pass 100 %
SYMBOLS = CONTENT_LETTERS | {"volatiles": "VM"}  # on the sheet, V is a volume
MOISTURES = {"analysis": ("moisture_analysis", "M_ad"), "as_received": ("moisture_total", "M_ar")}
WHOLES = (("carbon", "hydrogen", "nitrogen", "oxygen", "sulfur", "chlorine", "ash"), ("volatiles", "ash"))

DEFAULTS_USED = Rule(
    "composition-default",
    NOTE,
    "defaults",
    gettext_noop(
        "Default values are used in place of analyses. "
        "They are valid only for virgin biofuels, not for blends."
    ),
    reportable=True,
)
UNSTATED_TEXT = gettext_noop(
    "It is not stated whether %(symbol)s includes the part that is in the moisture, so it is taken not to. "
    "State yes or no. An analyser's result on a moist sample includes it."
)
# The hydrogen moves a net value by hundreds of J/g, the oxygen by a few.
HYDROGEN_UNSTATED = Rule("moisture-share-unstated", WARNING, "composition", UNSTATED_TEXT, reportable=True)
MOISTURE_UNSTATED = Rule("moisture-share-unstated", NOTE, "composition", UNSTATED_TEXT)
NOT_CONVERTED = Rule(
    "basis-unconverted",
    NOTE,
    "bases",
    gettext_noop(
        "These cannot be brought to the dry basis: %(symbols)s. "
        "Enter the moisture of their basis, or the ash for dry, ash-free and default values."
    ),
)


@dataclass(frozen=True)
class Content:
    pct: float
    basis: str
    source: str
    detail: str
    detail_is_ours: bool  # and so can be translated
    below: dict[str, str] | None = None  # a result below a detection limit: as `entered`, and its `basis`


class Composition:
    """What is known of a sample. Absent from `dry` and `moistures` is what is not known."""

    def __init__(self, sheet: Sheet, weighed: Mapping[str, Term] | None = None) -> None:
        self._weighed = weighed or {}  # each carries its own error
        self.sheet = sheet.at("composition", shown_at="sample")
        self.sample = sheet.case.sample
        self.dry: dict[str, Term] = {}
        self.moistures: dict[str, Term] = {}  # by basis
        self.contents: dict[str, Content] = {}
        self._as_given: dict[str, Term] = {}
        self._unconverted: list[str] = []
        self._read_moistures()
        # Ash first: the dry, ash-free basis needs it.
        for name in sorted(
            self.sample.analyses, key=lambda name: (name != "ash", list(ANALYSES).index(name))
        ):
            self._read_analysis(name, self.sample.analyses[name])
        self._check_wholes()
        self._fill_defaults()
        if self._unconverted:
            self.sheet.find(NOT_CONVERTED, symbols=", ".join(self._unconverted))

    def sulfur_in_analysis_sample(self) -> Term | None:
        given = self.sample.analyses.get("sulfur")
        if given and given.basis == "analysis":
            return self._as_given["sulfur"]
        if "sulfur" not in self.dry or "analysis" not in self.moistures:
            return None
        sulfur = self.dry["sulfur"] * share_left(self.moistures["analysis"])
        return self.sheet.step(
            "sulfur.analysis_pct", gettext_noop("Sulfur in the analysis sample"), "S_ad", sulfur, "%", "bases"
        )

    def set_dry(
        self, name: str, title: str, term: Term, topic: str, source: Source, *, ours: bool = True
    ) -> None:
        self.dry[name] = self.sheet.step(f"{name}.pct", title, f"{SYMBOLS[name]}_d", term, "%", topic)
        self._content(name, term.value, "dry", source, ours)

    def uncertain(self, name: str, term: Term, source_kind: str) -> Term:
        if name not in uncertainty.CONTENTS:
            return term
        guessed = source_kind in ("default", "estimated") and name in WATER_SHARE
        size = f"estimated_{name}_pct" if guessed else f"{name}_pct"
        return term.with_error(
            self.sheet.assumed_error(uncertainty.CONTENTS[name], size, shared_by=source_kind)
        )

    def _given(self, name: str, key: str, symbol: str, pct: float) -> tuple[Term, Source]:
        source = self.sample.sources.get(name, Source())
        if name in self._weighed:
            return self._weighed[name], source
        page, label = (
            self.sheet.at("sample"),
            ENTERED if source.kind == "unstated" else SOURCE_KINDS[source.kind],
        )
        if limit := self.sample.below.get(name):
            return self._below(name, symbol, page.given(key, "L", limit.pct, "%", label)), source
        return self.uncertain(name, page.given(key, symbol, pct, "%", label), source.kind), source

    def _below(self, name: str, symbol: str, limit_pct: Term) -> Term:
        """Anywhere from zero to the limit, all equally likely."""
        title = gettext_noop("Half of the detection limit")
        half = self.sheet.step(f"{name}.half_limit_pct", title, symbol, limit_pct / 2, "%", "uncertainty")
        label = uncertainty.CONTENTS[name].label if name in uncertainty.CONTENTS else ANALYSES[name]
        component = uncertainty.Component(name, label, "%", source=gettext_noop("The detection limit"))
        return half.with_error(self.sheet.error(component, limit_pct.value / math.sqrt(12)))

    def _content(self, name: str, pct: float, basis: str, source: Source, ours: bool = False) -> None:
        limit = None if name in self._weighed else self.sample.below.get(name)
        below = {"entered": limit.entered, "basis": limit.basis} if limit else None
        self.contents[name] = Content(pct, basis, source.kind, source.detail, ours, below)

    def _read_moistures(self) -> None:
        for basis, (name, symbol) in MOISTURES.items():
            if (pct := getattr(self.sample, f"{name}_pct")) is not None:
                term, source = self._given(name, f"{name}_pct", symbol, pct)
                title = uncertainty.CONTENTS[name].label
                self.moistures[basis] = self.sheet.step(f"{name}.pct", title, symbol, term, "%", "bases")
                self._content(name, pct, basis, source)

    def _read_analysis(self, name: str, analysis: Analysis) -> None:
        key, symbol = f"{name}_{analysis.basis}_pct", f"{SYMBOLS[name]}_{BASIS_MARKS[analysis.basis]}"
        given, source = self._given(name, key, symbol, analysis.pct)
        self._as_given[name] = given
        dry = self._to_dry(name, given, analysis.basis)
        if (
            dry is None and name == "sulfur" and analysis.basis == "analysis"
        ):  # which is all that the runs need
            self.sheet.step("sulfur.pct", ANALYSES[name], symbol, given, "%", "bases")
            self._content(name, analysis.pct, analysis.basis, source)
        elif dry is None:
            self._unconverted.append(SYMBOLS[name])
        elif dry.value < -SMALLEST:
            raise InputError(f"sample.{key}", gettext_noop("This is less than the moisture alone contains."))
        elif name == "ash" and dry.value > 100 - SMALLEST:
            raise InputError(
                f"sample.{key}", gettext_noop("Ash and moisture together must be less than 100 %%.")
            )
        else:
            self.set_dry(name, ANALYSES[name], dry, "bases", source, ours=False)

    def _to_dry(self, name: str, content_pct: Term, basis: str) -> Term | None:
        if basis == "dry":
            return content_pct
        if basis == "dry_ash_free":
            return content_pct * share_left(self.dry["ash"]) if "ash" in self.dry else None
        if (moisture_pct := self.moistures.get(basis)) is None:
            return None
        includes_moisture = getattr(self.sample, f"{name}_includes_moisture", False)
        if includes_moisture is None and moisture_pct.value:
            self.sheet.find(
                HYDROGEN_UNSTATED if name == "hydrogen" else MOISTURE_UNSTATED, symbol=SYMBOLS[name]
            )
        elif includes_moisture:
            content_pct -= WATER_SHARE[name] * moisture_pct
        return content_pct * 100 / (100 - moisture_pct)

    def _fill_defaults(self) -> None:
        if (fuel := self.sample.default_composition) is None:
            return
        method = self.sheet.case.method
        defaults, own = method.default_composition(fuel), method.default_compositions.get(fuel, {})
        wanted = [name for name in defaults if name not in self.sample.analyses]
        for name in wanted:
            origin = LABORATORY_VALUE if name in own else SOURCE_KINDS["default"]
            detail = LABORATORY_VALUE if name in own else DEFAULT_COMPOSITIONS[fuel]
            default = self.sheet.derived(f"{SYMBOLS[name]}_daf", defaults[name], "%", origin)
            if dry := self._to_dry(name, self.uncertain(name, default, "default"), "dry_ash_free"):
                topic = "composition" if name in own else "defaults"
                self.set_dry(name, ANALYSES[name], dry, topic, Source("default", detail))
            else:
                self._unconverted.append(SYMBOLS[name])
        if wanted and "ash" in self.dry:
            self.sheet.find(DEFAULTS_USED)

    def _check_wholes(self) -> None:
        analyses = self.sample.analyses
        for whole in WHOLES:
            parts = {f"{n}_{analyses[n].basis}_pct": self._at_least(n) for n in whole if n in analyses}
            if sum(parts.values()) > 100 + ROUNDING_PCT:
                raise InputError(
                    f"sample.{max(parts, key=lambda key: parts[key])}",
                    gettext_noop("The composition adds up to %(total)s %% of the dry fuel: check %(keys)s."),
                    total=figure(sum(parts.values()), 2),
                    keys=", ".join(parts),
                )

    def _at_least(self, name: str) -> float:
        """What an analysis adds to a whole. One that cannot be converted counts as it was given."""
        if name in self.dry:
            return self.dry[name].value
        analysis = self.sample.analyses[name]
        return 0 if analysis.basis == "dry_ash_free" and "ash" in self.sample.analyses else analysis.pct
