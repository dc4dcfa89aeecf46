from typing import Any

from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from lab.models import User
from lab.services import require


class RolePermission(BasePermission):
    """Asks for the view's `permission`, or its `write_permission` for a change, before the body is read."""

    def has_permission(self, request: Request, view: Any) -> bool:
        if not isinstance(request.user, User):
            return False
        require(request.user, view.permission if request.method in SAFE_METHODS else view.write_permission)
        return True
