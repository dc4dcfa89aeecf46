from datetime import date

import pytest
from django.core.files.base import ContentFile

from samples.imports.importing.batch import process
from samples.imports.services import start_import
from tests.support import records


@pytest.fixture
def bring(analyst):
    """`bring({name: text}, **instructions)`: an import, after the worker has had it."""

    def run(files, confirm=True, **instructions):
        uploads = [
            ContentFile(data.encode() if isinstance(data, str) else data, name)
            for name, data in files.items()
        ]
        batch = start_import(by=analyst, files=uploads, confirm=confirm, **instructions)
        process(batch.pk)
        batch.refresh_from_db()
        return batch

    return run


@pytest.fixture
def coal(analyst, customer, bomb):
    """The sample that the example files call C-17. Its bomb has had an ε of 10 000 J/K since March 2024."""
    records.make_calibration(bomb, valid_from=date(2024, 3, 1), due_on=date(2024, 8, 1))
    return records.make_sample(analyst, customer, customer_reference="C-17", received_on=date(2024, 3, 1))
