import json

import pytest

import qbank as library

RINGS = "solve piston-rings-and-barrel cylinder_bore=10 cm piston_head_thickness=16"


@pytest.mark.parametrize("course", ["dme2", "dme1"])
def test_no_cell_of_the_grid_is_empty(qbank, course):
    items = json.loads(qbank(f"list --json --course {course}"))
    assert {(item["co"], item["bloom"]) for item in items} == {
        (f"CO{outcome}", f"K{level}") for outcome in range(1, 6) for level in range(1, 7)
    }
    assert all(item["auto_marked"] for item in items if item["bloom"] >= "K3")


def test_list_filters_and_counts(qbank):
    chosen = json.loads(qbank("list --json --co co4 --bloom K6"))
    assert {(item["co"], item["bloom"]) for item in chosen} == {("CO4", "K6")}
    assert qbank("list --co CO4 --bloom K6").split()[-3:] == ["CO4", str(len(chosen)), str(len(chosen))]
    assert "no outcome CO7" in qbank("list --co CO7", exits=1)


def test_solve_prints_the_working_or_what_the_library_returns(qbank):
    assert "3.416 mm" in qbank(RINGS)  # as in a college course file
    data = {"cylinder_bore": 100, "piston_head_thickness": "16 mm"}
    assert json.loads(qbank(f"{RINGS} --json")) == library.solve("piston-rings-and-barrel", data).as_dict()


@pytest.mark.parametrize(
    ("line", "code", "message"),
    [
        ("solve piston-rings-and-barrel", 2, "cylinder_bore: "),
        ("solve piston-rings-and-barrel cylinder_bore=100", 1, "also needs: piston_head_thickness"),
        (f"{RINGS} ring_count=4kg", 1, "ring_count: kg cannot be turned into a bare number"),
        ("solve piston-ring-and-barrel a=1", 1, "Did you mean piston-rings-and-barrel"),
        ("question crane-hook-stresses --marks 99", 1, "cannot be set for 99 marks"),
    ],
)
def test_a_mistake_names_its_cause(qbank, line, code, message):
    assert message in qbank(line, exits=code)


def test_a_drawn_question_solves_again_from_its_givens(qbank):
    drawn = json.loads(qbank("question rolling-bearing-cyclic --seed 3 --json"))
    assert drawn == library.draw("rolling-bearing-cyclic", seed=3).as_dict()
    givens = {name: given["value"] for name, given in drawn["givens"].items()}
    assert library.solve("rolling-bearing-cyclic", givens).as_dict()["results"] == drawn["results"]
    assert "Scheme, out of" in qbank("question rolling-bearing-cyclic --seed 3")


def test_check_reports_rejections_variants_and_ranges(qbank):
    output = qbank("check crane-hook-stresses piston-head --seeds 4 --jobs 1")
    assert "4 distinct variants in 4 draws" in output
    assert "inner_stress: " in output
    assert "2 of 2 items hold" in output


def test_check_shares_its_items_among_processes(qbank):
    reports = json.loads(qbank("check key-function key-taper --course dme1 --seeds 2 --jobs 2 --json"))
    assert [(report["id"], report["faults"]) for report in reports] == [("key-function", []), ("key-taper", [])]


def test_a_course_folder_replaces_a_table_and_a_level(qbank, tmp_path, monkeypatch):
    qbank("init course")
    assert "already" in qbank("init course", exits=1)
    monkeypatch.chdir("course")
    selection = "solve rolling-bearing-selection radial_load=8000 axial_load=3000 speed=1200 life_hours=20000 bore=75"
    assert "Select 6315" in qbank(selection)
    qbank("table ball-bearings")
    table, settings = tmp_path / "course/tables/ball-bearings.csv", tmp_path / "course/course.toml"
    table.write_text(table.read_text("utf-8").replace("114000,76500", "90000,76500"), "utf-8")
    assert "Select 6415" in qbank(selection)
    settings.write_text(settings.read_text("utf-8").replace("# crane-hook", "crane-hook"), "utf-8")
    assert "crane-hook-stresses " in qbank("list --bloom K4")
    table.write_text(table.read_text("utf-8").replace("90000,76500", "lots,76500"), "utf-8")
    assert "column F: 'lots' will not do" in qbank(selection, exits=1)
