"""Numbers that carry their formula.

A formula is written once, as ordinary arithmetic. Applied to terms it yields the result, the formula in
symbols, the formula with the numbers put in, and (where an input carries an error) the uncertainty.
"""

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache, reduce
from operator import add
from typing import Any, NamedTuple, Union

SUM, PRODUCT, ATOM = range(3)  # how tightly a term binds, which decides its brackets
DIGITS = 9  # a pocket calculator shows ten

Operand = Union["Term", float]


class Input(NamedTuple):
    """A named number in a formula. It comes from an earlier step, or else from a source."""

    symbol: str
    value: float
    unit: str
    step: str | None = None
    source: str | None = None
    field: str | None = None


class Term:
    __slots__ = ("binding", "formula", "inputs", "number", "substituted", "value")

    def __init__(
        self, number: Any, formula: str, substituted: str, inputs: tuple[Input, ...] = (), binding: int = ATOM
    ) -> None:
        self.number = number  # a float, or a number with uncertainty
        self.value: float = number if type(number) is float else getattr(number, "nominal_value", number)
        self.formula = formula
        self.substituted = substituted
        self.inputs = inputs
        self.binding = binding

    def with_error(self, error: Any) -> "Term":
        """The same figure on the sheet, now carrying an error whose expected value is zero."""
        return Term(self.number + error, self.formula, self.substituted, self.inputs, self.binding)

    def __add__(self, other: Operand) -> "Term":
        other = as_term(other)
        return _join(self.number + other.number, self, "+", other, SUM, SUM)

    def __sub__(self, other: Operand) -> "Term":
        other = as_term(other)
        return _join(self.number - other.number, self, "−", other, SUM, PRODUCT)

    def __mul__(self, other: Operand) -> "Term":
        other = as_term(other)
        return _join(self.number * other.number, self, "×", other, PRODUCT, PRODUCT)

    def __truediv__(self, other: Operand) -> "Term":
        other = as_term(other)
        return _join(self.number / other.number, self, "/", other, PRODUCT, ATOM)

    def __radd__(self, other: float) -> "Term":
        return constant(other) + self

    def __rsub__(self, other: float) -> "Term":
        return constant(other) - self

    def __rmul__(self, other: float) -> "Term":
        return constant(other) * self

    def __rtruediv__(self, other: float) -> "Term":
        return constant(other) / self


def _join(number: Any, left: Term, sign: str, right: Term, binding: int, right_binding: int) -> Term:
    if left.binding < binding:
        left = _bracketed(left)
    if right.binding < right_binding:
        right = _bracketed(right)
    return Term(
        number,
        f"{left.formula} {sign} {right.formula}",
        f"{left.substituted} {sign} {right.substituted}",
        left.inputs + right.inputs,
        binding,
    )


def _bracketed(term: Term) -> Term:
    return Term(term.number, f"({term.formula})", f"({term.substituted})", term.inputs)


@lru_cache(maxsize=1024)  # a figure is written once for each formula that it enters
def digits(value: float) -> str:
    """A number as one would key it in: no exponent, and a negative one in brackets."""
    text = f"{abs(value):.{DIGITS}g}"
    if "e" in text:
        text = f"{Decimal(text):f}"
    return f"(−{text})" if value < 0 else text


@lru_cache(maxsize=256)
def constant(value: float) -> Term:
    return Term(value, digits(value), digits(value))


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else constant(operand)


def named(symbol: str, value: float, unit: str, source: str, field: str | None = None) -> Term:
    return Term(value, symbol, digits(value), (Input(symbol, value, unit, None, source, field),))


def renamed(term: Term, symbol: str) -> Term:
    """A single named number under another symbol, such as ε as ε_3 in a mean."""
    _, *origin = term.inputs[0]
    return Term(term.number, symbol, term.substituted, (Input(symbol, *origin),))  # type: ignore[arg-type]


def total(terms: Iterable[Term]) -> Term:
    return reduce(add, terms)


def mean(terms: list[Term]) -> Term:
    return total(terms) / len(terms) if len(terms) > 1 else terms[0]


def squared(term: Term) -> Term:
    base = term if term.binding == ATOM else _bracketed(term)
    return Term(term.value**2, f"{base.formula}²", f"{base.substituted}²", term.inputs)


def root(term: Term) -> Term:
    return Term(term.value**0.5, f"√({term.formula})", f"√({term.substituted})", term.inputs)


def value_of(term: Term | None) -> float | None:
    return None if term is None else term.value


@lru_cache(maxsize=8)
def share_left(pct: Term) -> Term:
    """1 − pct / 100. Kept, because each moisture enters every kind of value."""
    return 1 - pct / 100
