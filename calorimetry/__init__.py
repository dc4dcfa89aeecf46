"""The science of bomb calorimetry in plain Python: no Django, no database, no clock."""

from calorimetry.choices import *  # noqa: F403
from calorimetry.errors import InputError  # noqa: F401
from calorimetry.findings import Finding, make_finding  # noqa: F401
from calorimetry.inputs.case import Case, InputUncertainties  # noqa: F401
from calorimetry.inputs.fields import FieldInfo, describe  # noqa: F401
from calorimetry.methods import METHODS, Limits, Method  # noqa: F401
from calorimetry.text import gettext_noop  # noqa: F401
from calorimetry.units import UNITS, from_unit, reported, to_standard_unit, to_unit  # noqa: F401
