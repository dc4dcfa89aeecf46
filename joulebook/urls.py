from django.urls import include, path

from joulebook.search.views import Search

urlpatterns = [
    path("api/v1/", include("joulebook.api")),
    path("search/", Search.as_view(), name="search"),
    path("", include("lab.urls")),
    path("", include("lab.accounts.urls")),
    path("", include("lab.audit.urls")),
    path("", include("lab.webhooks.urls")),
    path("", include("calibration.urls")),
    path("", include("calibration.quality.urls")),
    path("", include("calibration.balances.urls")),
    path("", include("samples.urls")),
    path("", include("samples.imports.urls")),
    path("", include("samples.weighings.urls")),
    path("", include("reports.urls")),
    path("", include("qa.urls")),
]

handler404 = "lab.views.errors.not_found"
handler500 = "lab.views.errors.server_error"
