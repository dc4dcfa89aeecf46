"""Writes the part of Bootstrap's stylesheet that the pages use. An old computer is slow to read the whole.

Run `.venv/bin/python -m scripts.trim_bootstrap` after using another of its classes. A test fails until then.
"""

import re
from collections.abc import Callable
from importlib.resources import files
from pathlib import Path

from lab.version import CHECKOUT

TRIMMED = CHECKOUT / "static/vendor/bootstrap.trimmed.css"
PACKAGES = ("lab", "calibration", "samples", "reports", "qa", "joulebook")
RULE = re.compile(r"(?<=[{}])([^{}@]+)(\{[^{}]*\})")  # an innermost one; the file has no spaces to skip
NEGATION = re.compile(r":not\([^)]*\)")


def texts_that_name_classes() -> list[str]:
    """Of Python, only what can be a class: ordinary words such as "row" and "modal" are classes too."""
    pages = [*CHECKOUT.glob("templates/**/*.html"), *CHECKOUT.glob("static/joulebook/*.js")]
    source = "\n".join(path.read_text() for name in PACKAGES for path in CHECKOUT.glob(f"{name}/**/*.py"))
    return [*map(Path.read_text, pages), *re.findall(r"""class\W{1,4}[\w -]+|\w+(?:-\w+)+""", source)]


def used_classes() -> Callable[[str], bool]:
    text = "\n".join(texts_that_name_classes())
    words = set(re.findall(r"[\w-]+", text))
    beginnings = tuple(re.findall(r'class="[^"]*?\b(\w+-)\{', text))  # such as alert-{{ tone }}
    return lambda name: name in words or name.startswith(beginnings)


def trimmed() -> str:
    is_used = used_classes()

    def can_match(selector: str) -> bool:
        classes = re.findall(r"\.([a-z][\w-]*)", NEGATION.sub("", selector))
        return all(map(is_used, classes)) and "data-bs-theme=dark" not in selector

    def used_part(rule: re.Match[str]) -> str:
        selectors = [each for each in re.split(r",(?![^(]*\))", rule[1]) if can_match(each)]
        return f"{','.join(selectors)}{rule[2]}\n" if selectors else ""

    whole = (files("bootstrap") / "css/bootstrap.min.css").read_text()
    styles = RULE.sub(used_part, whole.partition("/*# sourceMappingURL")[0])
    return re.sub(r"@media[^{]*\{\}", "", styles)


if __name__ == "__main__":
    TRIMMED.write_text(trimmed())
