from lab.models import User
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import service

from .tasks import verify_trail


@service(Permission.AUDIT)
def request_verification(*, by: User) -> None:
    enqueue(verify_trail)
