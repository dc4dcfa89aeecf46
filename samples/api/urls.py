from lab.api.views import Router

from .customers import CustomerViewSet
from .samples import SampleViewSet

router = Router()
router.register("customers", CustomerViewSet)
router.register("samples", SampleViewSet)
urlpatterns = router.urls
