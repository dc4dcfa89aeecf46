from lab.api.views import Router

from .bombs import PairViewSet, ReminderViewSet
from .checks import CheckViewSet

router = Router()
router.register("checks", CheckViewSet, "check")
router.register("pairs", PairViewSet, "pair")
router.register("reminders", ReminderViewSet)
urlpatterns = router.urls
