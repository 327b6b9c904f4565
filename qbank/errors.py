"""The errors that a user can mend."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches


class QbankError(Exception):
    """A mistake in what the user supplied. The message names the place, the cause and, where it can, the mend."""


class ImpossibleDataError(QbankError):
    """Data that no real machine has, or that the method does not cover."""


def named(names: Sequence[str], most: int = 12) -> str:
    """A list for a message, cut short if it is long."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def suggestion(name: str, known: Iterable[str]) -> str:
    """A closing sentence for a message about an unknown name."""
    names = sorted(known)
    if close := get_close_matches(name, names, n=3) or [one for one in names if name and name in one.split("-")][:3]:
        return f"Did you mean {' or '.join(close)}?"
    return f"Choose from: {', '.join(names[:20])}{', ...' if len(names) > 20 else '.'}"
