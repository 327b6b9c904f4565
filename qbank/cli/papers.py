"""Commands that set papers."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from qbank.cli.options import (
    EXISTING_FILE,
    EXISTING_FOLDER,
    count_option,
    course_in_use,
    course_option,
    engine_option,
    exam_course_option,
    format_option,
    jobs_option,
    levels_option,
    list_option,
    out_option,
    outcomes_option,
    percent_option,
    seed_option,
)
from qbank.cli.output import echo_notices, progress

if TYPE_CHECKING:
    from qbank.render.batches import Engine
    from qbank.render.layouts.unitwise import Answers


@click.command()
@click.argument("blueprint")
@out_option
@course_option
@seed_option
@click.option(
    "--sets", type=click.IntRange(1), metavar="N", help="Sets A, B, ... with the same questions and different data."
)
@click.option("--roster", type=EXISTING_FILE, help="A class list: every student gets a personal paper.")
@click.option("--different-questions", is_flag=True, help="Give each set its own questions.")
@click.option("--avoid", multiple=True, type=EXISTING_FOLDER, metavar="EXAM_DIR", help="Repeat nothing from this exam.")
@list_option("--exclude", metavar="ITEM", help="Leave these questions out.")
@outcomes_option
@click.option("--date", help='The date to print, as in "12 February".')
@click.option("--month", help='The month to print after the title, as in "March 2027".')
@click.option("--final-only", is_flag=True, help="Collect final answers only, with no boxes for the steps.")
@percent_option("--tolerance", most=25, help="How far from the key an answer may be. By default 2.")
@format_option
@engine_option
@jobs_option
@click.option("--force", is_flag=True, help="Replace the exam that is already in the folder.")
def paper(
    blueprint: str, out: Path, formats: list[str], engine: "Engine", jobs: int | None, force: bool, **asked: Any
) -> None:
    """Set a paper, with its answer sheet and key.

    BLUEPRINT is mid1, mid2, end, model, end60, end-parts, assignment, objective, class-test (for --course dme1), a
    name from the course folder's blueprints/, or a TOML file.

    \b
    Example:
      qbank paper mid1 --roster roster.csv --out mid1
      qbank paper end --sets 2 --format pdf,docx --out end
    """
    from qbank.papers.blueprint import adjusted, load_blueprint
    from qbank.papers.record import load_exam
    from qbank.papers.roster import read_roster
    from qbank.papers.sitting import set_exam
    from qbank.render.exam_documents import Output
    from qbank.render.exam_folder import require_free, write_exam

    if asked["sets"] and asked["roster"]:
        raise click.UsageError("give --sets or --roster, not both")
    if not force:
        require_free(out)
    notices: list[str] = []
    course = course_in_use(asked["course"])
    changes = {name: asked[name] for name in ("outcomes", "exclude", "date", "month", "final_only", "tolerance")}
    sitting = set_exam(
        course,
        adjusted(load_blueprint(blueprint, course), **changes),
        asked["seed"],
        sets=asked["sets"] or 1,
        students=read_roster(asked["roster"], notices) if asked["roster"] else (),
        different_questions=asked["different_questions"],
        avoid=[load_exam(folder) for folder in asked["avoid"]],
    )
    exam = sitting.exam
    with progress("Papers", len(exam.variants)) as advance:
        notices += write_exam(sitting, out, Output(formats, engine, jobs), advance, replace=force)
    echo_notices(notices)
    click.echo(
        f"{exam.blueprint.title}: {exam.blueprint.marks:g} marks, {len(exam.variants)} paper(s), code {exam.code}.\n"
        f"To print for the class: {out / 'students'}\n"
        f"To keep to yourself:    {out / 'teacher'} (keys, scheme, and responses.xlsx to fill in)"
    )


@click.command()
@click.argument("exam_dir", type=EXISTING_FOLDER)
@click.option("--add", "rolls", multiple=True, metavar="ROLL[=NAME]", help="Add a late student.")
@click.option("--roster", type=EXISTING_FILE, help="Add the students of this list who have no paper yet.")
@list_option("--swap", metavar="QUESTION[=ITEM]", help="Replace a question, as in 3 or 2b.")
@list_option("--redraw", metavar="QUESTION", help="Keep a question but draw new data.")
@exam_course_option
@engine_option
@jobs_option
def amend(
    exam_dir: Path,
    rolls: tuple[str, ...],
    roster: Path | None,
    swap: list[str],
    redraw: list[str],
    course: str | None,
    engine: "Engine",
    jobs: int | None,
) -> None:
    """Add a late student, or change one question. Nothing else moves.

    \b
    Example:
      qbank amend mid1 --add "21XX5A0307=Student Name"
      qbank amend mid1 --swap 2
    """
    from qbank.papers import amend as changes
    from qbank.papers.course import load_course
    from qbank.papers.record import load_exam
    from qbank.papers.roster import read_roster
    from qbank.papers.sitting import Sitting, course_of
    from qbank.render.exam_documents import Output
    from qbank.render.exam_folder import add_to_exam, rewrite_exam

    if not (rolls or roster or swap or redraw):
        raise click.UsageError("say what to change, with --add, --roster, --swap or --redraw")
    exam = load_exam(exam_dir)
    notices: list[str] = []
    sitting = Sitting(exam, load_course(course) if course else course_of(exam, exam_dir))
    students = [changes.late_student(*text.split("=", 1)) for text in rolls]
    if roster:
        present = {variant.key for variant in exam.variants}
        students += [student for student in read_roster(roster, notices) if student.roll not in present]
    added = changes.add_students(exam, students) if rolls or roster else []
    for text in swap:
        changes.swap_slot(sitting, *text.split("=", 1))
    for label in redraw:
        changes.redraw_slot(sitting, label)
    output = Output(exam.formats, engine, jobs)
    with progress("Papers", len(exam.variants if swap or redraw else added)) as advance:
        if swap or redraw:
            changes.renew_code(exam)
            notices += rewrite_exam(sitting, exam_dir, output, advance)
        elif added:
            notices += add_to_exam(sitting, added, exam_dir, output, advance)
    echo_notices(notices)
    click.echo(f"{exam_dir}: {len(added)} student(s) added, {len(swap) + len(redraw)} question(s) changed.")


@click.command()
@out_option
@course_option
@seed_option
@count_option("--count", default=5, most=200, help="Questions for each unit.")
@levels_option
@outcomes_option
@click.option(
    "--answers",
    type=click.Choice(["none", "final", "full"]),
    default="final",
    show_default=True,
    help="What the second file holds.",
)
@format_option
@engine_option
def unitwise(
    out: Path,
    course: str | None,
    seed: int | None,
    count: int,
    levels: list[str],
    outcomes: list[str],
    answers: "Answers",
    formats: list[str],
    engine: "Engine",
) -> None:
    """Write a set of questions for each unit. Their answers go in a second file.

    \b
    Example:
      qbank unitwise --out sets --count 8 --answers full
    """
    from qbank.files.staging import staged
    from qbank.papers.unitwise import unit_sets
    from qbank.render.layouts.unitwise import unitwise_documents
    from qbank.render.output import write_documents

    loaded = course_in_use(course)
    sets = unit_sets(loaded, seed, count, levels, loaded.checked_outcomes(outcomes))
    # Answers left from an earlier run would belong to other questions.
    stale = [f"unitwise{kind}.{ending}" for kind in ("", "-answers", "-solutions") for ending in ("pdf", "tex", "docx")]
    with staged(out, stale=stale) as fresh:
        documents = unitwise_documents(loaded, sets, answers)
        written = write_documents(documents, fresh, formats, engine, template_folder=loaded.subfolder("templates"))
    echo_notices(written.notices)
    click.echo("Wrote " + ", ".join(str(out / path.relative_to(fresh)) for path in written.files))
