from lab.api.views import Router

from .checks import CheckViewSet
from .pairs import PairViewSet, ReminderViewSet

router = Router()
router.register("checks", CheckViewSet, "check")
router.register("pairs", PairViewSet, "pair")
router.register("reminders", ReminderViewSet)
urlpatterns = router.urls
