"""The review sheet: what waits for the teacher goes out in it, and the teacher's decisions come back in it."""

import zlib
from collections.abc import Iterator
from pathlib import Path

from grader.decisions import Decision, Decisions
from grader.entries import read_entry, teachers_mark
from grader.headings import Headings
from grader.marks import Graded
from grader.slot import RULINGS
from qbank.errors import QbankError
from qbank.files.headings import find_column
from qbank.files.rolls import roll_key
from qbank.files.sheets import read_book
from qbank.files.writing import Value, Worksheet, write_csv, write_workbook
from qbank.markup import plain
from qbank.papers.record import Exam

COLUMNS = ("roll", "box", "typed", "why", "key", "out of", "decision", "marks", "reason", "ref")
_SYNONYMS = {"correct": "right", "accept": "right", "ok": "right", "incorrect": "wrong", "reject": "wrong"}
_UNDO = "undo"
_NOTES = {
    6: "right, wrong, or the value as it should be read, which is then marked like any other. undo takes one back.",
    7: "Or your own mark for the box. To override a whole question, add a row with a box such as Q2a.mark.",
    9: "Leave this as it is. It tells qbank which rows you have changed.",
}


def _reference(exam: Exam, *cells: str) -> str:
    """Shows whether a row was edited, so that an old copy of the sheet cannot undo a newer decision."""
    return f"{exam.code}-{zlib.crc32('|'.join(cells).encode()):08x}"


def review_rows(graded: Graded, decisions: Decisions) -> list[list[Value]]:
    """The head, the entries that wait, remarks on whole scripts, and then what has been decided."""
    exam = graded.exam
    boxes = [exam.boxes(form) for form in range(len(exam.forms))]
    decided = {(decision.roll, decision.code): decision for decision in decisions.boxes}
    ruled_on = {decision.roll for decision in decisions.boxes}
    waiting: list[list[Value]] = []
    settled: list[list[Value]] = []
    for script in graded.scripts:
        waiting += ([script.roll, "", "", remark] for remark in script.remarks)
        for slot in script.slots.values():
            if not slot.waiting and script.roll not in ruled_on:
                continue
            for mark in slot.boxes:
                decision = decided.get((script.roll, mark.code))
                if script.variant and (decision or (mark.verdict == "review" and slot.waiting)):
                    _, box = boxes[script.variant.form].get(mark.code, (None, None))
                    answer = box and script.variant.drawn[slot.label].answers.get(box.name)
                    key = plain(box.shown(answer)) if box and answer is not None else ""
                    in_force = (
                        decision if decision and decision.typed in (None, mark.typed) else Decision(roll="", code="")
                    )
                    cells = in_force.ruling, "" if in_force.marks is None else f"{in_force.marks:g}", in_force.reason
                    why = mark.reason if mark.verdict == "review" else f"Marked {mark.marks:g}."
                    row: list[Value] = [script.roll, mark.code, mark.typed, why, key, box.marks if box else slot.out_of]
                    (waiting if mark.verdict == "review" else settled).append([*row, *cells, _reference(exam, *cells)])
    waiting += ([roll, "", "", "The student has a paper but no row in the responses."] for roll in graded.missing)
    return [list(COLUMNS), *([*row, *[""] * (len(COLUMNS) - len(row))] for row in (*waiting, *settled))]


def write_review(rows: list[list[Value]], folder: Path) -> None:
    write_csv(folder / "review.csv", rows)
    sheet = Worksheet(
        "Review", rows, frozen_columns=2, entry_columns=(0, 1, 2, 6, 7, 8), widths={3: 60, 8: 30}, notes=_NOTES
    )
    write_workbook(folder / "review.xlsx", [sheet])


def take_decisions(folder: Path, exam: Exam, typed: dict[str, dict[str, str]], decisions: Decisions) -> None:
    """Adds what the teacher has entered in the folder's review sheets. `typed` holds each roll number's entries."""
    fresh: dict[tuple[str, str], tuple[Decision, str]] = {}
    for path in (folder / "review.csv", folder / "review.xlsx"):
        for decision, place in _edited_rows(path, exam, typed) if path.is_file() else ():
            earlier, where = fresh.setdefault((decision.roll, decision.code), (decision, place))
            if earlier != decision:
                raise QbankError(
                    f"{place} and {where} decide {decision.code} of {decision.roll} differently. Clear one."
                )
    kept = [decision for decision in decisions.boxes if (decision.roll, decision.code) not in fresh]
    decisions.boxes = kept + [decision for decision, _ in fresh.values() if decision.ruling != _UNDO]


def decide(decisions: Decisions, exam: Exam, decision: Decision, marks: str = "") -> None:
    """Takes one decision as a row of the review sheet would give it, with its ruling and `marks` as they were typed."""
    place = f"{decision.roll}, {decision.code}"
    if Headings(exam).code(decision.code, place) != decision.code:
        raise QbankError(f"{place}: this exam has no such box.")
    if not decision.ruling and not marks:
        raise QbankError(f"{place}: nothing was decided. Give a value or a mark.")
    _checked(decision, {"decision": decision.ruling, "marks": marks}, exam, place)
    kept = [other for other in decisions.boxes if (other.roll, other.code) != (decision.roll, decision.code)]
    decisions.boxes = kept if decision.ruling == _UNDO else [*kept, decision]


def _edited_rows(path: Path, exam: Exam, typed: dict[str, dict[str, str]]) -> Iterator[tuple[Decision, str]]:
    sheet, headings = read_book(path).sheets[0], Headings(exam)
    head = next((row for row, cells in enumerate(sheet.rows) if find_column(cells, "decision") is not None), 0)
    columns = {name: at for name in COLUMNS if (at := find_column(sheet.rows[head], name)) is not None}
    if not columns.keys() >= {"roll", "box", "decision"}:
        raise QbankError(f"{path} has lost its roll, box or decision column. Put it back, or delete the file.")
    for row in range(head + 1, len(sheet.rows)):
        cells = {name: sheet.rows[row][columns[name]] if name in columns else "" for name in COLUMNS}
        entered, place = (cells["decision"], cells["marks"], cells["reason"]), sheet.place(row)
        if not any(entered[:2]) or cells["ref"] == _reference(exam, *entered) or sheet.rows[row] == sheet.rows[head]:
            continue
        if cells["ref"] and not cells["ref"].startswith(exam.code):
            raise QbankError(f"{place} is a decision for another exam. Choose another --out for this one.")
        for name in ("decision", "marks"):
            if name in columns and (doubt := sheet.doubt(row, columns[name])):
                raise QbankError(f"{sheet.place(row, columns[name])}: '{cells[name]}' {doubt}.")
        wanted = roll_key(cells["roll"])
        rolls = [wanted] if wanted in typed else [roll for roll in typed if roll.lstrip("0") == wanted.lstrip("0")]
        if len(rolls) != 1:
            raise QbankError(f"{place}: the responses have no roll number '{cells['roll'][:30]}'.")
        if (code := headings.code(cells["box"], place)) is None:
            raise QbankError(f"{place}: a decision needs a box, such as {next(iter(headings.box_codes))}.")
        entry = typed[rolls[0]].get(code, "")
        # The teacher decided on what the sheet showed, which a corrected response may since have replaced.
        shown = (
            cells["typed"]
            if cells["ref"] and not _alike(cells["typed"], entry, sheet.doubt(row, columns.get("typed", 0)))
            else entry
        )
        yield (
            _checked(Decision(roll=rolls[0], code=code, typed=shown, reason=cells["reason"]), cells, exam, place),
            place,
        )


def _alike(shown: str, entry: str, doubt: object) -> bool:
    """Whether a spreadsheet could have made the one of the other on saving."""
    return bool(doubt) or [*filter(str.isalnum, shown)] == [*filter(str.isalnum, entry)]


def _checked(decision: Decision, cells: dict[str, str], exam: Exam, place: str) -> Decision:
    ruling = _SYNONYMS.get(cells["decision"].casefold(), cells["decision"].casefold())
    decision.ruling = ruling if ruling in (*RULINGS, _UNDO) else cells["decision"]
    forms = [exam.boxes(form) for form in range(len(exam.forms))]
    found = [(at, *boxes[decision.code]) for at, boxes in enumerate(forms) if decision.code in boxes]
    wholes = {f"{slot.label}.mark": slot.marks for slot in exam.slots}
    wholes |= {f"{question.label}.mark": question.marks for question in exam.questions}
    most = max((box.marks for *_, box in found), default=wholes.get(decision.code, 0))
    if cells["marks"]:
        mark = teachers_mark(decision.code, cells["marks"], most)
        if mark.verdict != "teacher":
            raise QbankError(f"{place}: '{cells['marks'][:20]}' is not a mark from 0 to {most:g}.")
        decision.marks = mark.marks
    if decision.ruling not in ("", *RULINGS, _UNDO):
        readings: list[str] = [
            read_entry(decision.ruling, box, next(v for v in exam.variants if v.form == form).drawn[slot.label]).status
            for form, slot, box in found
            if box.kind != "teacher"
        ]
        if set(readings or [teachers_mark(decision.code, decision.ruling, most).verdict]) == {"review"}:
            raise QbankError(
                f"{place}: cannot read the decision '{decision.ruling[:40]}'. Write right, wrong, or one value."
            )
    return decision
