from lab.api.views import Router

from . import certificates, equipment

router = Router()
router.register("balances", equipment.BalanceViewSet)
router.register("balance-checks", equipment.BalanceCheckViewSet)
router.register("ovens", equipment.OvenViewSet)
router.register("equipment-calibrations", equipment.EquipmentCalibrationViewSet)
router.register("certificates", certificates.CertificateViewSet)
urlpatterns = router.urls
