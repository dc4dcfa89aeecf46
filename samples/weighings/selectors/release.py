"""What the release check asks of a sample's weighings, beside the calculation's own findings."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calibration.balances.selectors.release import Use, equipment_findings
from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from lab.models import Laboratory
from samples.selectors.release import Facts
from samples.weighings.models import Weighing
from samples.weighings.models.weighings import SINGLE_MASSES, Evidence

from .cases import weighings_of
from .procedures import procedures_in_use

Json = Mapping[str, Any]

_NO_EVIDENCE = gettext_noop(
    "It was discarded without evidence of a fault (“%(reason)s”). It gave %(value)s %%."
)
_CONTRADICTED = gettext_noop(
    "It was discarded for a fault (“%(reason)s”) that would move its result the other way. "
    "It gave %(value)s %%."
)
_UNSEEN = gettext_noop(
    "It was discarded for a reason that the dish does not show (“%(reason)s”). "
    "It gave %(value)s %%. Check that the reason is true."
)


def weighing_findings(facts: Facts) -> Iterator[Finding]:
    if "weighings" not in facts.inputs.case["sample"]:
        return
    weighings = weighings_of(facts.sample)
    counting = [weighing for weighing in weighings if not weighing.discarded]
    yield from _before_receipt(facts, counting)
    yield from _without_procedure(counting)
    yield from equipment_findings(
        Use(moment, weighing.balance_id, weighing.oven_id, "weighings")
        for weighing in counting
        for moment in (weighing.first_mass_at, weighing.weighed_at, weighing.last_mass_at)
        if moment
    )
    yield from _discarded(facts.result.output, weighings)
    yield from _several_faults(weighings)
    yield from _corrected_into_limits(facts, counting)


def _before_receipt(facts: Facts, weighings: Sequence[Weighing]) -> Iterator[Finding]:
    text = gettext_noop(
        "It was weighed on %(weighed)s, but the sample was received on %(received)s. "
        "Correct the wrong date, or discard the dish if it belongs to another sample."
    )
    laboratory, received_on = Laboratory.current(), facts.sample.received_on
    for each in weighings:
        if each.weighed_at and (day := laboratory.day_of(each.weighed_at)) < received_on:
            yield make_finding(
                "weighed-before-receipt",
                "error",
                "",
                text,
                where=each.where,
                weighed=day,
                received=received_on,
            )


def _without_procedure(weighings: Sequence[Weighing]) -> Iterator[Finding]:
    """Leaving the procedure out must not be a way round its limits."""
    text = gettext_noop(
        "The laboratory has a procedure for this, but a dish names none, so the default limits were used. "
        "Choose the procedure that was followed."
    )
    unnamed = [weighing for weighing in weighings if not weighing.procedure_id]
    offered = list(procedures_in_use()) if unnamed else []
    quantities = {
        weighing.quantity
        for weighing in unnamed
        for procedure in offered
        if procedure.quantity == weighing.quantity and procedure.created_at < weighing.created_at
    }
    for quantity in sorted(quantities):
        yield make_finding("procedure-unstated", "warning", "", text, where=f"determinations.{quantity}")


def _discarded(output: Json, weighings: Sequence[Weighing]) -> Iterator[Finding]:
    for weighing, dish in zip(weighings, output.get("weighings", ()), strict=False):
        evidence = weighing.discard_evidence
        if not weighing.discarded or evidence == Evidence.NOT_HEATED:
            continue
        if not evidence or _contradicts(
            weighing, dish["pct"], output["determinations"].get(weighing.quantity)
        ):
            code, text = "dish-discarded-without-evidence", _CONTRADICTED if evidence else _NO_EVIDENCE
        elif evidence in (Evidence.ENTERED_IN_ERROR, Evidence.EQUIPMENT):
            code, text = "dish-discarded", _UNSEEN
        else:
            continue
        yield make_finding(
            code,
            "warning",
            "",
            text,
            where=weighing.where,
            reportable=text != _UNSEEN,
            reason=weighing.discarded,
            value=_pct(dish["pct"]),
        )


def _several_faults(weighings: Sequence[Weighing]) -> Iterator[Finding]:
    """As with runs, one fault passes without a word."""
    text = gettext_noop("%(count)s dishes were discarded as faulty. Check that the faults are true.")
    faults = (Evidence.SPILLED, Evidence.UNBURNED, Evidence.DAMAGED)
    faulty = (each for each in weighings if each.discard_evidence in faults)
    for quantity, count in Counter(each.quantity for each in faulty).items():
        if count > 1:
            where = f"determinations.{quantity}"
            yield make_finding("several-bad-dishes", "warning", "", text, where=where, count=count)


def _contradicts(weighing: Weighing, pct: float | None, result: Json | None) -> bool:
    """Spilling adds to a loss and takes from the ash. Unburned particles add to the ash."""
    if pct is None or result is None:
        return False
    spilled = -1 if weighing.quantity == "ash" else 1
    direction = {Evidence.SPILLED.value: spilled, Evidence.UNBURNED.value: 1}.get(
        weighing.discard_evidence, 0
    )
    return bool(direction * (result["pct"] - pct) > (result["limit_pct"] or 0) / 2)


def _corrected_into_limits(facts: Facts, weighings: Sequence[Weighing]) -> Iterator[Finding]:
    """A correction that made a failure go away. The sample's earlier results show it."""
    text = gettext_noop(
        "It failed a limit until it was corrected. Before: %(before)s %%. After: %(after)s %%. "
        "Check the correction against the original record."
    )
    now, entered = facts.result.output, facts.result.case["sample"].get("weighings", ())
    earlier = list(
        facts.sample.results.filter(case__sample__has_key="weighings", output__has_key="weighings")
        .order_by("id")
        .values_list("case__sample__weighings", "output__weighings", "output__determinations")
    )
    for weighing in weighings if now else ():
        index = weighing.number - 1
        dish = now["weighings"][index]
        for cases, dishes, results in earlier:
            if (
                index < len(cases)
                and _is_corrected(cases[index], entered[index])
                and _failures(dishes[index], results) - _failures(dish, now["determinations"])
            ):
                before, after = _pct(dishes[index]["pct"]), _pct(dish["pct"])
                yield make_finding(
                    "dish-corrected", "warning", "", text, where=weighing.where, before=before, after=after
                )
                break


def _is_corrected(then: Json, now: Json) -> bool:
    """Further heatings are no correction."""
    heatings = len(then["heated_g"])
    return bool(heatings) and (
        now["heated_g"][:heatings] != then["heated_g"]
        or any(now.get(key) != then.get(key) for key in ("quantity", "procedure"))
        or any(now.get(key) != then[key] for key in SINGLE_MASSES if key in then)
    )


def _failures(dish: Json, results: Json) -> set[str]:
    verdict = results.get(dish["quantity"], {}).get("verdict")
    return {dish["stage"], "disagree" if verdict == "scattered" else verdict} & {"changing", "disagree"}


def _pct(pct: float | None) -> str:
    return "—" if pct is None else figure(pct, 2)
