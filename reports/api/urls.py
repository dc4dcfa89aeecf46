from lab.api.views import Router

from .reports import ReportViewSet
from .specifications import SpecificationViewSet

router = Router()
router.register("reports", ReportViewSet)
router.register("specifications", SpecificationViewSet)
urlpatterns = router.urls
