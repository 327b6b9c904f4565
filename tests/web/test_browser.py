"""The teacher's round and a student's test, in headless Chromium."""

import re
from threading import Thread

import pytest
from playwright.sync_api import expect, sync_playwright

from qbank.web.server import Server
from tests.web.classroom import ROLLS, csv_rows, full_marks, torque_box

FIRST, SECOND, THIRD = ROLLS
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}
PATIENCE = 60_000
QUIET = "--disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
LEAN = "--disable-gpu --disable-software-rasterizer --in-process-gpu --enable-features=NetworkServiceInProcess2"
# This takes the place of Playwright's list. The first two lines use the network, and the rest only cost time.
FEATURES_OFF = """
    HttpsUpgrades HttpsFirstBalancedModeAutoEnable LensOverlay MediaRouter OptimizationHints AimEnabled
    NetworkTimeServiceQuerying PreconnectToSearch AutofillServerCommunication
    WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess RenderDocument BackForwardCache PaintHolding
"""


@pytest.fixture(scope="module")
def browser(needs):
    program = needs("chromium")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        flags = [*QUIET.split(), *LEAN.split(), f"--disable-features={','.join(FEATURES_OFF.split())}"]
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def address(site, app, monkeypatch):
    monkeypatch.setattr("qbank.web.server.create_app", lambda _: app)
    server = Server(site, 0)
    thread = Thread(target=server.run, daemon=True)
    thread.start()
    yield f"http://127.0.0.1:{server.port}"
    server.stop()
    thread.join()


@pytest.fixture
def open_page(browser, address):
    """Fails the test on a script's error, a breach of the content policy, or a request to anywhere else."""
    faults, contexts = [], []

    def opened(path, **device):
        contexts.append(browser.new_context(**device))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.on("dialog", lambda dialog: dialog.accept())
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.goto(address + path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()


def follow(page, name):
    press(page, name, "link")


def type_script(page, roll, entries):
    expect(page.get_by_role("heading", name=roll)).to_be_visible()
    expect(page.locator("#answers input").first).to_be_focused()
    for entry in entries:
        page.keyboard.insert_text(entry)
        page.keyboard.press("Enter")


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"]


def test_the_teachers_round(open_page, site, course, tmp_path, monkeypatch):
    monkeypatch.setattr("qbank.papers.sitting.fresh_seed", lambda: 3)
    page = open_page(f"/enter?secret={site.teacher_secret}")
    assert site.teacher_secret not in page.url

    follow(page, "Question bank")
    page.get_by_label("Search").fill("petroff lightly")
    page.keyboard.press("Enter")
    follow(page, "Friction in a lightly loaded bearing by Petroff's equation")
    page.get_by_text("Solution and scheme").click()
    expect(page.locator(".solution[open] math").first).to_be_visible()
    follow(page, "Solve with my own data")
    data = {
        "journal_diameter": "10 cm",
        "bearing_length": "100",
        "radial_clearance": "0.05",
        "speed": "1200",
        "viscosity": "0.02",
    }
    for name, text in data.items():
        page.locator(f"#{name}").fill(text)
    press(page, "Solve")
    # Petroff: T = 4 pi^2 (0.02)(20)(0.05)^3 (0.1) / 0.00005 = 3.948 N-m.
    expect(page.locator(".steps")).to_contain_text(re.compile(r"3\.9(48|478)"))

    (roster := tmp_path / "class.csv").write_text("H.T.No,Name\n" + "".join(f"{roll},A Student\n" for roll in ROLLS))
    follow(page, "Class list")
    page.locator("[type=file]").set_input_files(roster)
    press(page, "Upload")
    follow(page, "Exams")
    follow(page, "Set a paper")
    page.locator("[value=quiz][type=radio]").check()
    press(page, "Draft the paper")
    expect(page.locator(".bars").first).to_contain_text(re.compile(r"CO1\s+10"))
    for label, buttons in (("Q1", ["Redraw data"]), ("Q4", ["Unpin", "Swap", "Pin"])):
        wording = page.locator(f"#{label} > .typeset")
        before = wording.text_content()
        for name in buttons:
            press(page.locator(f"#{label}"), name)
        expect(page.locator(f"#{label}").get_by_text("pinned")).to_be_visible()
        expect(wording).not_to_have_text(before)
    page.get_by_label("Name of the exam's folder").fill("test-1")
    assert not (course / "test-1").exists()
    press(page, "Finalise the paper")
    expect(page.get_by_role("progressbar")).to_be_visible()
    with page.expect_download() as download:
        follow(page, "All papers in one PDF")
    assert download.value.path().read_bytes().startswith(b"%PDF")

    key = full_marks(course / "test-1")
    follow(page, "Answers")
    expect(page.locator("[name=roll]")).to_be_focused()
    page.keyboard.type("01\n")
    type_script(page, FIRST, (key[FIRST] | {"Q1.2": "1o5", "Q4.mark": "2"}).values())
    expect(page.locator("[data-code='Q1.2'] output")).to_contain_text("Not understood")
    page.keyboard.press("Enter")
    type_script(page, SECOND, ["AB"])
    type_script(page, THIRD, [])
    page.keyboard.press("Escape")
    page.get_by_label("Sheet", exact=True).set_input_files(course / "test-1/teacher/answers.csv")
    press(page, "Check the sheet")
    expect(page.get_by_role("row", name=f"{FIRST} Q1.2 1o5")).to_be_visible()
    press(page, "Take in the sheet")

    follow(page, "Review")
    expect(page.get_by_label("Read it as")).to_be_focused()
    page.keyboard.type(key[FIRST]["Q1.2"] + "\n")
    follow(page, "Go on to the marks")
    press(page, "Mark the class")
    expect(page.get_by_role("row", name=FIRST)).to_contain_text(re.compile(r"9\s*complete"))
    assert [row["total"] for row in csv_rows(course / "test-1-marks/marks.csv")] == ["9", "", "10"]
    follow(page, "Item analysis")
    expect(page.locator(".report")).to_contain_text("2 complete scripts")

    (end := tmp_path / "end.csv").write_text("Roll No,Q1\nCO,CO1\nMax,10\n" + "".join(f"{r},9\n" for r in ROLLS))
    follow(page, "Attainment")
    page.get_by_label("test-1-marks").select_option("cie")
    page.get_by_text("Sheets of my own").click()
    page.locator("[name=see]").set_input_files(end)
    press(page, "Work out attainment")
    expect(page.get_by_role("row", name="CO1 Journal Bearings")).to_contain_text("3.00")


def test_a_students_test_on_a_phone(open_page, site, course):
    teacher = open_page(f"/enter?secret={site.teacher_secret}")
    follow(teacher, "quiz")
    follow(teacher, "Online test")
    press(teacher, "Prepare the test")
    follow(teacher, "Print the slips")
    code, key = teacher.locator(".slip .code").first.inner_text(), full_marks(course / "quiz")[FIRST]
    follow(teacher, "Online test")
    press(teacher, "Open the test")

    phone = open_page("/", **PHONE)
    phone.get_by_label("Roll number").fill(FIRST.lower())
    phone.get_by_label("Code on your slip").fill(code)
    press(phone, "Sign in")
    torque, saving = phone.locator(f"[data-code='{torque_box(course / 'quiz')}']"), phone.locator("#saving")
    expect(phone.get_by_role("timer")).to_have_text(re.compile(r"\d:\d\d left"))
    torque.get_by_role("textbox").fill("2.5 kN-m")
    expect(torque.locator("output")).to_have_text("Read as 2500 N-m")
    assert fits_the_screen(phone)

    phone.context.set_offline(True)
    # As a phone's keyboard can, past maxlength.
    phone.locator("[name='Q3.1']").evaluate("box => box.value = 'x'.repeat(300)")
    phone.locator("[name='Q3.1']").dispatch_event("input")
    expect(phone.locator("[name='Q3.1']")).to_have_value("x" * 200)
    phone.locator("[name='Q3.1']").fill("kinematic")
    expect(saving).to_contain_text("No connection")
    phone.context.set_offline(False)
    expect(saving).to_have_text("All saved")

    # The page comes back, but its saves do not get through.
    phone.route("**/save?*", lambda route: route.abort())
    phone.locator(f"[value='({key['Q2.1']})']").check()
    phone.get_by_label("Written answer").fill("It needs no oil.")
    phone.reload()
    expect(phone.get_by_label("Written answer")).to_have_value("It needs no oil.")
    expect(phone.locator("[name='Q3.1']")).to_have_value("kinematic")
    expect(torque.locator("output")).to_have_text("Read as 2500 N-m")

    press(teacher, "Close now")
    expect(teacher.get_by_role("heading", name="Closed")).to_be_visible()
    phone.unroute("**/save?*")
    expect(phone.get_by_role("alert")).to_contain_text("2 of your changes did not reach the server")
    teacher.get_by_label("Student").first.select_option(FIRST)
    press(teacher, "Give more time")
    expect(teacher.get_by_role("row", name=FIRST)).to_contain_text("10 min left")
    phone.reload()
    expect(saving).to_have_text("All saved")
    press(phone, "Hand in now")
    expect(phone.get_by_text("4 answers saved")).to_be_visible()

    follow(teacher, "Answers")
    follow(teacher, FIRST)
    expect(teacher.locator("blockquote")).to_have_text("It needs no oil.")
    expect(teacher.locator("[id='Q4.mark']")).to_be_focused()
    teacher.keyboard.type("1.5")
    teacher.keyboard.press("Control+Enter")
    expect(teacher.get_by_text(f"The script of {FIRST} is saved")).to_be_visible()
    follow(teacher, "Online test")
    press(teacher, "Release marks and solutions")
    expect(teacher.get_by_role("heading", name="Released")).to_be_visible()
    phone.reload()
    expect(phone.locator(".total")).to_have_text("3.5")
    phone.locator("#Q1 summary").click()
    expect(phone.locator("#Q1 .solution math").first).to_be_visible()
    assert fits_the_screen(phone)


def test_practice_on_a_phone(open_page):
    phone = open_page("/practice/journal-bearing-kinematic", **PHONE)
    for typed, told in (("dynamic", "Wrong."), ("kinematic", "Right.")):
        phone.get_by_role("textbox").fill(typed)
        phone.keyboard.press("Tab")
        expect(phone.locator("output")).to_have_text(told)
    follow(phone, "All topics")
    follow(phone, "A problem")
    expect(phone.get_by_text("Again, with new data")).to_be_visible()
    assert fits_the_screen(phone)
