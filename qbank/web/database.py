"""The course folder's SQLite file: what is typed into the browser, and has no other file to live in."""

import secrets
import sqlite3
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import closing, contextmanager
from pathlib import Path
from threading import RLock, get_ident
from typing import Any, TypeVar

from qbank.errors import QbankError

T = TypeVar("T")

DATABASE_FILE = "qbank.sqlite3"

# The schema version is the number of these that have been run. Add one to change the schema; never edit one.
MIGRATIONS = [
    """
    CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE drafts (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, record TEXT NOT NULL);
    CREATE TABLE questions_answered (exam TEXT PRIMARY KEY, questions TEXT NOT NULL, record TEXT NOT NULL);
    CREATE TABLE tests (
        exam TEXT PRIMARY KEY, title TEXT NOT NULL, fields TEXT NOT NULL, sections TEXT NOT NULL,
        typed_prose INTEGER NOT NULL DEFAULT 1, closes_at REAL, released INTEGER NOT NULL DEFAULT 0
    );
    CREATE TABLE seats (
        exam TEXT NOT NULL, roll TEXT NOT NULL, name TEXT NOT NULL, code TEXT NOT NULL,
        started INTEGER NOT NULL DEFAULT 0, own_deadline REAL, handed_in INTEGER NOT NULL DEFAULT 0,
        PRIMARY KEY (roll, exam)
    );
    CREATE TABLE papers (
        exam TEXT NOT NULL, roll TEXT NOT NULL, questions TEXT NOT NULL, model_answers TEXT NOT NULL,
        PRIMARY KEY (exam, roll)
    );
    CREATE TABLE entries (
        exam TEXT NOT NULL, author TEXT NOT NULL, roll TEXT NOT NULL, code TEXT NOT NULL,
        text TEXT NOT NULL, version INTEGER NOT NULL, saved_at REAL NOT NULL,
        PRIMARY KEY (exam, author, roll, code)
    ) WITHOUT ROWID;
    """,
]


class Database:
    """Each thread has its own connection, so that reading never waits for the disk to finish a write."""

    def __init__(self, path: Path) -> None:
        self._path, self._writing = path, RLock()
        self._connections: dict[int, sqlite3.Connection] = {}
        self._waiting: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        path.touch(mode=0o600)
        try:
            self._migrate()
            self.run("PRAGMA journal_mode = WAL")
        except sqlite3.Error as error:
            self.close()
            raise QbankError(f"{path} cannot be opened ({error}). Restore it from a copy, or move it away.") from None

    @property
    def _connection(self) -> sqlite3.Connection:
        if (thread := get_ident()) not in self._connections:
            made = sqlite3.connect(self._path, timeout=30, isolation_level=None, check_same_thread=False)
            self._connections[thread], made.row_factory = made, sqlite3.Row
            # A commit returns only when it is on the disk.
            made.execute("PRAGMA synchronous = FULL")
        return self._connections[thread]

    def _migrate(self) -> None:
        path, version = self._path, self.run("PRAGMA user_version")[0][0]
        if version > len(MIGRATIONS):
            self.close()
            raise QbankError(f"{path} has schema version {version}, from a newer qbank. Upgrade qbank to open it.")
        if 0 < version < len(MIGRATIONS):
            with closing(sqlite3.connect(path.with_stem(f"{path.stem}-version-{version}"))) as copy:
                self._connection.backup(copy)
        for number, script in enumerate(MIGRATIONS[version:], version + 1):
            self._connection.executescript(f"BEGIN; {script}; PRAGMA user_version = {number}; COMMIT;")

    def close(self) -> None:
        with self._writing:
            while self._connections:
                self._connections.popitem()[1].close()

    def run(self, statement: str, *values: object) -> list[sqlite3.Row]:
        return self._connection.execute(statement, values).fetchall()

    def write(self, statement: str, *values: object) -> None:
        """Writers queue on our own lock. SQLite's is polled, so a writer could lose to a busy class every time."""
        with self.transaction():
            self.run(statement, *values)

    def first(self, statement: str, *values: object) -> sqlite3.Row | None:
        return next(iter(self.run(statement, *values)), None)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """One inside another is part of it."""
        if self._connection.in_transaction:
            yield
            return
        with self._writing, self._connection:
            self.run("BEGIN IMMEDIATE")
            yield

    def commit_with_others(self, change: Callable[[], T]) -> T:
        """Changes that arrive while the disk is busy share its next commit, so a slow disk keeps up with a class.

        Each returns only after that commit. If one raises, all are rolled back and all raise.
        """
        outcome: Future[T] = Future()
        self._waiting.append((change, outcome))
        with self._writing:
            if not outcome.done():
                batch = [self._waiting.popleft() for _ in range(len(self._waiting))]
                try:
                    with self.transaction():
                        results = [make() for make, _ in batch]
                except Exception as error:
                    for _, waiting in batch:
                        waiting.set_exception(error)
                else:
                    for (_, waiting), result in zip(batch, results, strict=True):
                        waiting.set_result(result)
        return outcome.result()

    def setting(self, name: str) -> str:
        row = self.first("SELECT value FROM settings WHERE name = ?", name)
        return str(row["value"]) if row else ""

    def set_setting(self, name: str, value: str) -> None:
        self.write("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)

    def secret(self, name: str) -> str:
        """Made on first use, and the same ever after."""
        self.write("INSERT OR IGNORE INTO settings VALUES (?, ?)", name, secrets.token_hex(32))
        return self.setting(name)
