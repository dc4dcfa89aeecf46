"""The standards. Each is one module here that defines `STANDARD`; nothing else needs to name it."""

from importlib import import_module
from pkgutil import iter_modules

from calorimetry.standards.definition import Standard


def load_standards() -> dict[str, Standard]:
    """By family, in the order in which people are offered them."""
    modules = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
    found = [module.STANDARD for module in modules if hasattr(module, "STANDARD")]
    for names in ([each.family for each in found], [key for each in found for key in each.designations]):
        if repeated := {name for name in names if names.count(name) > 1}:
            raise ValueError(f"Two standards go by the name {', '.join(sorted(repeated))}.")
    return {each.family: each for each in sorted(found, key=lambda each: each.position)}


STANDARDS = load_standards()
