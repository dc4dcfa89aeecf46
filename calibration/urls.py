from django.urls import include, path

from .models import Bomb, Calorimeter
from .views import equipment, firings, materials, runs, series, setup

log_for_bomb = equipment.AddEvent.as_view(queryset=Bomb.objects.all())
log_for_calorimeter = equipment.AddEvent.as_view(queryset=Calorimeter.objects.all())

equipment_patterns = [
    path("", equipment.Equipment.as_view(), name="equipment"),
    path("calorimeters/add/", equipment.AddCalorimeter.as_view(), name="calorimeter-add"),
    path("calorimeters/<int:pk>/", equipment.CalorimeterPage.as_view(), name="calorimeter"),
    path("calorimeters/<int:pk>/edit/", equipment.EditCalorimeter.as_view(), name="calorimeter-edit"),
    path(
        "calorimeters/<int:pk>/corrections/",
        equipment.StateCorrections.as_view(),
        name="calorimeter-corrections",
    ),
    path("calorimeters/<int:pk>/log/", log_for_calorimeter, name="calorimeter-log"),
    path("bombs/add/", equipment.AddBomb.as_view(), name="bomb-add"),
    path("bombs/notice/", firings.BombNotice.as_view(), name="bomb-notice"),
    path("bombs/<int:pk>/", equipment.BombPage.as_view(), name="bomb"),
    path("bombs/<int:pk>/edit/", equipment.EditBomb.as_view(), name="bomb-edit"),
    path("bombs/<int:pk>/log/", log_for_bomb, name="bomb-log"),
    path("bombs/<int:pk>/condition/", runs.AddConditioningRun.as_view(), name="conditioning-add"),
    path("log/<int:pk>/void/", equipment.VoidEvent.as_view(), name="event-void"),
    path("materials/add/", materials.AddLot.as_view(), name="lot-add"),
    path("materials/add-fuel/", materials.AddCertifiedFuel.as_view(), name="fuel-add"),
    path("materials/<int:pk>/", materials.MaterialPage.as_view(), name="material"),
    path("materials/<int:pk>/edit/", materials.EditMaterial.as_view(), name="material-edit"),
    path("materials/<int:pk>/recall/", materials.RecallMaterial.as_view(), name="material-recall"),
]
calibration_patterns = [
    path("", series.CalibrationList.as_view(), name="calibration-list"),
    path("add/", series.BeginSeries.as_view(), name="calibration-add"),
    path("add-existing/", series.EnterExisting.as_view(), name="existing-add"),
    path("<int:pk>/", series.CalibrationPage.as_view(), name="calibration"),
    path("<int:pk>/edit/", series.EditSeries.as_view(), name="calibration-edit"),
    path("<int:pk>/sheet/", series.Sheet.as_view(), name="sheet"),
    path("<int:pk>/cause/", series.RecordCause.as_view(), name="cause"),
    path("<int:pk>/accept/", series.Accept.as_view(), name="accept"),
    path("<int:pk>/fail/", series.FailSeries.as_view(), name="fail"),
    path("<int:pk>/withdraw/", series.Withdraw.as_view(), name="withdraw"),
    path("<int:pk>/range/", series.SetRange.as_view(), name="range"),
    path("<int:pk>/runs/add/", runs.AddRun.as_view(), name="run-add"),
    path("runs/<int:pk>/", runs.RunPage.as_view(), name="run"),
    path("runs/<int:pk>/edit/", runs.EditRun.as_view(), name="run-edit"),
    path("runs/<int:pk>/periods/", runs.RunPeriods.as_view(), name="run-periods"),
    path("runs/<int:pk>/exclude/", runs.ExcludeRun.as_view(), name="run-exclude"),
    path("runs/<int:pk>/restore/", runs.RestoreRun.as_view(), name="run-restore"),
]

app_name = "calibration"
urlpatterns = [
    path("set-up/", setup.Setup.as_view(), name="setup"),
    path("equipment/", include(equipment_patterns)),
    path("calibrations/", include(calibration_patterns)),
]
