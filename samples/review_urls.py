from django.urls import path

from .views import review, sheets

urlpatterns = [
    path("review/", review.ReviewQueue.as_view(), name="review-queue"),
    path("review/several/", review.ApproveSeveral.as_view(), name="approve-several"),
    path("review/<int:pk>/", review.Review.as_view(), name="review"),
    path("review/<int:pk>/send-back/", review.SendBack.as_view(), name="send-back"),
    path("samples/<int:pk>/submit/", review.Submit.as_view(), name="submit"),
    path("samples/<int:pk>/reopen/", review.Reopen.as_view(), name="reopen"),
    path("samples/<int:pk>/sheet/", sheets.SampleSheet.as_view(), name="sheet"),
    path("samples/<int:pk>/uncertainty/", sheets.Uncertainty.as_view(), name="uncertainty"),
]
