"""Small changes to an exam that is already set. Nothing else in it moves."""

from collections.abc import Sequence

from qbank.bank.dice import Dice
from qbank.errors import QbankError, suggestion
from qbank.files.rolls import looks_like_roll, roll_key
from qbank.papers.assembly import Choice, Search
from qbank.papers.candidates import Pool
from qbank.papers.questions import pattern_question
from qbank.papers.record import Exam, Variant
from qbank.papers.roster import Student
from qbank.papers.sitting import Sitting, letter_code, methods_of, set_item
from qbank.papers.structure import Slot, label_key


def late_student(roll: str, name: str = "") -> Student:
    if not looks_like_roll(roll.strip()):
        raise QbankError(f"'{roll}' does not look like a roll number; write it as in 21XX5A0307=Student Name")
    return Student(roll_key(roll), " ".join(name.split()))


def add_students(exam: Exam, students: Sequence[Student]) -> list[Variant]:
    if not exam.personal:
        raise QbankError("this exam has sets, not personal papers: give the late student a copy of any set")
    present = {variant.key for variant in exam.variants}
    added = []
    for student in students:
        if student.roll in present:
            raise QbankError(f"{student.roll} has a paper in this exam already")
        present.add(student.roll)
        added.append(Variant(key=student.roll, name=student.name))
    exam.variants += added
    return added


def find_slot(exam: Exam, label: str) -> Slot:
    for slot in exam.slots:
        if label_key(slot.label) == label_key(label):
            return slot
    raise QbankError(f"the paper has no question {label}. {suggestion('', [slot.label for slot in exam.slots])}")


def redraw_slot(sitting: Sitting, label: str) -> None:
    """The same question with new data for everyone."""
    slot = find_slot(sitting.exam, label)
    for form, items in enumerate(sitting.exam.forms):
        chosen = items[slot.label]
        if chosen.kind == "descriptive":
            raise QbankError(f"{slot.label} has no data to redraw; swap it instead")
        entry = sitting.course.entry(chosen.item)
        pattern = pattern_question(
            sitting.exam.seed, slot.label, slot.marks, entry.item, chosen.pinned, chosen.redraws + 1
        )
        _replace(sitting, form, slot, Choice(entry, pattern), chosen.redraws + 1)


def swap_slot(sitting: Sitting, label: str, item_id: str | None = None) -> None:
    """Another question: the one named, or else one that keeps the paper to its blueprint."""
    exam = sitting.exam
    slot = find_slot(exam, label)
    slot.wanted = slot.wanted.model_copy(update={"item": item_id, "data": None})
    for form, items in enumerate(exam.forms):
        in_use = {chosen.item for others in exam.forms for chosen in others.values()}
        if item_id in {chosen.item for other, chosen in items.items() if other != slot.label}:
            raise QbankError(f"{item_id} is in this paper already")
        turn = items[slot.label].redraws + 1
        search = Search(
            Pool(sitting.course, exam.blueprint, in_use),
            exam.seed,
            Dice(exam.seed, "swap", slot.label, turn),
            redraws=turn,
        )
        if item_id:
            entry = search.candidates(slot)[0]
            _replace(sitting, form, slot, Choice(entry, search.pattern(slot, entry)), turn)
            continue
        fixed = {
            other.label: Choice(sitting.course.entry(items[other.label].item), sitting.pattern(form, other))
            for other in exam.slots
            if other is not slot
        }
        if not (filled := search.fill(exam.sections, fixed=fixed)):
            raise QbankError(f"no other question suits {slot.label} beside the rest; name one with {slot.label}=ITEM")
        _replace(sitting, form, slot, filled[slot.label], turn)


def renew_code(exam: Exam) -> None:
    """After a question has changed, so that a sheet printed before is never marked by the new key."""
    questions = [(chosen.item, chosen.redraws) for form in exam.forms for chosen in form.values()]
    dice = Dice(exam.seed, exam.code, questions)
    exam.earlier_codes = [*exam.earlier_codes, exam.code]
    while exam.code in exam.earlier_codes:
        exam.code = letter_code(dice, len(exam.code))


def pin_slot(exam: Exam, label: str, *, pinned: bool = True) -> None:
    """A pinned question stays when the others are swapped."""
    if len(exam.forms) > 1:
        raise QbankError("each set of this paper has its own questions, so none can be pinned")
    slot = find_slot(exam, label)
    slot.wanted = slot.wanted.model_copy(update={"item": exam.forms[0][slot.label].item if pinned else None})


def swap_unpinned(sitting: Sitting) -> list[str]:
    """Returns the labels of the slots that no other question suits."""
    unchanged = []
    for slot in sitting.exam.slots:
        if not slot.wanted.item:
            try:
                swap_slot(sitting, slot.label)
            except QbankError:
                unchanged.append(slot.label)
    return unchanged


def _replace(sitting: Sitting, form: int, slot: Slot, choice: Choice, redraws: int) -> None:
    exam = sitting.exam
    exam.forms[form][slot.label] = set_item(choice, slot, exam.blueprint.marking, redraws)
    in_use = {chosen.item for items in exam.forms for chosen in items.values()}
    methods = exam.methods | methods_of([{slot.label: choice}])
    exam.methods = {item: method for item, method in methods.items() if item in in_use}
    sitting.patterns[form, slot.label] = choice.pattern
    sitting.forget_draws()
    for variant in exam.variants:
        variant.drawn.pop(slot.label, None)
