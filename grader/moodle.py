"""Reads the Responses download of a Moodle quiz, and builds the exam that those students sat."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from grader.responses import Script
from qbank.errors import QbankError
from qbank.files.grid import Sheet
from qbank.files.headings import find_column, roll_columns
from qbank.files.rolls import roll_key
from qbank.files.sheets import Book, read_book
from qbank.papers.blueprint import Blueprint
from qbank.papers.exported import VARIANT_CODE_LETTERS, ExportedItem, ExportRecord, ExportRun, is_marked_as_essay
from qbank.papers.questions import box_code
from qbank.papers.record import Drawn, Exam, Variant
from qbank.papers.structure import Numbered, Section, Side, Slot

_VARIANT_CODE = re.compile(rf"Variant\W+([A-Z]{{{VARIANT_CODE_LETTERS}}})\b")
_CLOZE_PART = re.compile(r"(?:^|; ?)[^\W\d]+ (\d+): ?")
_OPTION_LETTER = re.compile(r"\(([a-f])\)\s")
_UNFINISHED = ("in progress", "overdue", "never submitted", "not started")

_Variants = dict[str, tuple[ExportRun, ExportedItem, Drawn]]


@dataclass(frozen=True)
class _Answer:
    run: ExportRun
    item: ExportedItem
    drawn: Drawn
    text: str
    doubt: str


@dataclass
class _Attempt:
    roll: str
    name: str
    place: str
    answers: dict[str, _Answer] = field(default_factory=dict)
    """By the question's number in the quiz."""


def read_moodle(path: Path, record: ExportRecord) -> tuple[Exam, list[Script], list[str]]:
    book = read_book(path)
    notices = list(book.notices)
    attempts = _attempts(book, record, notices)
    if not attempts:
        raise QbankError(f"{path} has no finished attempt at questions of this export. {' '.join(notices[:2])}".strip())
    answers = [answer for attempt in attempts for answer in attempt.answers.values()]
    run = answers[0].run
    if any(answer.run is not run and answer.run.marking != run.marking for answer in answers):
        notices.append(f"The quiz mixes exports whose rules of marking differ. All are marked by those of {run.title}.")
    as_exam = bool(run.sections) and all(answer.run.sections == run.sections for answer in answers)
    exam = Exam(
        code=record.code,
        seed=0,
        course=record.course,
        letterhead=record.letterhead,
        units=record.units,
        blueprint=Blueprint.model_construct(title=run.title, minutes=0, marks=0, marking=run.marking, section=[]),
        personal=True,
        sections=run.sections if as_exam else [_plain_section(attempts)],
        forms=[],
        methods={},
    )
    exam.blueprint.marks = sum(section.marks for section in exam.sections)
    scripts = [_enter(exam, attempt, run if as_exam else None) for attempt in attempts]
    return exam, scripts, notices


def _attempts(book: Book, record: ExportRecord, notices: list[str]) -> list[_Attempt]:
    """The last of each student, from every sheet."""
    variants = {
        code: (run, item, drawn) for run in record.runs for item in run.items for code, drawn in item.variants.items()
    }
    heads = [(sheet, None if sheet.hidden else _header_row(sheet)) for sheet in book.sheets]
    if all(head is None for _, head in heads):
        raise QbankError(
            f"{book.sheets[0].source} has no Response columns. In the quiz, download Results > Responses in English."
        )
    attempts: dict[str, _Attempt] = {}
    for sheet, head in heads:
        if head is None:
            notices.append(f"{sheet.place()} was left out: it is hidden, or has no Response columns.")
            continue
        for attempt in _attempts_on(sheet, head, variants, notices):
            if attempt.roll in attempts:
                notices.append(f"{attempt.place}: {attempt.roll} has more than one attempt. The last is marked.")
            attempts[attempt.roll] = attempt
    notices[:] = dict.fromkeys(notices)
    return list(attempts.values())


def _header_row(sheet: Sheet) -> int | None:
    """A title such as "Response sheet" stands alone."""
    rows = (row for row, cells in enumerate(sheet.rows) if sum(map(bool, cells)) > 1)
    return next((row for row in rows if _numbered_columns(sheet.rows[row], "response")), None)


def _numbered_columns(header: list[str], title: str) -> dict[str, int]:
    """The columns such as "Response 2", by the question's number, which a teacher may have changed to 2a."""
    matches = (re.fullmatch(rf"(?i){title}(?:[\s_]+|(?=\d))(\S{{1,16}})", cell) for cell in header)
    return {match[1]: column for column, match in enumerate(matches) if match}


def _attempts_on(sheet: Sheet, head: int, variants: _Variants, notices: list[str]) -> Iterator[_Attempt]:
    header, rows = sheet.rows[head], sheet.rows_under(head)
    questions, responses = (_numbered_columns(header, title) for title in ("question", "response"))
    for number in sorted(questions.keys() ^ responses.keys()):
        raise QbankError(
            f"{sheet.place(head)}: the column {'Response' if number in questions else 'Question'} {number} is missing. "
            "Tick 'question text' and 'response', and download again."
        )
    if not rows:
        return
    sheet.refuse_shifted_cells([head], rows)
    roll, status = _identity_column(sheet, head, rows), find_column(header, "Status", "State")
    names = [
        at for titles in (["First name"], ["Last name", "Surname"]) if (at := find_column(header, *titles)) is not None
    ]
    for row in rows:
        cells, place = sheet.rows[row], sheet.place(row)
        attempt = _Attempt(roll_key(cells[roll]), " ".join(cells[at] for at in names).strip(), place)
        if not attempt.roll or (status is not None and cells[status].casefold() in _UNFINISHED):
            cause = f"the attempt of {attempt.roll} is not finished" if attempt.roll else f"its {header[roll]} is empty"
            notices.append(f"{place} was not marked: {cause}.")
            continue
        uncoded = []
        for number, column in responses.items():
            if not (code := _VARIANT_CODE.search(cells[questions[number]])):
                uncoded.append(f"Question {number} of the quiz has no variant code, so it was not marked.")
            elif code[1] not in variants:
                raise QbankError(
                    f"{place}, question {number}: the variant {code[1]} is not of this export. Give its key folder."
                )
            else:
                doubt = sheet.doubt(row, column)
                attempt.answers[number] = _Answer(
                    *variants[code[1]], cells[column], f"{sheet.place(row, column)} {doubt}." if doubt else ""
                )
        if attempt.answers:
            notices += uncoded
            yield attempt
        else:
            notices.append(f"{place} was not marked: no question of {attempt.roll} has a variant code.")


def _identity_column(sheet: Sheet, head: int, rows: list[int]) -> int:
    header = sheet.rows[head]
    for column in (*roll_columns(header), find_column(header, "Username"), find_column(header, "Email address")):
        if column is not None and any(sheet.rows[row][column] for row in rows):
            for row in rows:
                if doubt := sheet.doubt(row, column):
                    raise QbankError(f"{sheet.place(row, column)}: '{sheet.rows[row][column]}' {doubt}.")
            return column
    raise QbankError(f"{sheet.place(head)}: no column tells the students apart. Add an ID number or Roll No column.")


def _plain_section(attempts: list[_Attempt]) -> Section:
    questions = []
    for at, number in enumerate(attempts[0].answers, 1):
        first = attempts[0].answers[number].item.slot
        for attempt in attempts:
            slot = attempt.answers[number].item.slot if number in attempt.answers else None
            if (
                not slot
                or (slot.marks, slot.co) != (first.marks, first.co)
                or len(attempt.answers) != len(attempts[0].answers)
            ):
                raise QbankError(
                    f"{attempt.place}: question {number} differs in marks or CO from the first student's. "
                    "Draw each random question from one category."
                )
        label = int(number) if all(map(str.isdigit, attempts[0].answers)) else at
        questions.append(Numbered(number=label, sides=[Side(slots=[first.model_copy(update={"label": f"Q{label}"})])]))
    return Section(questions=questions)


def _enter(exam: Exam, attempt: _Attempt, exam_run: ExportRun | None) -> Script:
    """Adds the student's own paper to the exam, and returns the script."""
    if exam_run:
        answers = {answer.item.slot.label: answer for answer in attempt.answers.values()}
        if len(answers) < len(attempt.answers):
            raise QbankError(
                f"{attempt.place}: the quiz has one of the exam's questions twice. Take one from each category."
            )
    else:
        answers = dict(zip((slot.label for slot in exam.slots), attempt.answers.values(), strict=True))
    script = Script(attempt.roll, "", attempt.name, attempt.place)
    variant, form = Variant(key=attempt.roll, name=attempt.name), {}
    for at, slot in enumerate(exam.slots):
        if answer := answers.get(slot.label):
            run, item, drawn = answer.run, answer.item, answer.drawn
            _enter_answer(script, slot, answer)
        else:
            # Left out of the quiz. Its boxes have no entries, so the script waits for it if it would count.
            assert exam_run
            run, item = exam_run, exam_run.items[at]
            drawn = next(iter(item.variants.values()))
        form[slot.label], variant.drawn[slot.label] = item.chosen, drawn
        if method := run.methods.get(item.chosen.item):
            known = exam.methods.setdefault(item.chosen.item, method)
            if known is not method and known != method:
                raise QbankError(
                    f"{attempt.place}: the quiz mixes two versions of {item.chosen.item}. Mark them apart."
                )
    if form not in exam.forms:
        exam.forms.append(form)
    variant.form = exam.forms.index(form)
    exam.variants.append(variant)
    return script


def _enter_answer(script: Script, slot: Slot, answer: _Answer) -> None:
    chosen, text = answer.item.chosen, "" if answer.text == "-" else answer.text
    codes = [box_code(slot.label, at, box) for at, box in enumerate(chosen.boxes)]
    script.entries |= dict.fromkeys(codes, "")
    if is_marked_as_essay(chosen.boxes):
        script.entries[f"{slot.label}.mark"] = text or "-"
        script.doubts |= {f"{slot.label}.mark": "A written answer: give your mark for it."} if text else {}
        return
    _, *parts = _CLOZE_PART.split(text)
    typed = {int(number): entry.strip() for number, entry in zip(parts[::2], parts[1::2], strict=True)}
    if option := chosen.boxes[0].kind == "option" and _OPTION_LETTER.match(text):
        typed = {1: option[1]}
    elif len(codes) == 1 and not parts:
        typed = {1: text}
    if text and (answer.doubt or sorted(typed) != list(range(1, len(codes) + 1)) or len(parts) > 2 * len(codes)):
        script.entries |= dict.fromkeys(codes, text)
        script.doubts |= dict.fromkeys(codes, answer.doubt or "The response does not split into this question's boxes.")
    elif text:
        script.entries |= {code: typed[at] for at, code in enumerate(codes, 1)}
