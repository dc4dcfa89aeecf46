from lab.api.views import Router

from .procedures import ProcedureViewSet
from .weighings import WeighingViewSet

router = Router()
router.register("weighings", WeighingViewSet)
router.register("procedures", ProcedureViewSet)
urlpatterns = router.urls
