"""Every document of an exam."""

from collections.abc import Iterator, Sequence

from qbank.papers.record import Variant
from qbank.papers.sitting import Sitting
from qbank.render.document import Document, Heading, PageBreak
from qbank.render.layouts.head import file_suffix, running_foot, running_head
from qbank.render.layouts.key import descriptive_ones, key_blocks, model_answer_blocks, scheme_blocks, solution_blocks
from qbank.render.layouts.moderation import moderation_blocks
from qbank.render.layouts.paper import paper_blocks
from qbank.render.layouts.sheet import sheet_blocks

_CONFIDENTIAL = "Confidential"
_FEW_SHEETS = 2


def exam_documents(sitting: Sitting, variants: Sequence[Variant], printer_file: str) -> Iterator[Document]:
    exam, logo = sitting.exam, sitting.course.logo
    first_of_form = {variant.form: variant.key for variant in reversed(exam.variants)}
    foot, confidential = running_foot(exam), running_foot(exam, _CONFIDENTIAL)
    sheets = {form: sheet_blocks(exam, form, logo) for form in first_of_form}
    many = len(variants) > _FEW_SHEETS * len(sheets)
    for variant in variants:
        questions, suffix = sitting.questions(variant), file_suffix(exam, variant)
        head, teacher_head = running_head(exam, variant), running_head(exam, variant, for_student=False)
        # The longest first, so that an engine can be at work on it while the others are written.
        yield Document(f"teacher/key{suffix}", key_blocks(exam, variant, questions, logo), teacher_head, confidential)
        paper = paper_blocks(exam, variant, questions, logo)
        yield Document(f"students/paper{suffix}", paper, head, foot, merge_into=printer_file)
        sheet = sheets[variant.form]
        yield Document(f"students/sheet{suffix}", sheet, head, foot, merge_into=printer_file, repeated=many)
        if exam.blueprint.with_solutions:
            solutions = [PageBreak(), Heading("Solutions", 1, "centre"), *solution_blocks(exam, variant, questions)]
            yield Document(f"teacher/handout{suffix}", [*paper, *solutions], teacher_head, foot)
        if first_of_form[variant.form] == variant.key:
            own, whose = (suffix, teacher_head) if len(exam.forms) > 1 else ("", f"**Exam code:** {exam.code}")
            if exam.personal and descriptive_ones(questions):
                yield Document(
                    "teacher/model-answers", model_answer_blocks(exam, variant, questions, logo), whose, confidential
                )
            yield Document(f"teacher/scheme{own}", scheme_blocks(exam, questions, logo), whose, confidential)
            yield Document(f"teacher/moderation{own}", moderation_blocks(exam, variant.form, logo), whose, confidential)
