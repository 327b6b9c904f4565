"""Question files: what they may say, and how each mistake is reported."""

import pytest

from qbank.bank.dice import Dice
from qbank.bank.own.names import symbols_for
from qbank.bank.own.values import read_given
from qbank.errors import QbankError
from qbank.markup import plain
from qbank.papers.course import load_course

ROD = """question = 'A rod of {diameter} carries {load}.'
co = "CO2"
marks = 4
conditions = ["stress < 300"]
[given]
load = "10 to 50 step 5 kN"
diameter = "16, 20 or 25 mm"
[steps]
area = "pi * diameter^2 / 4 in mm2"
stress = "load / area in Mpa"
[slips]
"the 4 left out" = "area = pi * diameter^2"
"""


def drawn(course, name="mine", seed=0):
    item = course.item(name)
    return item.draw(Dice(seed), item.full_marks)


@pytest.mark.parametrize(
    ("old", "new", "line", "mend"),
    [
        ('"CO2"', "CO2", 2, "Text needs quotes"),
        ('"CO2"', '"CO7"', 2, "no outcome CO7. Choose from: CO1"),
        ('co = "CO2"', "", 1, 'as in co = "CO1"'),
        ('co = "CO2"', 'co = "CO2"\nunit = 3', 2, "unit 3 has CO3, not CO2"),
        ("marks = 4", "mark = 4", 3, "Did you mean marks"),
        ("marks = 4", "marks = 400", 3, "up to 100"),
        ("marks = 4", "", 1, "marks = 5"),
        ("marks = 4", 'marks = 4\nlevel = "K9"', 4, "K3, L3, BTL-3 or Apply"),
        ("marks = 4", 'marks = 4\nid = "../x"', 4, "small letters"),
        ("marks = 4", 'marks = 4\nfind = "stres"', 4, "Did you mean stress"),
        ("marks = 4", 'marks = 4\nanswer = "42"', 4, "come from its .steps"),
        ("marks = 4", 'marks = 4\npicture = "rod.png"', 4, "no picture 'rod.png'"),
        ("[slips]", 'level = "K3"\n[slips]', 11, "move this line above"),
        ("{load}", "{lod}", 1, "Did you mean load"),
        ("{load}", "{stress}", 1, "give it away"),
        ("{load}", "$W = {load}$", 1, r"Close the \$"),
        ("{load}", "{load", 1, "no partner"),
        ("{load}", r"$\sigm$", 1, r"Did you mean \\sigma"),
        ("'A rod of {diameter} carries {load}.'", r'"Find $\tau$."', 1, "single quotes"),
        ("'A rod of {diameter} carries {load}.'", r'"Find $\beta$."', 1, "single quotes"),
        ("10 to 50 step 5", "50 to 10", 6, "smaller number to the larger"),
        ("10 to 50 step 5", "10 to 50 step 0", 6, "more than 0"),
        ("10 to 50 step 5", "1 to 1e15 step 1", 6, "too fine"),
        ("10 to 50 step 5", "1e99", 6, "too large"),
        ("10 to 50 step 5", "10,000", 6, "without commas"),
        ("10 to 50 step 5", "10-50", 6, "10 to 50 step 5 kN"),
        ("10 to 50 step 5", "1 to 2 x 10^5", 6, "with every number"),
        ("10 to 50 step 5", "500 N to 50", 6, "one unit"),
        ("5 kN", "5 kNN", 6, "not a unit"),
        ("load = ", "lambda = ", 6, "lambda_1"),
        ("load / area", "load / aera", 10, "Did you mean area"),
        ("diameter^2 / 4", "load / stress", 9, "Put its step above"),
        ("load / area", "load * area", 10, "do not balance"),
        ("load / area", "(load - 9 * load) / area", 10, "may be negative"),
        ("load / area", "load / area * sqrt(-2 * diameter / diameter)", 10, "no real value"),
        ("stress < 300", "stress > 3000", 4, "never holds"),
        ("stress < 300", "1 / (load / load - 1) > 1", 4, "never holds"),
        ("stress < 300", "stress", 4, "compares two values"),
        ("area = pi * diameter^2", "area = area * 1.001", 12, "too little to tell"),
        ("area = pi * diameter^2", "area = load / stress", 12, "not worked out yet"),
        ("area = pi * diameter^2", "aera = 2", 12, "Did you mean area"),
        ("[slips]", "[symbols]\nload = 'd'\narea = 'd'\n[slips]", 13, "printed as d too"),
        ("[slips]", "[labels]\nlod = 'pull'\n[slips]", 12, "Did you mean load"),
    ],
)
def test_a_mistake_names_the_file_the_line_and_the_mend(write, old, new, line, mend):
    assert old in ROD
    with pytest.raises(QbankError, match=rf"mine\.toml, line {line}\b.*{mend}"):
        drawn(write(ROD.replace(old, new, 1)))


def test_an_id_is_used_once(write, folder):
    write(ROD)
    with pytest.raises(QbankError, match=r"other\.toml, line 1, id: .*mine\.toml, line 1 has the id 'mine' too"):
        drawn(write('id = "mine"\n' + ROD, "other"))
    (folder / "bank" / "other.toml").unlink()
    (folder / "course.toml").write_text('name = "X"\n[[unit]]\ntitle = "A"\noutcome = "CO2"\ntopics = ["pistons"]')
    with pytest.raises(QbankError, match="Rename the file"):
        drawn(write(ROD, "piston-rings-and-barrel"))


def test_the_mistakes_of_several_files_come_in_one_message(write):
    write("question = ", "first")
    with pytest.raises(QbankError, match=r"first\.toml, line 1.*\n.*second\.toml, line 1"):
        drawn(write("marks = 2", "second"))


@pytest.mark.parametrize(
    ("text", "between", "step", "choices", "unit"),
    [
        ("10 to 50 step 5 kN", (10, 50), 5, (), "kN"),
        ("from 10 kN to 50 KN in steps of 2.5 kN", (10, 50), 2.5, (), "kN"),
        ("1000 to 5000 N", (1000, 5000), 100, (), "N"),
        ("2 to 6", (2, 6), 1, (), ""),
        ("0.2 to 0.4", (0.2, 0.4), 0.01, (), ""),
        ("-20 to 10 °C", (-20, 10), 1, (), "°C"),
        ("2, 3 or 4 mm", None, 1, [2, 3, 4], "mm"),
        ("12 × 10⁻⁶ /°C", None, 1, [12e-6], "/°C"),
        ("2.1x10^5 N/mm²", None, 1, [2.1e5], "N/mm^2"),
    ],
)
def test_the_forms_of_a_given(text, between, step, choices, unit):
    own = read_given("x", text)
    assert (own.given.between, own.given.step, own.given.choices, own.unit) == (between, step, choices, unit)


def test_symbols_come_from_names_and_never_clash():
    names = ["load", "W", "sigma_max", "bending_moment", "d1", "Ft", "delta_T", "shear_stress", "diameter", "depth"]
    assert [symbols_for(names, {})[name] for name in names] == [
        "W_{loa}", "W", r"\sigma_{max}", "M", "d_{1}", "F_{t}", r"\Delta T", r"\tau", "d", "d_{dep}",
    ]  # fmt: skip


def test_the_wording_is_printed_whole_and_what_it_omits_is_added(write):
    text = ROD.replace(
        "'A rod of {diameter} carries {load}.'", "'''A rod.\n\n- It is {length} m long.\n- Pull: {load}'''"
    )
    question = drawn(write(text.replace("[given]", '[given]\nlength = "2 m"')))
    load, diameter = question.values["load"], question.values["diameter"]
    lines = plain(question.text).replace("\xa0", " ").split("\n")
    assert "It is 2 m long." in lines[-4]
    assert lines[-3].endswith(f"Pull: {load:g} kN")
    assert lines[-1] == f"Take the diameter as {diameter:g} mm. Determine the stress."
    assert "Determine" not in drawn(write(ROD.replace("{load}.", "{load}. What is its stress?"))).text


def test_a_textbook_problem_with_fixed_data_is_set_although_it_lies_near_a_size(write):
    course = write(
        'question = "A tie."\nco = 1\nmarks = 10\n[given]\nload = "49.85 kN"\nstress = "100 MPa"\nwidth = "10 mm"\n'
        '[steps]\nleast_depth = "load / (stress * width) in mm"\ndepth = "least_depth, rounded up to 5"'
    )
    assert drawn(course).answers == {"least_depth": 49.85, "depth": 50}


def test_figures_mend_a_problem_that_magnifies_rounding(write):
    text = (
        'question = "A ring."\nco = 1\nmarks = 4\n[given]\nri = "100 mm"\nro = "131 mm"\n'
        '[steps]\nRn = "(ro - ri) / ln(ro / ri) in mm"\nshift = "(ri + ro) / 2 - Rn in mm"'
    )
    with pytest.raises(QbankError, match=r"line 9, steps\.shift: .*figures = 6"):
        drawn(write(text))
    assert "Keep 6 significant figures" in drawn(write("figures = 6\n" + text)).text


def test_several_questions_share_the_top_of_their_file(write):
    course = write(
        'unit = "II"\nmarks = 2\n[[questions]]\nquestion = "Define work."\n'
        '[[questions]]\nid = "last"\nco = "CO5"\nlevel = "Analyse"\nmarks = "3 to 5"\nquestion = "Compare."\n'
        '[questions.points]\n"Speed (1)" = "Faster."\n"Cost (4)" = "Dearer."'
    )
    assert [(e.item.id, e.outcome, e.level, e.item.marks_text) for e in course.entries.values()] == [
        ("mine-1", "CO2", "K2", "2"),
        ("last", "CO5", "K4", "3-5"),
    ]
    assert [(point.title, point.marks) for point in drawn(course, "last").points] == [("Speed", 1), ("Cost", 4)]
    with pytest.raises(QbankError, match=r"line 6, question: .*no partner"):
        drawn(write('co = 1\nmarks = 2\n[[questions]]\nquestion = "A"\n[[questions]]\nquestion = "$x"'))


@pytest.mark.parametrize("answer", ['"b"', '"(B)"', '"Option b"', '"copper"', '"b) Copper"'])
def test_the_right_option_is_named_by_letter_or_text(write, answer):
    course = write(f'question = "Best conductor?"\nco = 1\noptions = ["Wood", "Copper", "Air"]\nanswer = {answer}')
    questions = [drawn(course, seed=seed) for seed in range(8)]
    assert {question.options["abc".index(question.answers["option"])] for question in questions} == {"Copper"}
    assert len({tuple(question.options) for question in questions}) > 1


@pytest.mark.parametrize(("options", "answer"), [('["b", "a"]', "a"), ('["x", "y"]', "c"), ('["x", "y"]', "(a) y")])
def test_a_doubtful_right_option_is_refused(write, options, answer):
    with pytest.raises(QbankError, match="line 4, answer"):
        drawn(write(f'question = "Which?"\nco = 1\noptions = {options}\nanswer = "{answer}"'))


def test_options_that_speak_of_each_other_keep_their_order(write):
    course = write('question = "Which?"\nco = 1\noptions = ["Tin", "Zinc", "Both (a) and (b)"]\nanswer = "c"')
    assert {drawn(course, seed=seed).answers["option"] for seed in range(8)} == {"c"}


def test_files_as_notepad_saves_them(folder):
    (folder / "bank" / "Rod Stress.toml.txt").write_text(ROD, encoding="utf-16", newline="\r\n")
    (folder / "bank" / "_draft.toml").write_text("not ready")
    assert list(load_course(folder).entries) == ["rod-stress"]


def test_options_lose_their_own_letters_before_they_are_shuffled(write):
    question = drawn(write('question = "Which?"\nco = 1\noptions = ["a) tin", "b) lead"]\nanswer = "b) lead"'))
    assert sorted(question.options) == ["lead", "tin"]
    assert question.options["ab".index(question.answers["option"])] == "lead"


def test_a_key_below_the_points_is_not_taken_for_one(write):
    with pytest.raises(QbankError, match=r"line 6, points\.topic: move this line above"):
        drawn(write('question = "Why?"\nco = 1\nmarks = 2\n[points]\nCause = "Heat."\ntopic = "keys"'))
