from typing import Any

from lab.models import User
from lab.roles import Permission
from lab.services import change, create, lock, service
from reports.models import Specification


@service(Permission.APPROVE)
def add_specification(*, by: User, **fields: Any) -> Specification:
    return create(Specification(**fields))


@service(Permission.APPROVE)
def update_specification(
    specification: Specification, *, by: User, revision: int | None = None, **changes: Any
) -> Specification:
    """Reports already issued keep the limits that they were judged by."""
    return change(lock(specification, revision), changes)
