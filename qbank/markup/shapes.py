"""Convert each shape of formula once: a class's substitution lines differ only in their numbers."""

import re
from collections.abc import Callable
from functools import lru_cache

from qbank.errors import QbankError
from qbank.markup.maths import MAX_LENGTH, NUMBER

_NUMBER = re.compile(f"({NUMBER})")
_FIRST_STAND_IN = 9_870_000
_STAND_IN = re.compile("987([0-9]{4})")


def by_shape(convert: Callable[[str], str]) -> Callable[[str], str]:
    """Cache a conversion that copies the numbers of its source unchanged and does not depend on them."""

    @lru_cache(maxsize=8192)
    def pattern(between_numbers: tuple[str, ...]) -> str | None:
        *leading, last = between_numbers
        source = "".join(f"{text}{_FIRST_STAND_IN + place}" for place, text in enumerate(leading)) + last
        try:
            converted = convert(source)
        except QbankError:
            return None  # converted again with the real numbers, so that the message shows them
        return _STAND_IN.sub(lambda found: f"{{{int(found[1])}}}", converted.replace("{", "{{").replace("}", "}}"))

    @lru_cache(maxsize=4096)
    def cached(source: str) -> str:
        pieces = _NUMBER.split(source)
        shape = pattern(tuple(pieces[::2])) if len(source) <= MAX_LENGTH else None
        return convert(source) if shape is None else shape.format(*pieces[1::2])

    return cached
