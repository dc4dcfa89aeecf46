from django.urls import path

from lab.api.views import Router

from .entries import EntryViewSet, HistoryViewSet, VerificationViewSet

router = Router()
router.register("audit/verifications", VerificationViewSet, "verification")
router.register("audit", EntryViewSet, "audit")

urlpatterns = [
    path(
        "history/<str:table_name>/<int:record_id>/", HistoryViewSet.as_view({"get": "list"}), name="history"
    ),
    *router.urls,
]
