from lab.api.views import Router

from .comparisons import ComparisonViewSet

router = Router()
router.register("comparisons", ComparisonViewSet)
urlpatterns = router.urls
