import pytest
from django.core.exceptions import ValidationError

from samples.imports.name_matching import Names
from samples.services.customers import add_customer


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("ISO 1928:2020", "iso-1928"),
        ("astm e711", "astm-e711"),
        ("CANMET", "canmet-78-59"),
        ("ГОСТ 33106-2014", "gost-33106"),
        ("ISO 1928:2025", "ISO 1928:2025"),
        ("ISO 192", "ISO 192"),
        ("-", "-"),
    ],
)
def test_a_method_is_found_by_its_name_but_another_edition_is_not(analyst, name, key):
    assert Names().method(name, "en-14918") == key


def test_the_chosen_customer_serves_unnamed_rows_and_tells_namesakes_apart(analyst, customer):
    namesake = add_customer(by=analyst, name=customer.name)
    names = Names()
    assert names.customer(None, customer) == customer
    assert names.customer(customer.name.upper(), namesake) == namesake
    with pytest.raises(ValidationError, match="Several customers"):
        names.customer(customer.name, None)
    with pytest.raises(ValidationError, match="No customer in use is called"):
        names.customer("Nobody", customer)
