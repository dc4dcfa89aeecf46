"""Two laboratories' results for one sample (ISO 1928 11.2)."""

from typing import Any

from calorimetry.clauses import clause
from calorimetry.findings import exceeds
from calorimetry.inputs.fields import read_number
from calorimetry.inputs.parsing import resolve_method


def compare_laboratories(method: object, ours_j_g: object, theirs_j_g: object) -> dict[str, Any]:
    """Whether two means on the same basis agree within R. `agree` is None under a method without one."""
    resolved = resolve_method(method)
    difference_j_g = read_number(ours_j_g, "ours_j_g") - read_number(theirs_j_g, "theirs_j_g")
    limit_j_g = resolved.limits.reproducibility_j_g
    return {
        "difference_j_g": difference_j_g,
        "limit_j_g": limit_j_g,
        "agree": None if limit_j_g is None else not exceeds(abs(difference_j_g), limit_j_g),
        "clause": clause(resolved.key, "reproducibility"),
    }
