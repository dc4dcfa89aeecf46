"""Forms as a browser sends them."""

from django import forms

RUN = {
    "mass_g": "1.0000",
    "rise_k": "2.5000",
    "fuse_j": "50",
    "ignition_j": "0",
    "acid_route": "nitric",
    "nitric_j": "30",
}


def as_shown(page):
    """What the page's form would send if nothing were typed."""
    values = {
        field.html_name: field.value()
        for field in page.context["form"]
        if not isinstance(field.field, forms.FileField)
    }
    return {name: value for name, value in values.items() if value not in (None, False)} | {
        "draft": page.context["token"]
    }


def fill_in(client, url, typed, to=None, **options):
    return client.post(to or url, as_shown(client.get(url)) | typed, **options)


def plain(page):
    """Its text, with thousands unspaced."""
    return page.text.replace("\u202f", "")
