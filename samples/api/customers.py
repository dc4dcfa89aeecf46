from lab.api.serializers import RECORD_FIELDS, RecordSerializer
from lab.api.views import RecordViewSet
from samples.models import Customer
from samples.services.customers import add_customer, update_customer


class CustomerSerializer(RecordSerializer):
    class Meta:
        model = Customer
        fields = [*RECORD_FIELDS, "name", "code", "address", "contact", "in_use"]
        fields += ["report_unit", "report_language", "report_emails", "ordered_kind", "ordered_basis"]


class CustomerViewSet(RecordViewSet):
    """Those who send samples and receive reports."""

    queryset = Customer.objects.all()
    serializer_class = CustomerSerializer
    filterset_fields = ["name", "code", "in_use"]
    create_service = staticmethod(add_customer)
    update_service = staticmethod(update_customer)
