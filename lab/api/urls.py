from django.urls import path, register_converter

from . import slashes
from .calculation import CalculationViewSet, ValidationViewSet
from .laboratory import FileViewSet, LaboratoryViewSet, LogoViewSet
from .methods import MethodViewSet
from .views import Router

register_converter(slashes.WithoutSlash, "without_slash")

router = Router()
router.register("methods", MethodViewSet, "method")
router.register("files", FileViewSet, "file")

urlpatterns = [
    path("calculate/", CalculationViewSet.as_view({"post": "create"}), name="calculate"),
    path("validation/", ValidationViewSet.as_view({"get": "retrieve"}), name="validation"),
    path(
        "laboratory/",
        LaboratoryViewSet.as_view({"get": "retrieve", "patch": "partial_update"}),
        name="laboratory",
    ),
    path("laboratory/logo/", LogoViewSet.as_view({"put": "update", "delete": "destroy"}), name="logo"),
    *router.urls,
    path("<without_slash:route>", slashes.refuse),
]
