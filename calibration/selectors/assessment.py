"""From a calibration's records to its figures, its findings and the methods that it meets. Stores nothing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from typing import Any

from calibration.entered_values import CERTIFICATE, EXISTING_FIGURES, OWN_CORRECTIONS
from calibration.models import Calibration, CalibrationRun, CalibrationSheet, EquipmentEvent
from calibration.selectors import findings, series_evidence
from calibration.selectors.cases import calorimeter_case, run_case
from calibration.selectors.equipment_log import events_of
from calibration.selectors.validity import follows
from calorimetry import Finding, calculate_case, judge_figures
from calorimetry.findings import SEVERITIES
from calorimetry.series import acceptance
from lab.methods import LabMethod, current_methods, get_method
from lab.models import Laboratory
from lab.services.signatures import digest_of

SHIFT = acceptance.SHIFT.code
Status = Calibration.Status
Json = dict[str, Any]

_SIGNED = (
    *("id", "calorimeter_id", "bomb_id", "reference_material_id", "method", "fit", "adjust_benzoic_acid"),
    *("existing_figures", "shift_cause", "remarks", "rise_min_k", "rise_max_k", "due_on"),
)
_SIGNED_OF_A_RUN = (
    *("id", "number", "analyst_id", "fired_at", "observations", "aids", "trace_id"),
    *("remarks", "evidence", "discarded"),
)


def _signed_of(run: CalibrationRun) -> Json:
    """Columns that release 0.1 lacked are signed only when set, so its digests still hold."""
    later = {name: value for name in ("balance_id", "print_lines") if (value := getattr(run, name))}
    return {name: getattr(run, name) for name in _SIGNED_OF_A_RUN} | later


@dataclass(frozen=True)
class Verdict:
    """Whether a calibration meets one method's rules: it does unless it lacks runs or has objections."""

    method: LabMethod
    runs_needed: int = 0
    objections: list[Json] = field(default_factory=list)

    @property
    def is_met(self) -> bool:
        return not (self.runs_needed or self.objections)


class Assessment:
    """An open series is calculated again each time. A closed one keeps the figures that it was closed with.

    Reading `output` or `verdicts` raises `InputError` if the records cannot all be true together.
    """

    def __init__(self, calibration: Calibration) -> None:
        self.calibration = calibration
        self.method = get_method(calibration.method)
        self.runs = list(calibration.runs.select_related("trace", "analyst").order_by("number"))

    @cached_property
    def output(self) -> Json:
        """A case's `method`, `calibration` and `findings`, with what the records add to the findings."""
        return self.calculate(self.method) if self.calibration.is_open else self.calibration.output

    @cached_property
    def verdicts(self) -> list[Verdict]:
        """Its own method comes first."""
        methods = sorted(current_methods(), key=lambda method: method.key != self.method.key)
        return [self._verdict(method) for method in methods]

    @property
    def acceptable_for(self) -> list[LabMethod]:
        """What a signature could add now. Nothing, until it meets its own method."""
        calibration = self.calibration
        if not (self.verdicts[0].is_met if calibration.is_open else calibration.status == Status.ACCEPTED):
            return []
        return [v.method for v in self.verdicts if v.is_met and v.method.key not in calibration.accepted_for]

    @property
    def findings(self) -> list[Json]:
        return list(self.output.get("findings", []))

    @property
    def warning_codes(self) -> list[str]:
        return list(dict.fromkeys(each["code"] for each in self.findings if each["severity"] == "warning"))

    @property
    def content(self) -> Json:
        """Exactly what an acceptance signs."""
        lot = self.calibration.reference_material
        return {
            "calibration": {name: getattr(self.calibration, name) for name in _SIGNED},
            "valid_from": self.valid_from,
            "certificate": lot and lot.certificate,
            "calorimeter": self.settings,
            "previous_id": self.previous and self.previous.pk,
            "runs": [_signed_of(run) for run in self.runs],
            "output": self.output,
            "meets": {v.method.key: v.method.version for v in self.verdicts if v.is_met},
        }

    @property
    def digest(self) -> str:
        return digest_of(self.content)

    @cached_property
    def settings(self) -> Json:
        calibration = self.calibration
        frozen = None if calibration.is_open else calibration
        settings = calorimeter_case(calibration.calorimeter, calibration.bomb, frozen)
        OWN_CORRECTIONS.take(settings)
        return settings

    @property
    def last_run_at(self) -> datetime | None:
        return max(self._firing_times, default=None)

    @property
    def valid_from(self) -> date | None:
        if self.calibration.is_existing:
            return self.calibration.valid_from
        return self.last_run_at and Laboratory.current().day_of(self.last_run_at)

    @cached_property
    def previous(self) -> Calibration | None:
        """The accepted calibration of its calorimeter and bomb before this one, by their dates."""
        calibration = self.calibration
        if not calibration.is_open:
            return calibration.previous
        equipment = {"calorimeter": calibration.calorimeter_id, "bomb": calibration.bomb_id}
        accepted = Calibration.objects.filter(**equipment, status=Status.ACCEPTED).defer("output")
        accepted = accepted.filter(valid_from__lte=self.valid_from or date.max)
        ends_at = self.last_run_at or calibration.starts_at
        earlier = (each for each in accepted if not ends_at or each.starts_at <= ends_at)  # type: ignore[operator]
        return max(earlier, key=lambda each: (each.starts_at, each.pk), default=None)

    def calculate(self, method: LabMethod, *, steps: bool = False) -> Json:
        previous_j_k = self.previous.figures.get("heat_capacity_j_k") if self.previous else None
        changed = any(self._explains_shift(change) for change in self._changes)
        if self.calibration.is_existing:
            given = EXISTING_FIGURES.as_case(self.calibration.existing_figures) | self._certified_value
        else:
            given = self._series | {"previous_j_k": previous_j_k, "equipment_changed": changed}
        case = {"method": method.case, "calorimeter": self.settings, "calibration": given}
        output = calculate_case(case, steps=steps, budgets=False)
        ours = [
            *self._against(method),
            *series_evidence.doubtful_exclusions(self.calibration.pk, output["calibration"], method),
        ]
        if self.calibration.is_existing:
            figures = output["calibration"]
            if figures["sd_j_k"] is None or figures["run_count"] is None:
                ours.append(findings.unverified(method))
            ours += judge_figures(
                figures,
                method=method.case,
                calorimeter=self.settings,
                previous_j_k=previous_j_k,
                equipment_changed=changed,
            )
        found = [finding.as_dict() for finding in ours] + output["findings"]
        found.sort(key=lambda finding: SEVERITIES.index(finding["severity"]))
        kept = ("method", "calibration", "steps") if steps else ("method", "calibration")
        return {name: output[name] for name in kept} | {"findings": found}

    def sheet(self) -> Json:
        """The output with its steps."""
        if self.calibration.is_open:
            return self.calculate(self.method, steps=True)
        kept = CalibrationSheet.objects.filter(calibration=self.calibration).first()
        return self.output | {"steps": kept.steps if kept else []}

    @cached_property
    def _series(self) -> Json:
        calibration, lot = self.calibration, self.calibration.reference_material
        return {
            "runs": [run_case(run) | {"label": str(run.number)} for run in self.runs],
            "fit": calibration.fit,
            "adjust_benzoic_acid": calibration.adjust_benzoic_acid,
            **(CERTIFICATE.as_case(lot.certificate) if lot else {}),
        }

    @property
    def _certified_value(self) -> Json:
        certified = lot.certified if (lot := self.calibration.reference_material) else {}
        return {key: certified.get(key) for key in ("benzoic_acid_j_g", "benzoic_acid_uncertainty_j_g")}

    @property
    def _counted(self) -> list[CalibrationRun]:
        return [run for run in self.runs if not run.discarded]

    @property
    def _firing_times(self) -> list[datetime]:
        return [run.fired_at for run in self._counted if run.fired_at]

    @cached_property
    def _changes(self) -> list[EquipmentEvent]:
        events = events_of(self.calibration.calorimeter_id, self.calibration.bomb_id)
        return list(events.filter(kind__in=EquipmentEvent.CHANGES).order_by("happened_at"))

    @cached_property
    def _original(self) -> Calibration | None:
        if not self.calibration.is_existing:
            return None
        others = Calibration.objects.filter(calorimeter=self.calibration.calorimeter_id).defer("output")
        return series_evidence.original_of(self.calibration, others)

    def _explains_shift(self, change: EquipmentEvent) -> bool:
        previous, ends_at = self.previous, self.last_run_at
        if not (previous and previous.starts_at and follows(change, previous.starts_at, previous)):
            return False
        if ends_at:
            return not follows(change, ends_at, self.calibration)
        return Laboratory.current().day_of(change.happened_at) <= (self.valid_from or date.max)

    def _against(self, method: LabMethod) -> Iterator[Finding]:
        if self._original:
            yield series_evidence.copied(self.calibration, self._original, method)
        yield from series_evidence.repeated_runs(self._counted, method)
        lot, times = self.calibration.reference_material, self._firing_times
        if lot and lot.recalled_at:
            yield findings.series_lot_recalled(lot, method)
        if lot and self.valid_from and lot.has_expired(self.valid_from):
            yield findings.series_lot_expired(lot, method)
        for change in self._changes if times else []:
            if follows(change, min(times), self.calibration) and change.happened_at < max(times):
                yield findings.interrupted(change, method)

    def _verdict(self, method: LabMethod) -> Verdict:
        """Another method is met if it finds nothing worse than the series' own does, and the same ε."""
        needed, own = method.rules.limits.runs_for(self.calibration.fit), self.output
        if not self.calibration.is_existing and len(self._firing_times) < needed:
            return Verdict(method, needed - len(self._firing_times))
        output = own if method.key == self.method.key else self.calculate(method)
        tolerated = {*self.warning_codes} - {SHIFT} | ({SHIFT} if self.calibration.shift_cause else set())
        against = {
            finding["code"]: finding
            for finding in output["findings"]
            if finding["severity"] == "error"
            or (finding["severity"] == "warning" and finding["code"] not in tolerated)
        }
        capacities = [each["calibration"]["heat_capacity_j_k"] or 0 for each in (own, output)]
        if not against and not math.isclose(*capacities):
            return Verdict(method, objections=[findings.other_heat_capacity(method).as_dict()])
        return Verdict(method, objections=list(against.values()))
