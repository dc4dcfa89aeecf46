from lab.api.views import Router

from . import equipment, firings, series

router = Router()
router.register("calorimeters", equipment.CalorimeterViewSet)
router.register("bombs", equipment.BombViewSet)
router.register("equipment-events", equipment.EquipmentEventViewSet)
router.register("reference-materials", equipment.ReferenceMaterialViewSet)
router.register("calibrations", series.CalibrationViewSet)
router.register("calibration-runs", series.CalibrationRunViewSet)
router.register("traces", firings.TraceViewSet)
urlpatterns = router.urls
