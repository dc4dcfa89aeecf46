from lab.api.views import Router

from .customers import CustomerViewSet

router = Router()
router.register("customers", CustomerViewSet)
urlpatterns = router.urls
