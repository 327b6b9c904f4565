"""A teacher's descriptive, multiple-choice and fill-in questions."""

import re
from typing import Any

from qbank.bank.item import OPTION_LETTERS, Point
from qbank.bank.own.file import Source
from qbank.bank.own.text import markup, phrase
from qbank.bank.theory import OBJECTIVE_MARKS, Descriptive, FillIn, MultipleChoice
from qbank.errors import QbankError
from qbank.markup import plain

BLANK = "___"
NO_ANSWER = "The question's file gives no model answer."

_LETTER = re.compile(r"(?i)(?:option|choice|ans(?:wer)?)?[ .:-]*\(?([a-f])\)?\.?")
_LETTER_AND_TEXT = re.compile(r"(?i)\(?([a-f])[.)]\s*(.+)", re.DOTALL)
# An option that speaks of the others is right only where it stands.
_REFERS_TO_OTHERS = re.compile(
    r"(?i)\b(?:above|these|both|neither|either|all|none|options?)\b|\([a-f]\)|\b[a-f] ?(?:and|or|&|,) ?[a-f]\b"
)
_WEIGHT = re.compile(r"(?i)\s*[(\[](\d\d?(?:\.\d)?)(?: ?m| marks?)?[)\]]$")


def descriptive(source: Source, marks: tuple[float, float], /, **common: Any) -> Descriptive:
    keys, points = source.keys, []
    if keys.answer and keys.points:
        raise source.error("give either an answer or [points], not both.", "answer")
    for title, answer in keys.points.items():
        with source.at("points", title):
            weight = _WEIGHT.search(title)
            points.append(Point(phrase(_WEIGHT.sub("", title)), float(weight[1]) or 1 if weight else 1, markup(answer)))
    with source.at("answer"):
        answers = [markup(answer) for answer in keys.answer if answer.strip()]
    points += [Point(f"Point {at}" if len(answers) > 1 else "Answer", 1, text) for at, text in enumerate(answers, 1)]
    return Descriptive(
        question=keys.question.strip(), marks=marks, points=points or [Point("Answer", 1, NO_ANSWER)], **common
    )


def multiple_choice(source: Source, marks: tuple[float, float], /, **common: Any) -> MultipleChoice:
    options = []
    for at, option in enumerate(bare_options(source.keys.options)):
        with source.at("options", at):
            options.append(markup(option))
            if plain(options[-1]) in map(plain, options[:-1]):
                raise QbankError("two options are the same. Change one.")
    if len(options) < 2:
        raise source.error('give two options or more, as in options = ["steel", "cast iron"].', "options")
    with source.at("answer"):
        right = options[right_option(options, source.keys.answer)]
    refers = any(_REFERS_TO_OTHERS.search(plain(option)) for option in options)
    wrong = [option for option in options if option != right]
    return MultipleChoice(
        right=right, wrong=wrong, order=options if refers else (), **_objective(source, marks), **common
    )


def bare_options(written: list[str]) -> list[str]:
    """On one line each, and without letters of their own, since the paper letters them after shuffling."""
    options = [" ".join(option.split()) for option in written]
    bare = [
        re.sub(rf"(?i)^\(?{letter}[.)]\s*", "", text) for letter, text in zip(OPTION_LETTERS, options, strict=False)
    ]
    return bare if all(new and new != old for new, old in zip(bare, options, strict=True)) else options


def right_option(options: list[str], answers: list[str]) -> int:
    """From its letter, its text, or both."""
    if len(answers) != 1:
        raise QbankError('name the one right option, as in answer = "b".')
    answer = " ".join(answers[0].split())
    both = _LETTER_AND_TEXT.fullmatch(answer)
    letter = _LETTER.fullmatch(answer) or both
    by_letter = OPTION_LETTERS.index(letter[1].lower()) if letter else len(options)
    by_text = _same_as(options, answer) or (_same_as(options, both[2]) if both else [])
    found = {*by_text, *([by_letter] if by_letter < len(options) and (by_text or not both) else [])}
    if len(found) > 1:
        raise QbankError(f"'{answer[:40]}' could mean more than one option. Write its letter and its text: (b) steel.")
    if not found:
        letters = ", ".join(OPTION_LETTERS[: len(options)])
        raise QbankError(f"'{answer[:40]}' is none of the options. Write the right one's letter: {letters}.")
    return found.pop()


def _same_as(options: list[str], text: str) -> list[int]:
    exact = [at for at, option in enumerate(options) if option == text]
    return exact or [
        at for at, option in enumerate(options) if option.casefold().rstrip(".") == text.casefold().rstrip(".")
    ]


def is_plain_word(text: str) -> bool:
    """A student types the word for a blank, so it can hold no markup."""
    return 0 < len(text) <= 60 and not re.search(r"[\\$*|\n]|^- |^\d+\. ", text)


def fill_in(source: Source, marks: tuple[float, float], /, **common: Any) -> FillIn:
    accept = [answer.strip() for answer in source.keys.answer]
    if BLANK not in source.keys.question:
        raise source.error(f"show the blank with {BLANK}.", "question")
    if not accept or not all(map(is_plain_word, accept)):
        raise source.error(
            'give the word or number for the blank as a student would type it, without $ or *: answer = "axle". '
            'For an answer that you mark yourself, add kind = "descriptive".',
            "answer",
        )
    return FillIn(accept=accept, **_objective(source, marks), **common)


def _objective(source: Source, marks: tuple[float, float]) -> dict[str, Any]:
    with source.at("why"):
        why = source.keys.why.strip() and markup(source.keys.why)
    span = min(marks[0], OBJECTIVE_MARKS[0]), max(marks[1], OBJECTIVE_MARKS[1])
    return {"question": source.keys.question.strip(), "why": why, "marks": span}
