"""The words in which students may give a verdict, in every topic."""

SAFE_OR_NOT = {"safe": "yes", "not_safe": "no", "unsafe": "no"}
