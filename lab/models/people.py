from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited
from lab.roles import GRANTED_TO, Permission, Role

from .base import Record


class People(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username__iexact=username)


class User(Record, AbstractBaseUser):
    """A person, or another system. In a small laboratory one person holds several roles."""

    username = models.CharField(
        _("user name"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    full_name = models.CharField(
        _("full name"), max_length=150, help_text=_("As it appears on signed reports.")
    )
    email = models.EmailField(_("email address"), blank=True)
    roles = ArrayField(models.CharField(max_length=16, choices=Role), verbose_name=_("roles"))
    language = models.CharField(_("language"), max_length=8, choices=settings.LANGUAGES, blank=True)
    is_active = models.BooleanField(_("active"), default=True)

    objects = People()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        verbose_name = _("person")
        constraints = [Audited(ignored=["last_login"], digested=["password"])]

    def __str__(self) -> str:
        return self.full_name or self.username

    @property
    def role_names(self) -> str:
        return ", ".join(str(role.label) for role in Role if role in self.roles)

    def may(self, permission: Permission) -> bool:
        return self.is_active and not GRANTED_TO[permission].isdisjoint(self.roles)
