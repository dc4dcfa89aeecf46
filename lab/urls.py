from django.urls import path

from .views import drafts, files, laboratory, methods, status, validation

app_name = "lab"
urlpatterns = [
    path("drafts/state/", drafts.DraftState.as_view(), name="draft-state"),
    path("settings/", laboratory.Settings.as_view(), name="settings"),
    path("settings/uncertainties/", laboratory.Uncertainties.as_view(), name="uncertainties"),
    path("status/", status.SystemStatus.as_view(), name="status"),
    path("methods/", methods.MethodList.as_view(), name="method-list"),
    path("methods/<slug:key>/", methods.MethodPage.as_view(), name="method"),
    path("methods/<slug:key>/edit/", methods.EditMethod.as_view(), name="method-edit"),
    path("validation/", validation.Validation.as_view(), name="validation"),
    path("files/<int:pk>/", files.FileDownload.as_view(), name="file"),
]
