from typing import Any

from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from lab.models import Laboratory, User
from lab.roles import Permission


def laboratory(request: HttpRequest) -> dict[str, Any]:
    """`laboratory`, and `may.record`, `may.approve` and so on for showing only the buttons that work."""
    user = getattr(request, "user", None)
    may = {permission.value: isinstance(user, User) and user.may(permission) for permission in Permission}
    return {"laboratory": SimpleLazyObject(Laboratory.current), "may": may}
