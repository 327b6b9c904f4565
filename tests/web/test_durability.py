import json
import re
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from html import unescape
from http.client import HTTPException
from http.cookiejar import CookieJar
from itertools import count
from threading import Event
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest
from click.testing import CliRunner

from qbank.cli import main
from qbank.errors import QbankError
from qbank.web import database
from qbank.web.app import create_app
from qbank.web.database import Database
from qbank.web.site import Site
from tests.web.classroom import ROLLS, Visitor


@contextmanager
def serving(course):
    command = [sys.executable, "-m", "qbank", "serve", "--port", "0", "--no-browser", "--course", str(course)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            link = next(line for line in server.stdout if line.startswith("Teacher:"))
            yield server, re.search(r"(http://127\.0\.0\.1:\d+)/enter\?secret=\S{32}", link)[1]
        finally:
            server.kill()


class Phone:
    def __init__(self, address, seat):
        self.cookies, self.acknowledged = CookieJar(), 0
        self.opener = build_opener(HTTPCookieProcessor(self.cookies), ProxyHandler({}))
        self.token = re.search('name="csrf" value="(.*?)"', self.read(address))[1]
        page = self.read(address, urlencode({"csrf": self.token, "roll": seat.roll, "code": seat.code}).encode())
        self.save_address = address + unescape(re.search('data-save="(.*?)"', page)[1])

    def read(self, *request):
        with self.opener.open(Request(*request), timeout=60) as response:
            return response.read().decode()

    def save_until_cut_off(self, enough):
        with suppress(OSError, HTTPException):
            for number in count(1):
                body = json.dumps({"entries": {"Q1.1": {"text": str(number), "version": number}}}).encode()
                self.read(self.save_address, body, {"X-CSRF-Token": self.token, "Content-Type": "application/json"})
                self.acknowledged = number
                if number == 15:
                    enough.set()


def test_an_acknowledged_answer_and_the_session_survive_a_kill(course, site, quiz):
    quiz.open(30, typed_prose=True)
    seats = quiz.seats()
    site.database.close()
    with ThreadPoolExecutor(len(ROLLS)) as pool, serving(course) as (server, address):
        phones, signals = [Phone(address, seat) for seat in seats], [Event() for _ in seats]
        saving = [pool.submit(phone.save_until_cut_off, enough) for phone, enough in zip(phones, signals, strict=True)]
        assert all(enough.wait(60) for enough in signals)
        assert not any(one.done() for one in saving)
        server.kill()
    with closing(Site(course)) as restarted:
        app = create_app(restarted)
        for phone in phones:
            again, (cookie,) = Visitor(app), phone.cookies
            again.client.set_cookie(cookie.name, cookie.value)
            again.get("/test")
            # The save that was under way may have been stored without its reply getting out.
            assert int(again.start["entries"]["Q1.1"]["text"]) - phone.acknowledged in (0, 1)


def test_a_change_that_fails_is_rolled_back_and_not_acknowledged(site):
    def failing():
        site.database.set_setting("half", "done")
        site.database.run("INSERT INTO nowhere VALUES (1)")

    with pytest.raises(sqlite3.Error):
        site.database.commit_with_others(failing)
    assert site.database.commit_with_others(lambda: site.database.setting("half")) == ""


def test_no_change_waits_on_sqlites_own_lock(teacher, seated, site):
    """A change outside a transaction would bypass the queue of writers."""
    connection, outside = site.database._connection, []
    connection.set_trace_callback(lambda statement: connection.in_transaction or outside.append(statement.split()[0]))
    student = seated(ROLLS[0])
    student.save({"Q1.1": "5"})
    assert "You have handed in" in student.post(student.save_address.replace("save", "hand-in")).text
    for action in ("extend", "renew", "close", "release"):
        teacher.post("/teacher/exams/quiz/online", action=action, minutes=5, roll=ROLLS[1])
    assert set(outside) == {"SELECT", "BEGIN"}


def version_of(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


def test_an_older_database_is_copied_and_migrated_and_a_newer_one_refused(tmp_path, monkeypatch):
    path, today = tmp_path / "data.sqlite3", list(database.MIGRATIONS)
    with closing(Database(path)) as first:
        first.set_setting("kept", "yes")
    monkeypatch.setattr(database, "MIGRATIONS", [*today, "ALTER TABLE settings ADD note TEXT; no such statement"])
    with pytest.raises(QbankError, match="cannot be opened"):
        Database(path)
    assert version_of(path) == len(today)

    monkeypatch.setattr(database, "MIGRATIONS", [*today, "ALTER TABLE settings ADD note TEXT"])
    with closing(Database(path)) as migrated:
        assert tuple(migrated.first("SELECT value, note FROM settings")) == ("yes", None)
    assert (version_of(path), version_of(tmp_path / f"data-version-{len(today)}.sqlite3")) == (
        len(today) + 1,
        len(today),
    )

    monkeypatch.setattr(database, "MIGRATIONS", today)
    with pytest.raises(QbankError, match="newer qbank"):
        Database(path)


def test_the_command_says_what_to_mend(tmp_path, course, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "qbank init my-course" in CliRunner().invoke(main, ["serve"]).output
    (course / "qbank.sqlite3").write_text("not a database, though long enough to have been one" * 9, encoding="utf-8")
    result = CliRunner().invoke(main, ["serve", "--course", str(course)])
    assert (result.exit_code, "Restore it from a copy" in result.output) == (1, True)
