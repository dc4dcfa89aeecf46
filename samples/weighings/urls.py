from django.urls import path

from .views import procedures, trays, weighings

app_name = "weighings"
urlpatterns = [
    path("weighings/", trays.TrayList.as_view(), name="tray-list"),
    path("weighings/trays/add/", trays.StartTray.as_view(), name="tray-add"),
    path("weighings/trays/<int:pk>/", trays.TrayPage.as_view(), name="tray"),
    path("weighings/trays/<int:pk>/edit/", trays.EditTray.as_view(), name="tray-edit"),
    path("weighings/trays/<int:pk>/finish/", trays.FinishTray.as_view(), name="tray-finish"),
    path("weighings/<int:pk>/", weighings.WeighingPage.as_view(), name="weighing"),
    path("weighings/<int:pk>/edit/", weighings.EditWeighing.as_view(), name="weighing-edit"),
    path("weighings/<int:pk>/value/", weighings.SaveValue.as_view(), name="weighing-value"),
    path("weighings/<int:pk>/discard/", weighings.DiscardWeighing.as_view(), name="weighing-discard"),
    path("weighings/<int:pk>/another/", trays.AnotherDish.as_view(), name="weighing-another"),
    path("weighings/procedures/", procedures.ProcedureList.as_view(), name="procedure-list"),
    path("weighings/procedures/add/", procedures.AddProcedure.as_view(), name="procedure-add"),
    path(
        "weighings/procedures/<int:pk>/revise/", procedures.ReviseProcedure.as_view(), name="procedure-revise"
    ),
    path(
        "weighings/procedures/<int:pk>/retire/", procedures.RetireProcedure.as_view(), name="procedure-retire"
    ),
]
