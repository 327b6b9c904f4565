"""Read the markup of questions and model answers: paragraphs, lists, tables, bold and maths."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from string import punctuation
from typing import NoReturn, TypeAlias

from qbank.errors import QbankError
from qbank.markup.maths import parse_maths
from qbank.markup.shapes import by_shape

MAX_LENGTH = 50_000


@dataclass(frozen=True, slots=True)
class Span:
    """A stretch of literal text, or the source of a formula that is known to be valid."""

    text: str
    bold: bool = False
    maths: bool = False


Line: TypeAlias = tuple[Span, ...]


@dataclass(frozen=True, slots=True)
class Prose:
    line: Line


@dataclass(frozen=True, slots=True)
class Display:
    source: str


@dataclass(frozen=True, slots=True)
class Items:
    """A list: each item is its marker, such as "•" or "2.", and its text."""

    items: tuple[tuple[str, Line], ...]


@dataclass(frozen=True, slots=True)
class Grid:
    """A table whose first row is its head."""

    rows: tuple[tuple[Line, ...], ...]


Part: TypeAlias = Prose | Display | Items | Grid

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_PROTECTED = re.compile(r"\$\$((?:\\.|[^\\$])+)\$\$|\$((?:\\.|[^\\$])+)\$|\\(.?)|\$", re.DOTALL)
_ONLY_WORDS = re.compile(r"(?![0-9]+\. )[A-Za-z0-9(][A-Za-z0-9.,:;()'/%-]*(?: [A-Za-z0-9.,:;()'/%-]+)*")  # most cells
_SPACES = re.compile("  +")
_ITEM = re.compile(r"(?:-|([0-9]{1,3})\.) +(.*)")
_HEAD_RULE = re.compile(r"\|(?: *:?-+:? *\|)+")
# While the layout is read, a formula or an escaped character is held as its number between two control characters.
_HELD, _HELD_DISPLAY, _END = "\x01", "\x02", "\x03"


def escape(text: str) -> str:
    """Markup that prints `text` as it is, on one line."""
    literal = re.sub(r"[\\$*|]", r"\\\g<0>", re.sub(r"[\t\r\n]", " ", _UNPRINTABLE.sub(" ", text)))
    return re.sub(r"^( *)(?:(?=-)|([0-9]+)(?=\.(?: |$)))", r"\1\2\\", literal)


@lru_cache(maxsize=4096)
def parse(text: str) -> tuple[Part, ...]:
    """The parts of a text, in order. Raises QbankError, with the cause and the mend, if the markup is wrong."""
    if len(text) > MAX_LENGTH:
        raise QbankError(f"A text has {len(text):,} characters; the limit is {MAX_LENGTH:,}. Split it.")
    if _ONLY_WORDS.fullmatch(text):
        return (Prose((Span(text),)),)
    return tuple(_Reader(unicodedata.normalize("NFC", text)).parts())


@by_shape
def _check_maths(source: str) -> str:
    parse_maths(source)
    return ""


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.held: list[Span] = []

    def refuse(self, cause: str, position: int) -> NoReturn:
        near = " ".join(_UNPRINTABLE.sub("?", self.text[max(0, position - 25) : position + 35]).split())
        raise QbankError(f'Near "{near}": {cause}.')

    def hold(self, found: re.Match[str]) -> str:
        display, inline, escaped = found.groups()
        if inline and inline[0].isdigit() and inline[-1] == " " and self.text[found.end() :][:1].isdigit():
            self.refuse(r"these look like prices, not maths. Write \$ for a dollar sign", found.start())
        if source := display or inline:
            _check_maths(source)
            self.held.append(Span(source, maths=True))
        elif escaped is None:
            self.refuse(r"a $ has no partner. Close the maths with $, or write \$ for a dollar sign", found.start())
        elif escaped and escaped in punctuation:
            self.held.append(Span(escaped))
        else:
            self.refuse(r"a backslash is outside maths. Put maths between $ signs, or write \\ for one", found.start())
        number = len(self.held) - 1
        return f"\n{_HELD_DISPLAY}{number}\n" if display else f"{_HELD}{number}{_END}"

    def parts(self) -> Iterator[Part]:
        if control := _UNPRINTABLE.search(self.text):
            self.refuse(f"the control character U+{ord(control[0]):04X} cannot be printed; delete it", control.start())
        protected = _PROTECTED.sub(self.hold, self.text).replace("\t", " ")
        lines = (line.strip(" ") for line in protected.splitlines())
        for opener, run in groupby(lines, lambda line: line[:1] if line[:1] in ("", "|", _HELD_DISPLAY) else "text"):
            if opener == "text":
                yield from self.prose_and_items(list(run))
            elif opener == "|":
                yield self.grid(list(run))
            elif opener:
                yield from (Display(self.held[int(line[1:])].text) for line in run)

    def prose_and_items(self, lines: list[str]) -> Iterator[Part]:
        prose: list[str] = []
        items: list[tuple[str, list[str]]] = []
        for line in lines:
            item = _ITEM.fullmatch(line)
            # A wrapped sentence may well have a line that starts with "40. ", so only "1. " interrupts a paragraph.
            if item and (items or not prose or item[1] in (None, "1")):
                items.append((f"{item[1]}." if item[1] else "•", [item[2]]))
            else:
                (items[-1][1] if items else prose).append(line)
        if prose:
            yield Prose(self.line(" ".join(prose)))
        if items:
            yield Items(tuple((marker, self.line(" ".join(wrapped))) for marker, wrapped in items))

    def grid(self, lines: list[str]) -> Grid:
        lines = [line for number, line in enumerate(lines) if not (number == 1 and _HEAD_RULE.fullmatch(line))]
        rows = [line[1:].removesuffix("|").split("|") for line in lines]
        for number, row in enumerate(rows, 1):
            if len(row) != len(rows[0]):
                cause = f"row {number} of the table has {len(row)} cells but its head has {len(rows[0])}"
                self.refuse(rf"{cause}. Write \| for a bar inside a cell", self.text.find("|"))
        return Grid(tuple(tuple(self.line(cell.strip(" ")) for cell in row) for row in rows))

    def line(self, text: str) -> Line:
        stretches = _SPACES.sub(" ", text).split("**")
        if len(stretches) % 2 == 0:
            self.refuse(r"a ** has no partner. Close the bold text, or write \* for a star", self.text.rfind("**"))
        spans: list[Span] = []
        for number, stretch in enumerate(stretches):
            bold = number % 2 == 1
            for place, piece in enumerate(stretch.replace(_END, _HELD).split(_HELD)):
                span = self.held[int(piece)] if place % 2 else Span(piece)
                if spans and not span.maths and not spans[-1].maths and spans[-1].bold == bold:
                    spans[-1] = Span(spans[-1].text + span.text, bold)
                elif span.text:
                    spans.append(Span(span.text, bold, span.maths))
        return tuple(spans)
