from django.urls import path

from . import views

app_name = "webhooks"
urlpatterns = [
    path("webhooks/", views.WebhookList.as_view(), name="webhook-list"),
    path("webhooks/add/", views.AddWebhook.as_view(), name="webhook-add"),
    path("webhooks/<int:pk>/", views.WebhookPage.as_view(), name="webhook"),
    path("webhooks/<int:pk>/edit/", views.EditWebhook.as_view(), name="webhook-edit"),
    path("webhooks/<int:pk>/secret/", views.ReplaceSecret.as_view(), name="webhook-secret"),
    path("webhooks/<int:pk>/test/", views.SendTest.as_view(), name="webhook-test"),
    path("webhooks/<int:pk>/resend/<int:delivery>/", views.Resend.as_view(), name="resend"),
]
