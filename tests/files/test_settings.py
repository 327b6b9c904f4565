from typing import Literal

import pytest
from pydantic import BaseModel, Field

from qbank.errors import QbankError
from qbank.files.settings import line_of, load_toml


class Slot(BaseModel, extra="forbid"):
    marks: int = Field(gt=0)
    topic: str | list[str] = ""


class Paper(BaseModel, extra="forbid"):
    title: str
    engine: Literal["latex", "typst"] = "typst"
    slot: list[Slot] = []
    named: dict[str, Slot] = {}


def test_a_file_from_notepad(tmp_path):
    (tmp_path / "p.toml").write_bytes('title = "Mid – I"\r\n[[slot]]\r\nmarks = 5\r\n'.encode("utf-16"))
    assert load_toml(tmp_path / "p.toml", Paper) == Paper(title="Mid – I", slot=[Slot(marks=5)])


@pytest.mark.parametrize(
    ("text", "place", "mend"),
    [
        ("\ntitle = “Mid”", "line 2", "curly quotes"),
        ('title = "Mid”\n', "line 1", "curly quotes"),
        ('title = "C:\\Users\\me"', "line 1", "single quotes"),
        ('title = "D:\\exams"', "line 1", "single quotes"),
        ('title = "Mid\nengine = "latex"', "line 1", "Close the quotes"),
        ('\ntitle = """Mid\nengine = "latex"\n', "line 2", "Close the quotes"),
        ("title = Mid I", "line 1", "needs quotes"),
        ("title = True", "line 1", "small letters"),
        ("title =\n", "line 1", "Give a value"),
        ('title\xa0= "a"', "line 1", "invisible space"),
        ("title: Mid", "line 1", "key = value"),
        ('title = "a"\ntitle = "b"\n', "line 2", "twice"),
        ('titel = "a"', "line 1, titel", "Did you mean title?"),
        ('title = "a"\n[[slot]]\nmarks = 1\n[[slot]]\nmark = 2', "line 5, slot[2].mark", "Did you mean marks?"),
        ('title = "a"\n[named.x]\nmarks = 1\nTopic = "b"', "line 4, named.x.Topic", "Did you mean topic?"),
        ('title = "a"\n[[slot]]\ntopic = "b"', "line 2, slot[1].marks", "missing"),
        ('title = "a"\n[[slot]]\nmarks = "five"', "line 3, slot[1].marks", 'a whole number here, not "five"'),
        ('title = "a"\n[[slot]]\nmarks = 0', "line 3, slot[1].marks", "greater than 0"),
        ('title = "a"\n[[slot]]\nmarks = 1\ntopic = 3', "line 4, slot[1].topic", "text in quotes or a list"),
        ('title = "a"\n[[slot]]\nmarks = 1\ntopic = [\n"a",\n3]', "line 6, slot[1].topic[2]", "text in quotes"),
        ('title = "a"\nengine = "tex"', "line 2, engine", "'latex' or 'typst'"),
    ],
)
def test_a_fault_names_its_place_and_mend(tmp_path, text, place, mend):
    (tmp_path / "p.toml").write_text(text, encoding="utf-8")
    with pytest.raises(QbankError) as caught:
        load_toml(tmp_path / "p.toml", Paper)
    first = str(caught.value).splitlines()[0]
    assert f"p.toml, {place}: " in first
    assert mend in first


NESTED = '''# [[q]] in a comment
note = """
[[q]]
marks = 1"""
[[q]]
marks = 2.5
[[q]]
"a.b" = 'x#'
[[q.part]]
[[q.part]]
slots = [
  { co = "CO1" },  # first
  { co = "CO2", size.max = 3 },
]
'''


@pytest.mark.parametrize(
    ("path", "line"),
    [
        (["q", 0, "marks"], 6),
        (["q", 1, "marks"], 7),
        (["q", 1, "a.b"], 8),
        (["q", 1, "part", 1], 10),
        (["q", 1, "part", 1, "slots", 1, "size", "max"], 13),
        (["absent"], 1),
    ],
)
def test_line_of(path, line):
    assert line_of(NESTED, path) == line


def test_any_file_may_state_its_format(tmp_path):
    (tmp_path / "p.toml").write_text('title = "a"\nformat = 1')
    assert load_toml(tmp_path / "p.toml", Paper) == Paper(title="a")
    (tmp_path / "p.toml").write_text('title = "a"\nformat = "pdf"')
    with pytest.raises(QbankError, match="line 2, format: this is the version of the file"):
        load_toml(tmp_path / "p.toml", Paper)
