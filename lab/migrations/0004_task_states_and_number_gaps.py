import django.db.models.functions.datetime
import django.utils.timezone
from django.db import migrations, models

import lab.db.triggers


class Migration(migrations.Migration):
    dependencies = [
        ("lab", "0003_method_constants"),
    ]

    operations = [
        migrations.CreateModel(
            name="TaskState",
            fields=[
                ("name", models.TextField(primary_key=True, serialize=False)),
                ("known_since", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                ("succeeded_at", models.DateTimeField(null=True)),
                ("remark", models.TextField(db_default="")),
                ("attempts", models.PositiveIntegerField(db_default=0)),
                ("queued_at", models.DateTimeField(null=True)),
                ("mail_due_at", models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="NumberGap",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "created_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, editable=False, verbose_name="created"
                    ),
                ),
                (
                    "updated_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, editable=False, verbose_name="changed"
                    ),
                ),
                ("revision", models.PositiveIntegerField(default=1, editable=False, verbose_name="revision")),
                ("first", models.CharField(max_length=40, verbose_name="first number")),
                ("last", models.CharField(max_length=40, verbose_name="last number")),
            ],
            options={
                "verbose_name": "gap in the numbering",
                "constraints": [
                    lab.db.triggers.Audited(name="lab_numbergap_audited"),
                    lab.db.triggers.Immutable(name="lab_numbergap_immutable"),
                ],
            },
        ),
    ]
