"""Statements of conformity: to what, for which result, and by which rule (ISO/IEC 17025 7.8.6.2)."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext, pgettext_lazy

from calorimetry import conformity
from lab.display.numbers import format_number

from .notation import NOTHING, unit_label, value_name, with_uncertainty
from .writer import Json, Writer, aside, column, row, span

VERDICTS = {
    conformity.CONFORMS: pgettext_lazy("verdict", "Conforms"),
    conformity.DOES_NOT_CONFORM: pgettext_lazy("verdict", "Does not conform"),
    conformity.INCONCLUSIVE: pgettext_lazy("verdict", "Inconclusive"),
    conformity.NOT_ASSESSED: pgettext_lazy("verdict", "Not assessed"),
}
RULES = {
    conformity.SIMPLE: pgettext_lazy("decision rule", "simple"),
    conformity.GUARDED: pgettext_lazy("decision rule", "guarded"),
}
RULE_TEXTS = {
    conformity.SIMPLE: gettext_lazy(
        "Simple acceptance: a result conforms if, as reported, it is within the limits. "
        "Its uncertainty is not taken into account, so at a limit the risk of a wrong decision is one in two."
    ),
    conformity.GUARDED: gettext_lazy(
        "Guarded acceptance: a result conforms if, as reported, it is within the limits by at least its "
        "expanded uncertainty, and does not conform if it is outside them by more than that. "
        "In between, the test is inconclusive."
    ),
}


def write_conformity(writer: Writer, sample: Json) -> None:
    if not sample["conformity"]:
        return
    values = {(value["kind"], value["basis"]): value for value in sample["values"]}
    rows = []
    for judged in sample["conformity"]:
        key, family = (judged["kind"], judged["basis"]), sample["family"]
        found = with_uncertainty(values[key], judged["unit"], family) if key in values else NOTHING
        limits = limits_text(judged["minimum"], judged["maximum"], unit_label(judged["unit"], family))
        rule, verdict = str(RULES[judged["rule"]]), str(VERDICTS[judged["verdict"]])
        rows.append(row([span(judged["name"]), *aside(value_name(*key))], limits, found, rule, verdict))
        writer.state(f"{judged['name']}: {value_name(*key)}", f"{verdict}: {found}\n{limits}; {rule}")
    columns = [
        column(pgettext("report", "Specification"), share=5),
        column(pgettext("report", "Limits"), share=3),
        column(pgettext("report", "Result"), figure=True),
        column(pgettext("report", "Decision rule"), share=2),
        column(pgettext("report", "Statement")),
    ]
    notes = dict.fromkeys(str(RULE_TEXTS[judged["rule"]]) for judged in sample["conformity"])
    if any(judged["verdict"] == conformity.NOT_ASSESSED for judged in sample["conformity"]):
        notes[_("Not assessed: the value or its uncertainty was not determined.")] = None
    writer.heading(pgettext("report", "Conformity"))
    writer.table(columns, rows, note=" ".join(notes))


def statement_text(judged: Json) -> str:
    """One statement on one line, for the audit trail."""
    limits = limits_text(judged["minimum"], judged["maximum"], unit_label(judged["unit"], family=""))
    asked = f"{value_name(judged['kind'], judged['basis'])}, {limits}, {RULES[judged['rule']]}"
    return f"{judged['name']} ({asked}): {VERDICTS[judged['verdict']]}"


def limits_text(minimum: object, maximum: object, unit: str) -> str:
    limits = {"minimum": minimum, "maximum": maximum}
    names = {name: format_number(str(limit)) for name, limit in limits.items() if limit is not None}
    if maximum is None:
        text = _("at least %(minimum)s %(unit)s")
    elif minimum is None:
        text = _("at most %(maximum)s %(unit)s")
    else:
        text = _("%(minimum)s to %(maximum)s %(unit)s")
    return text % (names | {"unit": unit})
