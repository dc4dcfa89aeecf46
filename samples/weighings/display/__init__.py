"""Weighings in the reader's words, and laid out for pages."""

from .subjects import subject_of

__all__ = ["subject_of"]
