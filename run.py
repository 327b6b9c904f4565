"""Runs qbank from this folder on a machine that has only Python. It keeps what it installs in .venv.

python run.py demo    any qbank command
python run.py test    the tests; further arguments go to pytest
python run.py lint    ruff, mypy and import-linter
python run.py bench   the speed benchmarks
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LEAST_PYTHON = (3, 11)


def install(extra: str) -> None:
    """Again only when pyproject.toml has changed or the folder has moved."""
    stamp = ENVIRONMENT / f"installed-{extra or 'qbank'}"
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.is_file() and stamp.read_text() == state:
        return
    print(f"Installing into {ENVIRONMENT}; the first time takes a minute or two ...", flush=True)
    subprocess.run([sys.executable, "-m", "venv", ENVIRONMENT], check=True)
    pip = [SCRIPTS / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--editable", f".[{extra}]" if extra else "."], cwd=ROOT, check=True)
    stamp.write_text(state)


def main(arguments: list[str]) -> None:
    if sys.version_info < LEAST_PYTHON:
        sys.exit("qbank needs Python 3.11 or later.")
    task = arguments[0] if arguments[:1] in (["test"], ["lint"], ["bench"]) else ""
    install(task)
    if task == "test":
        subprocess.run([SCRIPTS / "python", "-m", "pytest", "-q", "-n", "auto", *arguments[1:]], cwd=ROOT, check=True)
    elif task == "lint":
        for tool, *options in (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]):
            subprocess.run([SCRIPTS / tool, *options], cwd=ROOT, check=True)
    elif task == "bench":
        subprocess.run([SCRIPTS / "python", "-m", "benchmarks.speed", *arguments[1:]], cwd=ROOT, check=True)
    else:
        subprocess.run([SCRIPTS / "python", "-m", "qbank", *arguments], check=True)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
    except KeyboardInterrupt:
        sys.exit(130)
