from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("lab", "0001_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="signature",
            name="meaning",
            field=models.CharField(
                choices=[
                    ("sample-approved", "Results approved"),
                    ("nonconformity-decided", "Decision on a nonconformity"),
                    ("calibration-accepted", "Calibration accepted"),
                ],
                max_length=32,
                verbose_name="meaning",
            ),
        ),
    ]
