import shutil
import time
from contextlib import closing

import pytest

from qbank.web.app import create_app
from qbank.web.jobs import Jobs
from qbank.web.scripts import Scripts
from qbank.web.site import Site
from tests.web.classroom import Visitor, exam_folder, make_course, make_exam, prepared


@pytest.fixture(scope="session")
def pristine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pristine")
    make_course(folder)
    make_exam(folder, "quiz")
    make_exam(folder, "sets", seed=2, sets=2)
    return folder


@pytest.fixture
def course(pristine, tmp_path):
    return shutil.copytree(pristine, tmp_path / "course")


@pytest.fixture(scope="session")
def jobs():
    """One worker process for all the tests, since it is slow to start."""
    with closing(Jobs()) as shared:
        yield shared


@pytest.fixture
def site(course, jobs, monkeypatch):
    monkeypatch.setenv("PATH", "")  # As on a computer without TeX, and quicker.
    served = Site(course)
    served.jobs = jobs
    with closing(served.database):
        yield served


@pytest.fixture(scope="session")
def shared_app(tmp_path_factory):
    """Its routes and templates are compiled once."""
    with closing(Site(tmp_path_factory.mktemp("empty"))) as empty:
        app = create_app(empty)
    app.testing = True
    return app


@pytest.fixture
def app(site, shared_app):
    shared_app.extensions["qbank"] = site
    return shared_app


@pytest.fixture
def scripts(site):
    """Reads an exam's scripts as they now stand."""
    return lambda name="quiz": Scripts(site.database, exam_folder(site, name))


@pytest.fixture
def teacher(app, site):
    visitor = Visitor(app)
    visitor.get(f"/enter?secret={site.teacher_secret}")
    return visitor


@pytest.fixture
def run_job(teacher, jobs):
    """Posts a form that starts a job, and returns the page that the job ends on."""

    def run(path, **form):
        page = teacher.post(path, **form)
        while jobs.active():
            time.sleep(0.02)
        return teacher.get(page.request.path) if "/jobs/" in page.request.path else page

    return run


@pytest.fixture
def quiz(site):
    """Its online test, not yet open."""
    return prepared(site)


@pytest.fixture
def seated(app, quiz):
    """Opens the test, and signs students in."""
    quiz.open(30, typed_prose=True)

    def seat(roll):
        visitor = Visitor(app)
        visitor.sign_in(roll, quiz.seat(roll).code)
        return visitor

    return seat


@pytest.fixture
def wait_minutes(monkeypatch):
    """Moves the server's clocks on."""

    def wait(minutes):
        for name in ("time", "monotonic"):
            monkeypatch.setattr(time, name, lambda clock=getattr(time, name): clock() + 60 * minutes)  # noqa: B008

    return wait
