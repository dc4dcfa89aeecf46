from django.urls import path

from .views import comparisons, dashboard, impact, nonconformities

app_name = "desk"
urlpatterns = [
    path("quality/", dashboard.DashboardPage.as_view(), name="dashboard"),
    path("quality/touched/<slug:kind>/<int:pk>/", impact.ImpactPage.as_view(), name="impact"),
    path("checks/duplicates/", dashboard.DuplicatesPage.as_view(), name="duplicates"),
    path("comparisons/", comparisons.ComparisonList.as_view(), name="comparison-list"),
    path("proficiency-tests/", comparisons.ProficiencyTests.as_view(), name="proficiency-tests"),
    path("samples/<int:pk>/compare/", comparisons.AddComparison.as_view(), name="comparison-add"),
    path("comparisons/<int:pk>/void/", comparisons.VoidComparison.as_view(), name="comparison-void"),
    path("nonconformities/", nonconformities.NonconformityList.as_view(), name="nonconformity-list"),
    path("nonconformities/add/", nonconformities.OpenNonconformity.as_view(), name="nonconformity-add"),
    path("nonconformities/<int:pk>/", nonconformities.NonconformityPage.as_view(), name="nonconformity"),
    path("nonconformities/<int:pk>/edit/", nonconformities.RecordCause.as_view(), name="nonconformity-edit"),
    path("nonconformities/<int:pk>/close/", nonconformities.Close.as_view(), name="nonconformity-close"),
    path(
        "nonconformities/<int:pk>/samples/",
        nonconformities.AddSamples.as_view(),
        name="nonconformity-samples",
    ),
]
