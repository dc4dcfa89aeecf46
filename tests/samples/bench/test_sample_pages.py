import pytest


@pytest.mark.parametrize(
    "url", ["/", "/samples/", "/runs/", "/samples/{pk}/", "/samples/labels/?sample={pk}"]
)
def test_a_page_names_the_sample(url, burned, analyst, client_of):
    assert burned.number in client_of(analyst).get(url.format(pk=burned.pk)).text


def test_the_form_holds_what_is_recorded(sample, analyst, client_of):
    assert 'value="0.50"' in client_of(analyst).get(f"/samples/{sample.pk}/edit/").text
