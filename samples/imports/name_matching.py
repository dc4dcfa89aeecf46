"""Finds a row's customer and method by what a spreadsheet calls them."""

from collections import defaultdict

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.methods import current_methods
from lab.tabular.errors import quoted
from lab.tabular.units import words
from samples.models import Customer


class Names:
    """`chosen` is what the person chose for all rows."""

    def __init__(self) -> None:
        self.customers: dict[str, list[Customer]] = defaultdict(list)
        for customer in Customer.objects.filter(in_use=True):
            self.customers[customer.name.casefold()].append(customer)
        self.methods = [(_spelling(name), m.key) for m in current_methods() for name in (m.key, str(m))]

    def customer(self, name: str | None, chosen: Customer | None) -> Customer:
        found = self.customers[name.casefold()] if name else []
        if chosen and (not name or chosen in found):
            return chosen
        if len(found) == 1:
            return found[0]
        if not name:
            message = _("This row names no customer. Choose one for all rows.")
        elif found:
            message = _("Several customers are called “%(name)s”. Choose one for all rows.") % {"name": name}
        else:
            message = _("No customer in use is called %(name)s. Add the customer, then check again.")
            message %= {"name": quoted(name)}
        raise ValidationError({"customer": message})

    def method(self, name: str | None, chosen: str | None) -> str:
        """A name may be cut short, as `CANMET` is, if it fits one method. Any other is left as it is."""
        if not name:
            if not chosen:
                raise ValidationError({"method": _("This row names no method. Choose one for all rows.")})
            return chosen
        said = _spelling(name)
        exact = {key for spelling, key in self.methods if spelling == said}
        fitting = exact or {key for spelling, key in self.methods if spelling[: len(said)] == said}
        return fitting.pop() if len(fitting) == 1 else name


def _spelling(name: str) -> list[str]:
    return words(name.casefold().replace("гост", "gost"))
