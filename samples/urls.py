from django.urls import path

from . import review_urls
from .views import customers, drafts, labels, runs, samples, worklist

app_name = "samples"
urlpatterns = [
    path("", worklist.Worklist.as_view(), name="worklist"),
    path("drafts/state/", drafts.DraftState.as_view(), name="draft-state"),
    path("samples/", samples.SampleList.as_view(), name="sample-list"),
    path("samples/add/", samples.RegisterSample.as_view(), name="sample-add"),
    path("samples/paste/", samples.RegisterSample.as_view(), name="sample-paste"),
    path("samples/grid/", samples.SampleList.as_view(), name="grid"),
    path("samples/labels/", labels.Labels.as_view(), name="labels"),
    path("samples/submit/", worklist.SubmitSamples.as_view(), name="submit-many"),
    path("samples/<int:pk>/", samples.SamplePage.as_view(), name="sample"),
    path("samples/<int:pk>/edit/", samples.EditSample.as_view(), name="sample-edit"),
    path("samples/<int:pk>/analyses/", samples.EditAnalyses.as_view(), name="sample-analyses"),
    path("samples/<int:pk>/void/", samples.VoidSample.as_view(), name="sample-void"),
    path("samples/<int:pk>/runs/add/", samples.SamplePage.as_view(), name="run-add"),
    path("samples/<int:pk>/runs/next/", samples.SamplePage.as_view(), name="run-next"),
    path("runs/", runs.RunList.as_view(), name="run-list"),
    path("runs/<int:pk>/", runs.RunPage.as_view(), name="run"),
    path("runs/<int:pk>/discard/", runs.DiscardRun.as_view(), name="run-discard"),
    path("customers/", customers.CustomerList.as_view(), name="customer-list"),
    path("customers/add/", customers.AddCustomer.as_view(), name="customer-add"),
    path("customers/<int:pk>/", customers.CustomerPage.as_view(), name="customer"),
    path("customers/<int:pk>/edit/", customers.EditCustomer.as_view(), name="customer-edit"),
    *review_urls.urlpatterns,
]
