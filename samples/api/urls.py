from lab.api.views import Router

from .customers import CustomerViewSet
from .runs import RunViewSet
from .samples import SampleViewSet

router = Router()
router.register("customers", CustomerViewSet)
router.register("samples", SampleViewSet)
router.register("runs", RunViewSet)
urlpatterns = router.urls
