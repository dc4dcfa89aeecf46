from lab.api.views import Router

from .views import ImportFileViewSet, ImportProfileViewSet, ImportViewSet

router = Router()
router.register("imports", ImportViewSet)
router.register("import-files", ImportFileViewSet)
router.register("import-profiles", ImportProfileViewSet, "import-profile")
urlpatterns = router.urls
