"""Choosing the balance or the oven on the form of a weighing or a run."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calibration.balances.models import Balance, Equipment, Oven


class EquipmentField(forms.TypedChoiceField):
    """Offers those in use and the `recorded` one, and cleans to a record or None. Costs one query.

    Make it in the form's `__init__`. It is hidden in a laboratory that has none. On a new record
    (`is_new`), the only one in use is chosen already.
    """

    model: type[Equipment]

    def __init__(self, *, recorded: int | None = None, is_new: bool = True, **kwargs: Any) -> None:
        every = self.model._default_manager.order_by("name")
        offered = {item.pk: item for item in every if item.in_use or item.pk == recorded}
        super().__init__(
            choices=[("", "—"), *offered.items()],
            coerce=lambda pk: offered[int(pk)],
            empty_value=None,
            required=False,
            initial=recorded or (next(iter(offered)) if is_new and len(offered) == 1 else None),
            widget=None if offered else forms.HiddenInput,
            **kwargs,
        )


class BalanceField(EquipmentField):
    """balance.js finds it by `data-balance`, and sets it to the connected balance."""

    model = Balance

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{"label": _("Balance"), **kwargs})

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return super().widget_attrs(widget) | {"data-balance": True}


class OvenField(EquipmentField):
    model = Oven

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{"label": _("Oven"), **kwargs})
