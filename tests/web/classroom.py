"""A small course with one quiz, and browsers without a window to use it with."""

import csv
import json
import re
from html import unescape

from qbank.papers.blueprint import load_blueprint
from qbank.papers.course import load_course
from qbank.papers.roster import Student
from qbank.papers.sitting import set_exam
from qbank.render.exam_documents import Output
from qbank.render.exam_folder import write_exam
from qbank.web import tasks
from qbank.web.online import OnlineTest, prepare_test

ROLLS = ["21XX1A0301", "21XX1A0302", "21XX1A0303"]
SEED = 7_654_321_098_765
COURSE = """
name = "Bearings"
[[unit]]
title = "Journal Bearings"
outcome = "CO1"
topics = ["journal-bearings"]
[matrix]
CO1 = { PO1 = 3 }
"""
# Q1 has four boxes. Then come a choice, a blank and a written answer.
QUIZ = """
title = "Quiz"
minutes = 30
marks = 10
[[section]]
question = [
    { marks = 5, item = "journal-bearing-petroff" },
    { marks = 1, item = "journal-bearing-babbitt-base" },
    { marks = 1, item = "journal-bearing-kinematic" },
    { marks = 3, kind = "descriptive", item = "journal-bearing-ptfe" },
]
"""


def make_course(folder):
    (folder / "blueprints").mkdir(parents=True)
    (folder / "course.toml").write_text(COURSE, encoding="utf-8")
    # The bundled objective test needs more than one topic, and the search for it is slow to give up.
    for name in ("quiz", "objective"):
        (folder / "blueprints" / f"{name}.toml").write_text(QUIZ, encoding="utf-8")


def make_exam(folder, name, seed=SEED, **how):
    """As `qbank paper` does."""
    course = load_course(folder)
    how = how or {"students": [Student(roll, f"Student {roll[-1]}") for roll in ROLLS]}
    write_exam(set_exam(course, load_blueprint("quiz", course), seed, **how), folder / name, Output(["tex"], jobs=1))


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def full_marks(folder):
    """Each row of the key that the library wrote, by roll number and code."""
    rows = csv_rows(folder / "teacher" / "answers.csv")
    return {row["roll"]: {name.split()[0]: text for name, text in row.items() if name[0] == "Q"} for row in rows}


def torque_box(folder):
    return next(name.split()[0] for name in csv_rows(folder / "teacher" / "answers.csv")[0] if "(N-m)" in name)


def exam_folder(site, name):
    return next(folder for folder in site.shelf.exams() if folder.name == name)


def prepared(site):
    folder = exam_folder(site, "quiz")
    prepare_test(site.database, folder.id, *tasks.screen_papers(folder.path, lambda _: None))
    return OnlineTest.find(site.database, folder.id)


def text_of(response):
    return " ".join(unescape(re.sub("<[^>]+>", " ", response.text)).split())


class Visitor:
    """Keeps its cookie, and sends the token of the last page that had one."""

    def __init__(self, app, address="127.0.0.1"):
        self.client, self.token, self.page, self.version = app.test_client(), "", "/", 0
        self.client.environ_base["REMOTE_ADDR"] = address

    def _seen(self, response):
        if response.mimetype == "text/html":
            self.page = response.request.url if response.request.method == "GET" else self.page
            self.token = next(iter(re.findall('name="csrf" value="([^"]+)', response.text)), self.token)
            if found := re.search("data-start='(.*?)' data-save=\"(.*?)\"", response.text):
                self.start, self.save_address = json.loads(found[1]), unescape(found[2])
        return response

    def get(self, path, **how):
        return self._seen(self.client.get(path, follow_redirects=True, **how))

    def post(self, path, **form):
        headers = {"Referer": self.page}
        return self._seen(
            self.client.post(path, data={"csrf": self.token} | form, headers=headers, follow_redirects=True)
        )

    def save(self, texts, version=None):
        self.version = max(self.version, self.start["now"]) + 1
        entries = {code: {"text": text, "version": version or self.version} for code, text in texts.items()}
        return self.client.post(self.save_address, json={"entries": entries}, headers={"X-CSRF-Token": self.token})

    def sign_in(self, roll, code):
        self.get("/")
        return self.post("/", roll=roll, code=code)
