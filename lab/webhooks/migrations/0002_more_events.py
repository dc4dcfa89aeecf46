import django.contrib.postgres.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("webhooks", "0001_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="webhook",
            name="events",
            field=django.contrib.postgres.fields.ArrayField(
                base_field=models.CharField(
                    choices=[
                        ("report.issued", "Report issued"),
                        ("report.replaced", "Report replaced"),
                        ("report.withdrawn", "Report withdrawn"),
                        ("calibration.due", "Calibration due"),
                        ("check.failed", "Check failed"),
                        ("calibration.withdrawn", "Calibration withdrawn"),
                        ("sample.approved", "Sample approved"),
                        ("sample.reopened", "Sample reopened"),
                        ("nonconformity.opened", "Nonconformity opened"),
                        ("nonconformity.decided", "Decision on a nonconformity"),
                        ("nonconformity.closed", "Nonconformity closed"),
                    ],
                    max_length=32,
                ),
                size=None,
                verbose_name="events",
            ),
        ),
    ]
