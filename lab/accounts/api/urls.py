from django.urls import path

from lab.api.views import Router

from .people import AccountViewSet, PersonViewSet
from .tokens import TokenViewSet

router = Router()
router.register("users", PersonViewSet, "user")
router.register("tokens", TokenViewSet, "token")

urlpatterns = [
    path("me/", AccountViewSet.as_view({"get": "retrieve", "patch": "partial_update"}), name="me"),
    path("me/password/", AccountViewSet.as_view({"post": "password"}), name="my-password"),
    *router.urls,
]
