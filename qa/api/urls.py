from django.urls import path

from lab.api.views import Router

from . import impact
from .comparisons import ComparisonViewSet
from .dashboard import DashboardView, DuplicatesView
from .nonconformities import NonconformityViewSet

router = Router()
router.register("comparisons", ComparisonViewSet)
router.register("nonconformities", NonconformityViewSet)
router.register("checks", impact.CheckImpactViewSet, "check-impact")
router.register("calibrations", impact.CalibrationImpactViewSet, "calibration-impact")
router.register("reference-materials", impact.LotImpactViewSet, "lot-impact")
urlpatterns = [
    path("dashboard/", DashboardView.as_view(), name="dashboard"),
    path("duplicates/", DuplicatesView.as_view(), name="duplicates"),
    *router.urls,
]
