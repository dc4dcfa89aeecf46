from django.urls import path

from .views import comparisons, dashboard, impact

app_name = "desk"
urlpatterns = [
    path("quality/", dashboard.DashboardPage.as_view(), name="dashboard"),
    path("quality/touched/<slug:kind>/<int:pk>/", impact.ImpactPage.as_view(), name="impact"),
    path("checks/duplicates/", dashboard.DuplicatesPage.as_view(), name="duplicates"),
    path("comparisons/", comparisons.ComparisonList.as_view(), name="comparison-list"),
    path("samples/<int:pk>/compare/", comparisons.AddComparison.as_view(), name="comparison-add"),
    path("comparisons/<int:pk>/void/", comparisons.VoidComparison.as_view(), name="comparison-void"),
]
