from django.db import migrations

# The function runs with its owner's rights, so its search path stays fixed: on the schema that holds it.
FOLLOW_THE_SCHEMA = """
DO $$ BEGIN
    EXECUTE format('ALTER FUNCTION lab_record_change SET search_path = pg_catalog, %I, pg_temp', current_schema());
END $$
"""


class Migration(migrations.Migration):
    dependencies = [("lab", "0004_task_states_and_number_gaps")]

    operations = [migrations.RunSQL([FOLLOW_THE_SCHEMA], migrations.RunSQL.noop)]
