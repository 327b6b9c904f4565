"""A class's response sheet for timing the grader."""

from random import Random

from grader.columns import box_columns
from grader.simulation import careful_values, slipped_values, written
from qbank.files.writing import Value
from qbank.papers.record import Exam, Variant
from qbank.solver.units import unit_text


def response_rows(exam: Exam, students: int) -> list[list[Value]]:
    """Everyone answers one side of every question. Every third student makes a known slip in each problem.

    Each value is a little off and rounded in its own way, and a quarter have a unit, so no two scripts are alike.
    """
    random, columns = Random(1), box_columns(exam)
    rows: list[list[Value]] = [["roll", "set", *columns.values()]]
    for number in range(students):
        variant = exam.variants[number % len(exam.variants)]
        labels = [slot.label for question in exam.questions for slot in random.choice(question.sides).slots]
        answers = {label: _answers(exam, variant, label, number % 3 == 0, random) for label in labels}
        cells = [answers.get(slot.label, {}).get(box.name, "") for slot, box in exam.boxes(variant.form).values()]
        rows.append([f"SIM{number:05}", exam.set_value(variant), *cells])
    return rows


def _answers(exam: Exam, variant: Variant, label: str, slips: bool, random: Random) -> dict[str, str]:
    chosen, drawn = exam.forms[variant.form][label], variant.drawn[label]
    method = exam.methods.get(chosen.item)
    if slips and method and method.slips:
        values = dict(slipped_values(method, drawn, random.choice(method.slips)))
    else:
        values = dict(careful_values(method, drawn))
    numbers = [box for box in chosen.boxes if box.kind == "number" and box.name in values]
    for box in numbers:
        values[box.name] *= 1 if box.quantity.figures else random.uniform(0.999, 1.001)
    entries = written(chosen.boxes, values, random.choice((4, 5)))
    for box in numbers:
        entries[box.name] += f" {unit_text(box.quantity.unit)}" if random.random() < 0.25 else ""
    return entries | {box.name: str(random.randint(0, int(box.marks))) for box in chosen.boxes if box.kind == "teacher"}
