from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_token_parent"),
    ]

    operations = [
        migrations.AlterField(
            model_name="accountevent",
            name="kind",
            field=models.CharField(
                choices=[
                    ("signed-in", "Signed in"),
                    ("signed-out", "Signed out"),
                    ("timed-out", "Signed out after being idle"),
                    ("failed", "Wrong user name or password"),
                    ("wrong-code", "Wrong authenticator code"),
                    ("not-linked", "Refused: known to the identity provider, but not here"),
                    ("locked-out", "Locked out after repeated failures"),
                    ("unlocked", "Lock-out lifted"),
                    ("totp-added", "Authenticator app added"),
                    ("totp-removed", "Authenticator app removed"),
                    ("recovery-codes-made", "Recovery codes made"),
                    ("provider-linked", "Linked to the identity provider"),
                    ("provider-unlinked", "Link to the identity provider removed"),
                ],
                max_length=32,
                verbose_name="event",
            ),
        ),
        migrations.AlterField(
            model_name="token",
            name="name",
            field=models.CharField(
                help_text="The audit trail shows it beside each change.", max_length=100, verbose_name="name"
            ),
        ),
    ]
