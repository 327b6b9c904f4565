"""TOML files that teachers write by hand, checked against a pydantic model."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from qbank.errors import QbankError, suggestion
from qbank.files.text import read_text
from qbank.files.toml_lines import KeyPath, line_of

__all__ = ["line_of", "load_toml", "parse_toml", "read_text"]

Model = TypeVar("Model", bound=BaseModel)

# What a file means by leaving `format` out stays 1, whatever this becomes.
NEWEST_FORMAT = 1

_MAX_FAULTS_SHOWN = 10
_EXPECTED = {
    "int": "a whole number",
    "float": "a number",
    "finite": "a number",
    "string": "text in quotes",
    "bool": "true or false",
    "list": "a list in square brackets",
    "tuple": "a list in square brackets",
    "dict": "a table of keys and values",
    "model": "a table of keys and values",
}
# Pairs of a pattern, sought in "<tomllib's complaint>\n<the line>", and its mend. The first that fits is given.
_SYNTAX_MENDS = (
    (r"^Cannot (overwrite|declare|redefine)|^Duplicate", "This key or table is given twice. Keep one."),
    (
        r"^(Unescaped|Invalid hex|Escaped character)",
        "A backslash is special between double quotes. Put a Windows path or a formula in single quotes, "
        r"as in 'C:\exams\logo.png'.",
    ),
    (r"\n[^\"]*[“”‘’]|\n[^\"]*\"[^\"]*[“”][^\"]*$", 'Replace the curly quotes that Word makes with straight ones (").'),
    (r"\n[^\"']*[\xa0\u200b]", "The line holds an invisible space, as text pasted from Word can. Type it again."),
    (r"^(Illegal character|Unterminated|Expected \"'|Found invalid character)", "Close the quotes around the text."),
    (r"^Unclosed", "Put a comma between items, and close the bracket; the fault may be on the line above."),
    (r"=\s*(True|False|TRUE|FALSE)\s*$", "Write true or false in small letters."),
    (r"=\s*$", "Give a value after the = sign, or remove the line."),
    (r"\n\s*[\w.-]+\s*=", 'Text needs quotes, as in name = "Mid I"; a number is bare, as in 2.5; a list is [1, 2].'),
    (r"", "Each line is key = value, a [heading], or a comment that starts with #."),
)


def load_toml(path: str | Path, model: type[Model]) -> Model:
    """Read a TOML file. Any may state its `format`; a model that has `extra="forbid"` refuses other unknown keys."""
    return parse_toml(read_text(path), model, str(path))


def parse_toml(text: str, model: type[Model], source: str) -> Model:
    """As `load_toml`, for a caller who keeps the text for `line_of`; `source` names it in messages."""
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise QbankError(f"{source}, {_syntax_fault(text, str(error))}") from None
    except (RecursionError, ValueError):
        raise QbankError(f"{source}: a list is nested too deeply or a number is too long. Shorten it.") from None
    _check_format(data.pop("format", 1), text, source)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        faults = _validation_faults(error, data, model)
    messages = [_at(source, text, path) + fault for path, fault in faults[:_MAX_FAULTS_SHOWN]]
    if len(faults) > _MAX_FAULTS_SHOWN:
        messages.append(f"... and {len(faults) - _MAX_FAULTS_SHOWN} more.")
    raise QbankError("\n".join(messages))


def _check_format(stated: object, text: str, source: str) -> None:
    """Before the other keys, since a newer file's would be taken for mistakes."""
    if type(stated) is not int or stated < 1:
        raise QbankError(f"{_at(source, text, ('format',))}this is the version of the file. Write 1, or remove it.")
    if stated > NEWEST_FORMAT:
        raise QbankError(f"{source} has format {stated}, from a newer qbank. Upgrade qbank to open it.")


def _syntax_fault(text: str, complaint: str) -> str:
    lines = text.rstrip("\n").split("\n")
    position = re.search(r"at line (\d+)", complaint)
    number = min(int(position[1]), len(lines)) if position else _first_unclosed_line(lines)
    line = lines[number - 1].strip(" \t")
    mend = next(mend for pattern, mend in _SYNTAX_MENDS if re.search(pattern, f"{complaint}\n{line[:500]}"))
    return f"line {number}: cannot read `{line[:80]}`. {mend}"


def _first_unclosed_line(lines: list[str]) -> int:
    """Where the value began that ran on to the end of the file: the last assignment with sound TOML above it."""
    assignments = [index for index, line in enumerate(lines) if re.match(r"\s*[\w.-]+\s*=", line)]
    for index in reversed(assignments[-200:]):
        try:
            tomllib.loads("\n".join(lines[:index]))
        except tomllib.TOMLDecodeError:
            continue
        return index + 1
    return len(lines)


def _at(source: str, text: str, path: KeyPath) -> str:
    if not path:
        return f"{source}: "
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path)
    return f"{source}, line {line_of(text, path)}, {key[1:]}: "


def _validation_faults(
    error: ValidationError, data: dict[str, Any], model: type[BaseModel]
) -> list[tuple[KeyPath, str]]:
    # A union reports once for each of its members, so faults are gathered by place.
    by_path: dict[KeyPath, list[Mapping[str, Any]]] = {}
    for detail in error.errors():
        by_path.setdefault(_path_in(data, detail), []).append(detail)
    holders = {path[:depth] for path in by_path for depth in range(len(path))}
    faults = []
    # A misspelt key comes first, since it is the usual cause of a missing one.
    for path, details in sorted(by_path.items(), key=lambda item: item[1][0]["type"] != "extra_forbidden"):
        if particular := [detail for detail in details if not _expected(detail)]:
            faults.append((path, _fault(particular[0], _keys_at(model, path[:-1]))))
        elif path not in holders:
            kinds = " or ".join(dict.fromkeys(map(_expected, details)))
            faults.append((path, f"write {kinds} here, not {_shown(details[0]['input'])}."))
    return faults


def _path_in(data: Any, detail: Mapping[str, Any]) -> KeyPath:
    """The place of a fault, without the names of union members that pydantic puts in it."""
    path = []
    for depth, part in enumerate(detail["loc"], 1):
        if (isinstance(data, dict) and part in data) or (isinstance(data, list) and part in range(len(data))):
            data = data[part]
            path.append(part)
        elif detail["type"] == "missing" and depth == len(detail["loc"]):
            path.append(part)
    return tuple(path)


def _expected(detail: Mapping[str, Any]) -> str:
    kind, _, fault = detail["type"].partition("_")
    return _EXPECTED.get(kind, "") if fault in ("type", "parsing", "from_float", "number") else ""


def _fault(detail: Mapping[str, Any], keys: set[str]) -> str:
    match detail["type"]:
        case "extra_forbidden":
            hint = suggestion(str(detail["loc"][-1]).lower(), keys) if keys else "Remove it."
            return f"unknown key. {hint}"
        case "missing":
            return "this is missing. Add it."
        case "value_error" | "assertion_error":
            return str(detail["ctx"]["error"])
    return f"{re.sub(r'^(Input|String|Value) ', 'this ', detail['msg'])}; found {_shown(detail['input'])}."


def _shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else "a list"
    return f'"{value[:60]}"' if isinstance(value, str) else str(value).lower()


def _keys_at(model: type[BaseModel], path: KeyPath) -> set[str]:
    """The keys that the table at `path` may have."""
    tables = [_fields(model)]
    for part in path:
        # List indexes and the keys of a dict are no fields: they leave the candidates as they are.
        if annotations := [table[part] for table in tables if isinstance(part, str) and part in table]:
            tables = [_fields(inner) for annotation in annotations for inner in _models_in(annotation)]
    return {key for table in tables for key in table}


def _fields(model: type[BaseModel]) -> dict[str, Any]:
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if arguments := get_args(annotation):
        for argument in arguments:
            yield from _models_in(argument)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
