"""Citing a clause where only a built-in method's key is at hand, as in a stored result."""

from calorimetry.methods import METHODS


def clause(method_key: str, topic: str) -> str:
    return METHODS[method_key].cite(topic)
