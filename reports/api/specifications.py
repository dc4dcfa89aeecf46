from lab.api.serializers import RECORD_FIELDS, RecordSerializer
from lab.api.views import RecordViewSet
from lab.roles import Permission
from reports.models import Specification
from reports.services.specifications import add_specification, update_specification


class SpecificationSerializer(RecordSerializer):
    """It needs `minimum`, `maximum` or both."""

    class Meta:
        model = Specification
        fields = [
            *RECORD_FIELDS,
            *("customer", "name", "fuel", "kind", "basis", "unit", "minimum", "maximum", "rule", "is_active"),
        ]


class SpecificationViewSet(RecordViewSet):
    """Customers' limits on a value. Each new report states whether those in force are met."""

    queryset = Specification.objects.all()
    serializer_class = SpecificationSerializer
    filterset_fields = ["customer", "is_active"]
    write_permission = Permission.APPROVE
    create_service = staticmethod(add_specification)
    update_service = staticmethod(update_specification)
