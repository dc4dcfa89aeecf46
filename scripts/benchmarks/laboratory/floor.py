"""The floor: a Django REST framework view with no sign-in, no rules and no audit trail.

It runs on the laboratory's database, under gunicorn with the site's own options.
"""

import sys

import django
import environ
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path

settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": {**environ.Env().db("DATABASE_URL"), "CONN_MAX_AGE": 600}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_PERMISSION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
    ROOT_URLCONF=__name__,
    SECRET_KEY="signs nothing",
)
django.setup()

from rest_framework import generics, serializers  # noqa: E402  (it reads the settings)

from joulebook.management.commands.web import Site, site_options  # noqa: E402


class Row(models.Model):
    id = models.BigAutoField(primary_key=True)
    created_at = models.DateTimeField(auto_now_add=True)
    description = models.CharField(max_length=300)
    method = models.CharField(max_length=40)
    received_on = models.DateField()
    mass_g = models.DecimalField(max_digits=8, decimal_places=4)
    rise_k = models.DecimalField(max_digits=8, decimal_places=4)
    gross_j_g = models.FloatField()

    class Meta:
        app_label = "floor"

    def __str__(self) -> str:
        return self.description


class RowSerializer(serializers.ModelSerializer[Row]):
    class Meta:
        model = Row
        fields = "__all__"


class Rows(generics.ListCreateAPIView):
    queryset = Row.objects.order_by("-id")[:50]
    serializer_class = RowSerializer


class Floor(Site):
    def load(self) -> object:
        return get_wsgi_application()


urlpatterns = [path("rows/", Rows.as_view())]

if __name__ == "__main__":
    if Row._meta.db_table not in connection.introspection.table_names():
        with connection.schema_editor() as editor:
            editor.create_model(Row)
    connection.close()
    Floor(site_options(sys.argv[1])).run()
