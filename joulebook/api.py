"""The routes under /api/v1/."""

from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from joulebook.search.api import SearchView

app_name = "api"
urlpatterns = [
    path("", include("samples.api.urls")),  # routes are tried in turn, and these are asked for most
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
    path("search/", SearchView.as_view(), name="search"),
    path("", include("lab.api.urls")),
    path("", include("lab.accounts.api.urls")),
    path("", include("lab.audit.api.urls")),
    path("", include("lab.webhooks.api.urls")),
    path("", include("calibration.api.urls")),
    path("", include("calibration.quality.api.urls")),
    path("", include("calibration.balances.api.urls")),
    path("", include("samples.imports.api.urls")),
    path("", include("samples.weighings.api.urls")),
    path("", include("reports.api.urls")),
    path("", include("qa.api.urls")),
]
