from .views import Router

router = Router()
urlpatterns = router.urls
