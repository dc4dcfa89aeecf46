from lab.api.views import Router

from .firings import TraceViewSet

router = Router()
router.register("traces", TraceViewSet)
urlpatterns = router.urls
