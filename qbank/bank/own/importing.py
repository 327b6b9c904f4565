"""Turns the rows of a department's spreadsheet into question files."""

import json
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from qbank.bank.item import OPTION_LETTERS
from qbank.bank.own.file import Keys
from qbank.bank.own.folder import MOST_FILES, OwnQuestion, Units, find_unit, read_bank, read_questions
from qbank.bank.own.spreadsheet import Row, question_rows
from qbank.bank.own.tags import read_level, read_marks, slug
from qbank.bank.own.theory import BLANK, bare_options, is_plain_word, right_option
from qbank.errors import QbankError
from qbank.files.sheets import read_book
from qbank.files.staging import staged, write_atomic
from qbank.markup import escape

MOST_ROWS = 5_000

_LONGEST_CELL = 4_000
_WORDS_IN_AN_ID = 5
_MOST_MARKS_FOR_A_BLANK = 2
_SMALL_WORDS = frozenset({"a", "an", "and", "are", "by", "for", "in", "is", "of", "the", "to", "what", "with"})
_MENTIONS_A_FIGURE = re.compile(r"(?i)\b(?:shown|given) (?:in|below)\b.{0,12}\bfig|\bfig(?:ure|\.) ?\d")
_NOTHING = re.compile(r"[-–—]*|N\.?/?A\.?|n\.?/?a\.?|N/a")  # but not Na or nA

Fields = dict[str, str | float | list[str]]


@dataclass
class Imported:
    written: list[Path] = field(default_factory=list)
    already_there: int = 0
    left_out: list[str] = field(default_factory=list)
    """A message for each row."""
    notices: list[str] = field(default_factory=list)


def import_questions(
    spreadsheet: Path, bank: Path, units: Units, defaults: Mapping[str, str], *, force: bool = False
) -> Imported:
    """`defaults` stand in for an empty or missing co, level or marks. `force` rewrites questions that differ."""
    book = read_book(spreadsheet)
    result = Imported(notices=list(book.notices))
    rows = question_rows(book, result.notices)
    present = read_bank(bank)
    if len(rows) > MOST_ROWS:
        raise QbankError(f"{spreadsheet} has more than the limit of {MOST_ROWS:,} questions. Split it.")
    by_wording = {_fingerprint(own.source.keys.question, own.source.keys.options): own for own in present.values()}
    folder = bank / (slug(spreadsheet.stem)[:40].strip("-") + "-import").lstrip("-")
    files: dict[Path, str] = {}
    seen: dict[str, str] = {}
    for row in rows:
        try:
            fields = _fields(row, units, defaults)
            item_id = str(fields["id"])
            if seen.setdefault(item_id, row.place) != row.place:
                raise QbankError(f"it repeats {seen[item_id].rpartition(spreadsheet.name)[2].lstrip(', ')}.")
            path, content = folder / f"{item_id}.toml", _toml(fields)
            keys = _read_back(content, path, bank)
            if earlier := present.get(item_id) or by_wording.get(_fingerprint(keys.question, keys.options)):
                if _substance(earlier.source.keys) == _substance(keys):
                    result.already_there += 1
                    continue
                path, content = _replacing(earlier, fields, force)
            elif path.exists():
                raise QbankError(f"{path} is in its way. Rename that file.")
            files[path] = content
            if _MENTIONS_A_FIGURE.search(keys.question) and "picture" not in fields:
                result.notices.append(f'{row.place} speaks of a figure. Add picture = "..." to {path}.')
        except QbankError as error:
            result.left_out.append(f"{row.place}: {error}")
    if len({own.source.path for own in present.values()} | files.keys()) > MOST_FILES:
        raise QbankError(f"{bank} would have more than the limit of {MOST_FILES:,} files. Import fewer questions.")
    if files:
        with staged(bank) as fresh:
            for path, content in files.items():
                write_atomic(fresh / path.relative_to(bank), content)
    result.written = list(files)
    return result


def _fields(row: Row, units: Units, defaults: Mapping[str, str]) -> Fields:
    if row.fault:
        raise QbankError(row.fault)
    cells = {key: text for key, text in row.cells.items() if not _NOTHING.fullmatch(text)}
    if "question" not in cells:
        raise QbankError("it has no question. If it continues the row above, put both in one cell.")
    if any(len(text) > _LONGEST_CELL for text in cells.values()):
        raise QbankError(f"a cell has more than {_LONGEST_CELL:,} characters. Shorten it.")
    options = [cells.get(letter, "") for letter in OPTION_LETTERS]
    while options and not options[-1]:
        options.pop()
    co, unit = cells.get("co", ""), cells.get("unit", "")
    if not co and not unit:
        co, unit = ("", row.unit_above) if row.unit_above else (defaults.get("co", ""), "1" * (len(units) == 1))
    level, marks = (cells.get(key) or defaults.get(key, "") for key in ("level", "marks"))
    marks = marks or ("1" if options or BLANK in cells["question"] else "")
    if missing := [key for key, text in (("co", co or unit), ("level", level), ("marks", marks)) if not text]:
        names = " or ".join(key.replace("co", "unit or CO") for key in missing)
        raise QbankError(
            f"it has no {names}. If it is a question, fill that in, or give --{missing[0]} for all such rows."
        )
    at, (least, most) = find_unit(units, co, unit), read_marks(marks)
    fields: Fields = {
        "id": _id(cells["question"], options),
        "question": _literal(cells["question"]),
        "co": units[at][1],
    }
    if at != find_unit(units, units[at][1], ""):
        fields["unit"] = at + 1
    fields |= {"level": read_level(level), "marks": least if least == most else f"{least:g} to {most:g}"}
    return fields | _answer(cells["question"], cells.get("answer", ""), options, most)


def _answer(question: str, answer: str, options: list[str], marks: float) -> Fields:
    if options:
        if len(options) < 2 or not all(options):
            raise QbankError("an option is empty. Fill in two or more, from the first on.")
        if not answer:
            raise QbankError("it has options but no answer. Write the right one's letter.")
        options = bare_options(options)
        numbered = re.fullmatch(r"(?i)(option ?)?([1-6])", answer)
        if numbered and (numbered[1] or not any(re.match(r"[-\d.]", option) for option in options)):
            answer = OPTION_LETTERS[int(numbered[2]) - 1]
        right = right_option(options, [answer])
        letter = OPTION_LETTERS[right]
        is_clear = all(option.strip("(). ").casefold() != letter for option in options)
        return {
            "options": list(map(escape, options)),
            "answer": letter if is_clear else f"({letter}) {escape(options[right])}",
        }
    if BLANK in question:
        # Several blanks, or a list of answers, are for the teacher to judge.
        is_one_word = (
            is_plain_word(answer) and len(re.findall("___+", question)) == 1 and not re.search("[,;]| or ", answer)
        )
        if is_one_word and marks <= _MOST_MARKS_FOR_A_BLANK:
            return {"answer": answer}
        return {"kind": "descriptive", "answer": _literal(answer)}
    return {"answer": _literal(answer)}


def _literal(text: str) -> str:
    """Markup that prints the text as it is, with each line as a paragraph."""
    lines = (escape(line).strip() for line in text.replace("_x000D_", "").splitlines())
    return "\n\n".join(filter(None, lines))


def _fingerprint(question: str, options: list[str]) -> str:
    """The same for a question however it is spaced or escaped."""
    text = unicodedata.normalize("NFC", "\0".join([question, *options]))
    text = re.sub(r"_x000D_|[\s\\]", "", text).casefold()
    return sha256(text.encode("utf-8", "replace")).hexdigest()


def _id(question: str, options: list[str]) -> str:
    """From the wording, so that a row keeps its id when others are added or moved."""
    words = [word for word in slug(question).split("-") if word not in _SMALL_WORDS][:_WORDS_IN_AN_ID]
    return "-".join(filter(None, ["-".join(words)[:40].strip("-"), _fingerprint(question, options)[:6]]))


def _toml(fields: Fields) -> str:
    return "".join(f"{key} = {_toml_value(value)}\n" for key, value in fields.items())


def _toml_value(value: str | float | list[str]) -> str:
    if isinstance(value, list):
        return "[\n" + "".join(f"    {_toml_value(entry)},\n" for entry in value) + "]"
    if not isinstance(value, str):
        return f"{value:g}"
    # In single quotes a teacher can add maths without doubling its backslashes.
    if "'''" in value or not value.replace("\n", "").isprintable():
        return json.dumps(value, ensure_ascii=False)
    return f"'''\n{value}\n'''" if "\n" in value or "'" in value else f"'{value}'"


def _read_back(content: str, path: Path, bank: Path) -> Keys:
    """Nothing is written that the bank would then refuse."""
    try:
        return next(read_questions(content, path, bank)).source.keys
    except QbankError as error:
        raise QbankError(re.sub(r"^, line \d+, ", "", str(error).removeprefix(str(path)))) from None


def _substance(keys: Keys) -> object:
    answers = [answer.strip() for answer in keys.answer if answer.strip()]
    return keys.question.strip(), keys.options, answers, keys.co, keys.unit, keys.level, keys.marks


def _replacing(earlier: OwnQuestion, fields: Fields, force: bool) -> tuple[Path, str]:
    source = earlier.source
    if source.index is not None or earlier.item.kind == "numerical":
        raise QbankError(f"{earlier.item.source} has this question, with other details. Change it there.")
    if not force:
        raise QbankError(f"{source.path} has this question, with other details. --force replaces it.")
    fields["id"] = earlier.item.id
    fields |= source.keys.model_dump(
        include={"picture", "picture_width", "topic", "about", "title"}, exclude_defaults=True
    )
    return source.path, _toml(fields)
