from django.urls import path

from .views import comparisons

app_name = "desk"
urlpatterns = [
    path("comparisons/", comparisons.ComparisonList.as_view(), name="comparison-list"),
    path("samples/<int:pk>/compare/", comparisons.AddComparison.as_view(), name="comparison-add"),
    path("comparisons/<int:pk>/void/", comparisons.VoidComparison.as_view(), name="comparison-void"),
]
