"""What stands at the head and foot of an exam's documents."""

import re
from pathlib import Path

from qbank.markup import escape
from qbank.papers.course_file import Letterhead as CourseHead
from qbank.papers.record import Exam, Variant
from qbank.render.document import Block, Cell, Column, Letterhead, Paragraph, Row, Table

_NUMERALS = ((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))
_WRITE_IN = "\\_" * 22


def roman(number: int) -> str:
    value, letters = next(pair for pair in _NUMERALS if pair[0] <= number)
    return letters + (roman(number - value) if number > value else "")


def subject(head: CourseHead) -> str:
    return escape(f"{head.name} ({head.code})" if head.code else head.name)


def letterhead(head: CourseHead, logo: Path | None, title: str, subtitle: str = "") -> Letterhead:
    """`title` and `subtitle` are markup."""
    lines = [
        Paragraph(escape(head.college), size="title", bold=True),
        Paragraph(escape(head.department)),
        Paragraph(escape(", ".join(filter(None, (head.programme, head.semester))))),
        Paragraph(title, size="large", bold=True),
        Paragraph(subject(head), bold=True),
        Paragraph(subtitle, size="large", bold=True),
    ]
    return Letterhead([line for line in lines if line.text], logo)


def exam_letterhead(exam: Exam, logo: Path | None, subtitle: str = "") -> Letterhead:
    title = escape(", ".join(filter(None, (exam.blueprint.title, exam.blueprint.month))))
    return letterhead(exam.letterhead, logo, title, subtitle)


def particulars(exam: Exam) -> Block:
    hours, minutes = divmod(exam.blueprint.minutes, 60)
    duration = f"{exam.blueprint.minutes} minutes" if minutes or hours < 2 else f"{hours} hours"
    cells = [
        f"**Date:** {escape(exam.blueprint.date) or _WRITE_IN[:28]}",
        f"**Duration:** {duration}",
        f"**Maximum marks:** {exam.blueprint.marks:g}",
    ]
    book = "A design data book is allowed." if exam.letterhead.data_book else "No data book is allowed."
    rows = [Row(cells), Row([Cell([book], span=3, align="centre")])]
    return Table([Column(), Column(align="centre"), Column(align="right")], rows, ruled=False)


def running_head(exam: Exam, variant: Variant, *, for_student: bool = True) -> str:
    if exam.personal:
        whose = [
            f"**Roll No:** {escape(variant.key)}",
            *([f"**Name:** {escape(variant.name)}"] if variant.name else []),
        ]
    else:
        whose = [f"**Roll No:** {_WRITE_IN}", f"**Name:** {_WRITE_IN}"] if for_student else []
    return "\u00a0\u00a0\u00a0\u00a0 ".join([*whose, f"**Set:** {exam.set_value(variant)}"])


def running_foot(exam: Exam, note: str = "") -> str:
    return escape(" · ".join(filter(None, (exam.letterhead.code, exam.blueprint.title, note))))


def safe_name(roll: str) -> str:
    """A roll number may hold characters that a file name cannot."""
    return re.sub(r"[^A-Za-z0-9-]", lambda mark: "_" if mark[0] == "/" else f"_{ord(mark[0]):x}_", roll)


def file_suffix(exam: Exam, variant: Variant) -> str:
    """What tells one variant's files from another's."""
    return f"-{safe_name(variant.key)}" if exam.personal or len(exam.variants) > 1 else ""
