from typing import Any

from lab.models import User
from lab.roles import Permission
from lab.services import change, create, lock, service
from samples.models import Customer


@service(Permission.RECORD)
def add_customer(*, by: User, **fields: Any) -> Customer:
    return create(Customer(**fields))


@service(Permission.RECORD)
def update_customer(customer: Customer, *, by: User, revision: int | None = None, **changes: Any) -> Customer:
    return change(lock(customer, revision), changes)
