from django.urls import include, path

from .models import Balance, Certificate, Oven
from .views import certificates, equipment, reading

log_for_balance = equipment.LogCalibration.as_view(queryset=Balance.objects.all())
log_for_oven = equipment.LogCalibration.as_view(queryset=Oven.objects.all())

patterns = [
    path("balances/add/", equipment.AddBalance.as_view(), name="balance-add"),
    path("balances/read/", reading.ReadPrintout.as_view(), name="read"),
    path("balances/<int:pk>/", equipment.BalancePage.as_view(), name="balance"),
    path("balances/<int:pk>/edit/", equipment.EditBalance.as_view(), name="balance-edit"),
    path("balances/<int:pk>/log/", log_for_balance, name="balance-log"),
    path("balances/<int:pk>/check/", equipment.AddCheck.as_view(), name="check-add"),
    path("balance-checks/<int:pk>/void/", equipment.VoidCheck.as_view(), name="check-void"),
    path("ovens/add/", equipment.AddOven.as_view(), name="oven-add"),
    path("ovens/<int:pk>/", equipment.OvenPage.as_view(), name="oven"),
    path("ovens/<int:pk>/edit/", equipment.EditOven.as_view(), name="oven-edit"),
    path("ovens/<int:pk>/log/", log_for_oven, name="oven-log"),
    path("calibrations/<int:pk>/void/", equipment.VoidCalibration.as_view(), name="calibration-void"),
    path("certificates/<int:pk>/", certificates.DownloadCertificate.as_view(), name="certificate"),
    path(
        "certificates/<int:pk>/replace/",
        certificates.ReplaceCertificate.as_view(),
        name="certificate-replace",
    ),
    *(
        path(
            f"{name.removeprefix('reference_')}s/<int:pk>/attach/",
            certificates.AttachCertificate.as_view(queryset=model._default_manager.all()),
            name=f"{name}-attach",
        )
        for name, model in Certificate.holder_models().items()
    ),
]

app_name = "balances"
urlpatterns = [path("equipment/", include(patterns))]
