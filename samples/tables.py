import django_tables2

from lab.columns import Column
from samples.models import Customer


class CustomerTable(django_tables2.Table):
    name = Column(linkify=True)

    class Meta:
        model = Customer
        fields = ["name", "contact", "report_unit"]
        order_by = "name"
