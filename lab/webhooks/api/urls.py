from lab.api.views import Router

from .webhooks import DeliveryViewSet, WebhookViewSet

router = Router()
router.register("webhooks", WebhookViewSet, "webhook")
router.register("webhook-deliveries", DeliveryViewSet, "delivery")

urlpatterns = router.urls
