"""A teacher's own questions: the files in a course folder's bank/. docs/writing-questions.md is their reference."""

BANK_FOLDER = "bank"
OWN_TOPIC = "own"
