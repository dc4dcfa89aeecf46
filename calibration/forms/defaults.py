"""What a new firing's form starts with: the analyst's last bomb, and the calorimeter's last constants."""

from dataclasses import dataclass, field
from typing import Any

from django.db.models import Q, Subquery

from calibration.entered_values import BOMB_CONDITIONS
from calibration.forms.layout import OPTIONS, options_of, standard_keys
from calibration.models import Bomb, Firing, RiseEntry, firing_models
from calibration.observations import OBSERVATIONS
from lab.models import User

LOOKED_BACK = 5000  # firings of one kind, so that a new person or calorimeter does not search them all

CONSTANTS = (
    *("wire_material", "wire_start_cm", "wire_j_cm", "wire_j_g", "titrant_normality"),
    *("aid_j_g", "crucible_material"),
)
# Some laboratories fix these and others measure them in each run.
PERHAPS_CONSTANTS = ("fuse_j", "cotton_g", "ignition_j", "oxygen_mpa", "bomb_water_ml")
OF_WHAT_IS_BURNED = ("nitric_j", "nitric_j_g")
CARRIED = CONSTANTS + PERHAPS_CONSTANTS + OF_WHAT_IS_BURNED
SIDE_HEATS = {"ignition_j"}.union(
    *(keys for choice in ("fuse_entry", "wire_entry", "acid_route") for keys in OPTIONS[choice].values())
)
SIDE_HEAT_KEYS = [spelt for spelt, entry in OBSERVATIONS.by_key.items() if entry.key in SIDE_HEATS]
FIRED = Q(fired_at__isnull=False)
TELLING = FIRED | Q(observations__has_any_keys=SIDE_HEAT_KEYS)


@dataclass(frozen=True)
class Habits:
    """`measured` are the standard keys that could be constants, but differ from run to run here."""

    bomb_id: int | None = None
    options: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    measured: tuple[str, ...] = ()
    balance_id: int | None = None


def last_bomb_id(analyst: User, model: type[Firing] | None) -> int | None:
    latest = _latest_of_any(model, Q(analyst=analyst))
    return latest[0].bomb_id if latest else None


def habits_of(analyst: User, model: type[Firing] | None) -> Habits:
    """Those of the calorimeter that holds the analyst's last bomb."""
    bomb = Bomb.objects.filter(pk=last_bomb_id(analyst, model) or 0).first()
    return habits_with(bomb, model) if bomb else Habits()


def habits_with(bomb: Bomb, model: type[Firing] | None) -> Habits:
    """From anyone's firings in its calorimeter. What differs between the last two is no constant."""
    here = Q(calorimeter=bomb.calorimeter_id)
    if not (latest := _latest_of_any(model, here)):
        return Habits(bomb.pk)
    last, before = latest[0].observations, latest[-1].observations
    repeatable = PERHAPS_CONSTANTS + (OF_WHAT_IS_BURNED if type(latest[0]) is model else ())
    set_on_calorimeter = standard_keys(BOMB_CONDITIONS.take(dict(bomb.calorimeter.constants)))
    keys = {
        standard: key for standard, key in standard_keys(last).items() if standard not in set_on_calorimeter
    }
    constants = {
        key: last[key]
        for standard, key in keys.items()
        if standard in CONSTANTS or (standard in repeatable and before.get(key, last[key]) == last[key])
    }
    measured = [
        key for key in PERHAPS_CONSTANTS + OF_WHAT_IS_BURNED if key in keys and keys[key] not in constants
    ]
    constants = OBSERVATIONS.in_own_units(constants)
    return Habits(bomb.pk, _options(latest[0], here), constants, tuple(measured), latest[0].balance_id)


def usual_options(bomb: Bomb | None, habits: Habits) -> dict[str, str]:
    rise_entry = bomb.calorimeter.rise_entry if bomb else RiseEntry.RISE.value
    return {"rise_entry": rise_entry, "fuse_entry": "heat", "wire_entry": "none"} | habits.options


def defaults_for_the_page(bomb: Bomb, model: type[Firing] | None) -> dict[str, Any]:
    """What firing.js puts in the form when this bomb's calorimeter is chosen."""
    habits = habits_with(bomb, model)
    options = usual_options(bomb, habits)
    return {
        "calorimeter": bomb.calorimeter_id,
        "options": options,
        "constants": habits.constants,
        "complete": not habits.measured and is_known(options["rise_entry"], habits),
    }


def is_known(rise_entry: str, habits: Habits) -> bool:
    """Whether the constants may stay folded. An instrument that gives results seldom needs any."""
    return bool(habits.options) or rise_entry == RiseEntry.INSTRUMENT


def _options(last: Firing, here: Q) -> dict[str, str]:
    """A weighing has neither a rise nor a titration yet, so the last fired run says how those are given."""
    fired = [] if last.fired_at else _latest(type(last), here & FIRED)
    earlier = options_of(fired[0]) if fired else {}
    silent = ("acid_route", "rise_entry")
    return {choice: earlier[choice] for choice in silent if choice in earlier} | options_of(last)


def _latest_of_any(model: type[Firing] | None, whose: Q) -> list[Firing]:
    """The last two of this kind, newest first, or else of any kind."""
    if own_kind := _latest(model, whose & TELLING) if model else []:
        return own_kind
    kinds = (other for other in firing_models() if other is not model)
    others = [firing for other in kinds for firing in _latest(other, whose & TELLING)]
    return sorted(others, key=lambda firing: firing.created_at, reverse=True)[:2]


def _latest(model: type[Firing], wanted: Q) -> list[Firing]:
    """An imported firing says nothing of how a person types, and a discarded one may be a slip."""
    firings = model._default_manager.order_by("-pk")
    recent = firings.filter(pk__gt=Subquery(firings.values("pk")[:1]) - LOOKED_BACK)
    return list(recent.filter(wanted, source_file=None, discarded="")[:2])
