from django.urls import path

from .views import issuing, reports, specifications

app_name = "reports"
urlpatterns = [
    path("reports/", reports.ReportList.as_view(), name="report-list"),
    path("reports/ready/", issuing.WaitingSamples.as_view(), name="waiting"),
    path("reports/issue/", issuing.IssueReport.as_view(), name="issue"),
    path("reports/<int:pk>/", reports.ReportPage.as_view(), name="report"),
    path("reports/<int:pk>/pdf/", reports.ReportPdf.as_view(), name="pdf"),
    path("reports/<int:pk>/html/", reports.ReportHtml.as_view(), name="html"),
    path("reports/<int:pk>/amend/", issuing.AmendReport.as_view(), name="amend"),
    path("reports/<int:pk>/withdraw/", issuing.WithdrawReport.as_view(), name="withdraw"),
    path("reports/<int:pk>/mail/", issuing.MailReport.as_view(), name="mail"),
    path("samples/<int:pk>/draft/", issuing.SampleDraft.as_view(), name="draft"),
    path("verify/<slug:key>/", reports.verify, name="verify"),
    path(
        "customers/<int:pk>/specifications/",
        specifications.SpecificationList.as_view(),
        name="specification-list",
    ),
    path(
        "customers/<int:pk>/specifications/add/",
        specifications.AddSpecification.as_view(),
        name="specification-add",
    ),
    path(
        "specifications/<int:pk>/edit/", specifications.EditSpecification.as_view(), name="specification-edit"
    ),
]
