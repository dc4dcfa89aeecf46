from django.urls import path

from . import review_urls
from .views import analyses, batches, customers, firing, labels, runs, samples, worklist

app_name = "samples"
urlpatterns = [
    path("", worklist.Worklist.as_view(), name="worklist"),
    path("samples/", samples.SampleList.as_view(), name="sample-list"),
    path("samples/add/", samples.RegisterSample.as_view(), name="sample-add"),
    path("samples/paste/", batches.PasteSamples.as_view(), name="sample-paste"),
    path("samples/grid/", analyses.Grid.as_view(), name="grid"),
    path("samples/grid/check/", analyses.CheckGridRow.as_view(), name="grid-check"),
    path("samples/check/", analyses.CheckAnalyses.as_view(), name="analyses-check"),
    path("samples/labels/", labels.Labels.as_view(), name="labels"),
    path("samples/submit/", worklist.SubmitSamples.as_view(), name="submit-many"),
    path("samples/<int:pk>/", samples.SamplePage.as_view(), name="sample"),
    path("samples/<int:pk>/edit/", samples.EditSample.as_view(), name="sample-edit"),
    path("samples/<int:pk>/analyses/", samples.EditAnalyses.as_view(), name="sample-analyses"),
    path("samples/<int:pk>/void/", samples.VoidSample.as_view(), name="sample-void"),
    path("samples/<int:pk>/runs/add/", firing.RecordRun.as_view(), name="run-add"),
    path("samples/<int:pk>/runs/add/preview/", firing.RecordRun.as_view(only_previews=True)),
    path("samples/<int:pk>/runs/next/", firing.NextRun.as_view(), name="run-next"),
    path("samples/<int:pk>/advice/", firing.Advice.as_view(), name="advice"),
    path("runs/", runs.RunList.as_view(), name="run-list"),
    path("runs/<int:pk>/", runs.RunPage.as_view(), name="run"),
    path("runs/<int:pk>/edit/", firing.EditRun.as_view(), name="run-edit"),
    path("runs/<int:pk>/edit/preview/", firing.EditRun.as_view(only_previews=True)),
    path("runs/<int:pk>/periods/", runs.CorrectPeriods.as_view(), name="run-periods"),
    path("runs/<int:pk>/calibration/", runs.ChooseCalibration.as_view(), name="run-calibration"),
    path("runs/<int:pk>/discard/", runs.DiscardRun.as_view(), name="run-discard"),
    path("customers/", customers.CustomerList.as_view(), name="customer-list"),
    path("customers/add/", customers.AddCustomer.as_view(), name="customer-add"),
    path("customers/<int:pk>/", customers.CustomerPage.as_view(), name="customer"),
    path("customers/<int:pk>/edit/", customers.EditCustomer.as_view(), name="customer-edit"),
    path("customers/<int:pk>/usual/", customers.UsualValues.as_view(), name="customer-usual"),
    *review_urls.urlpatterns,
]
