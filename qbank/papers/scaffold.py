"""Writes the files of a course folder for the teacher to edit."""

from pathlib import Path

from qbank.errors import QbankError, suggestion
from qbank.files.staging import staged, write_atomic
from qbank.files.writing import write_csv
from qbank.papers.blueprint import BUNDLED_BLUEPRINTS
from qbank.papers.course import BUNDLED_COURSES, COURSE_FILE, Course, bundled_courses
from qbank.papers.own_tables import TABLES_FOLDER, table_files, table_rows

_SAMPLE_ROSTER = [("Roll No", "Name"), *((f"21XX1A03{number:02}", f"Student {number}") for number in range(1, 6))]


def make_course_folder(folder: Path, course: str) -> list[Path]:
    """Files that are already there are left as they are."""
    if course not in bundled_courses():
        raise QbankError(f"there is no bundled course '{course}'. {suggestion(course, bundled_courses())}")
    if (folder / COURSE_FILE).exists():
        raise QbankError(f"{folder} is a course folder already. Choose another name.")
    copies = {Path(COURSE_FILE): BUNDLED_COURSES / f"{course}.toml"}
    copies |= {Path("blueprints", path.name): path for path in sorted(BUNDLED_BLUEPRINTS.glob("*.toml"))}
    new = [name for name in (*copies, Path("roster.csv")) if not (folder / name).exists()]
    with staged(folder) as fresh:
        for name in new:
            if name in copies:
                write_atomic(fresh / name, copies[name].read_bytes())
            else:
                write_csv(fresh / name, _SAMPLE_ROSTER)
    return [folder / name for name in new]


def copy_table(course: Course, table_id: str) -> Path:
    """Writes one of the bank's tables into the course folder, where editing it replaces it."""
    tables = course.tables
    if table_id not in tables:
        raise QbankError(f"the course uses no table '{table_id}'. {suggestion(table_id, tables)}")
    if not course.folder:
        raise QbankError("a table is copied into a course folder; make one with 'qbank init FOLDER' and work in it")
    if earlier := dict(table_files(course.folder / TABLES_FOLDER)).get(table_id):
        raise QbankError(f"{earlier} is there already. Edit it, or delete it to start again.")
    path = course.folder / TABLES_FOLDER / f"{table_id}.csv"
    write_csv(path, table_rows(tables[table_id]))
    return path
