"""What an analyst's last runs say about the next: the bomb, the choices and the constants."""

from dataclasses import dataclass, field

from django.db.models import Q, Subquery

from calibration.forms.layout import OPTIONS, options_of, standard_keys
from calibration.models import Firing, firing_models
from calibration.observations import OBSERVATIONS
from lab.models import User

LOOKED_BACK = 5000  # firings of one kind, so that a newcomer's form does not search them all

CONSTANTS = (
    *("wire_material", "wire_start_cm", "wire_j_cm", "wire_j_g", "titrant_normality"),
    *("aid_j_g", "crucible_material"),
)
# Some laboratories fix these and others measure them in each run.
PERHAPS_CONSTANTS = ("fuse_j", "cotton_g", "ignition_j", "oxygen_mpa", "bomb_water_ml")
OF_WHAT_IS_BURNED = ("nitric_j", "nitric_j_g")
SIDE_HEATS = {"ignition_j"}.union(
    *(keys for choice in ("fuse_entry", "wire_entry", "acid_route") for keys in OPTIONS[choice].values())
)
SIDE_HEAT_KEYS = [spelt for spelt, entry in OBSERVATIONS.by_key.items() if entry.key in SIDE_HEATS]
FIRED = Q(fired_at__isnull=False)
TELLING = FIRED | Q(observations__has_any_keys=SIDE_HEAT_KEYS)


@dataclass(frozen=True)
class Habits:
    bomb_id: int | None = None
    options: dict[str, str] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)


def habits_of(analyst: User, model: type[Firing] | None) -> Habits:
    """From their firings of this kind, or else of any. What differs between the last two is no constant."""
    own_kind = _latest(analyst, model) if model else []
    others = (firing for other in firing_models() if other is not model for firing in _latest(analyst, other))
    latest = own_kind or sorted(others, key=lambda firing: firing.created_at, reverse=True)
    if not latest:
        return Habits()
    last, before = latest[0].observations, latest[1].observations if latest[1:] else {}
    perhaps = PERHAPS_CONSTANTS + (OF_WHAT_IS_BURNED if own_kind else ())
    constants = {
        key: last[key]
        for standard, key in standard_keys(last).items()
        if standard in CONSTANTS or (standard in perhaps and before.get(key, last[key]) == last[key])
    }
    return Habits(latest[0].bomb_id, _options(analyst, latest[0]), constants)


def _options(analyst: User, last: Firing) -> dict[str, str]:
    """A weighing has neither a rise nor a titration yet, so the last fired run says how those are given."""
    fired = [] if last.fired_at else _latest(analyst, type(last), FIRED)
    earlier = options_of(fired[0]) if fired else {}
    silent = ["acid_route", *(["rise_entry"] if fired and fired[0].bomb_id == last.bomb_id else [])]
    return {choice: earlier[choice] for choice in silent if choice in earlier} | options_of(last)


def _latest(analyst: User, model: type[Firing], telling: Q = TELLING) -> list[Firing]:
    """An imported firing says nothing of how a person types, and neither does a bare weighing."""
    firings = model._default_manager.order_by("-pk")
    recent = firings.filter(pk__gt=Subquery(firings.values("pk")[:1]) - LOOKED_BACK)
    return list(recent.filter(telling, analyst=analyst, source_file=None)[:2])
