"""Finding the bomb in which a file's runs were fired."""

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.models import Bomb, Calorimeter
from calibration.quality.selectors.bombs import bombs_in_use
from lab.tabular.errors import quoted

from .ledger import UNSTATED


class BombFinder:
    """The bomb that a row names, or else the one chosen for the file, or else the only one there is."""

    def __init__(self, calorimeter: Calorimeter | None, chosen: Bomb | None) -> None:
        self.bombs = bombs_in_use()
        self.calorimeter, self.chosen = calorimeter, chosen

    def find(self, bomb_name: str = "", calorimeter_name: str = "") -> Bomb:
        bombs = self.bombs
        if calorimeter_name:
            bombs = [
                bomb for bomb in bombs if bomb.calorimeter.name.casefold() == calorimeter_name.casefold()
            ]
            if not bombs:
                message = _("No calorimeter in use is called %(name)s.")
                raise ValidationError({"calorimeter": message % {"name": quoted(calorimeter_name)}})
        elif self.calorimeter:
            bombs = [bomb for bomb in bombs if bomb.calorimeter == self.calorimeter]
        if bomb_name:
            if len(named := _called(bombs, bomb_name)) != 1:
                raise ValidationError(
                    {"bomb": _("No one bomb in use is called %(name)s.") % {"name": quoted(bomb_name)}}
                )
            return named[0]
        if self.chosen in bombs or len(bombs) == 1:
            return self.chosen if self.chosen and self.chosen in bombs else bombs[0]
        message = _("The file does not say which bomb was used. Choose one.")
        raise ValidationError({"bomb": ValidationError(message, code=UNSTATED)})

    def find_by_slot(self, slot: str) -> Bomb:
        """An instrument numbers its own bombs, so its number means something only once it is known itself."""
        own = [bomb for bomb in self.bombs if bomb.calorimeter == self.calorimeter]
        named = [] if self.chosen else _called(own, slot)
        return named[0] if len(named) == 1 else self.find()


def _called(bombs: list[Bomb], name: str) -> list[Bomb]:
    """`2` stands for `Bomb 2`."""
    exactly = [bomb for bomb in bombs if bomb.name.casefold() == name.casefold()]
    return exactly or [bomb for bomb in bombs if bomb.name.split()[-1] == name]
