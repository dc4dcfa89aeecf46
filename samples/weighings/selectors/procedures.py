from django.db.models import QuerySet

from samples.weighings.models import Procedure


def procedures_in_use() -> QuerySet[Procedure]:
    return Procedure.objects.filter(in_use=True).order_by("quantity", "name")


def only_procedure(quantity: str) -> Procedure | None:
    """The laboratory's procedure for a quantity, if it has exactly one."""
    found = procedures_in_use().filter(quantity=quantity)[:2]
    return found[0] if len(found) == 1 else None
