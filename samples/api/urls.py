from django.urls import path

from lab.api.views import Router

from .bench import BenchViewSet
from .customers import CustomerViewSet
from .runs import RunViewSet
from .samples import SampleViewSet

router = Router()
router.register("customers", CustomerViewSet)
router.register("samples", SampleViewSet)
router.register("runs", RunViewSet)
urlpatterns = [
    path("worklist/", BenchViewSet.as_view({"get": "worklist"}), name="worklist"),
    path("samples/paste/", BenchViewSet.as_view({"post": "paste"}), name="sample-paste"),
    path("samples/<int:pk>/advice/", BenchViewSet.as_view({"get": "advice"}), name="sample-advice"),
    *router.urls,
]
