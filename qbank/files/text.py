"""From a path to text, whichever program saved the file."""

import codecs
import re
from pathlib import Path

from qbank.errors import QbankError

MEGABYTE = 1024 * 1024
MAX_TEXT_BYTES = 5 * MEGABYTE

# The UTF-32 marks come first, since one of them begins with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1250", "cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    if path.is_dir():
        raise QbankError(f"{path} is a folder. Name a file inside it.")
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise QbankError(f"{path}: there is no such file. Check its name and its folder.") from None
    except OSError as error:
        raise QbankError(
            f"{path} cannot be read ({error.strerror}). If it is open in another program, close it and try again."
        ) from None
    if len(content) > limit:
        raise QbankError(
            f"{path} is larger than the limit of {limit / MEGABYTE:g} MB. Check that it is the right file, or split it."
        )
    return content


def read_text(path: str | Path, *, limit: int = MAX_TEXT_BYTES, notices: list[str] | None = None) -> str:
    """A file's text with `\\n` line ends. A guess at its code page is added to `notices`.

    Without `notices` nobody would hear of a guess, so the only code page accepted is the Western one.
    """
    return decode(read_bytes(Path(path), limit), str(path), notices)


def decode(content: bytes, source: str, notices: list[str] | None) -> str:
    """As `read_text`, for bytes already in hand; `source` names them in messages."""
    encoding = _wide_encoding(content)
    guess = ""
    if encoding:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            raise QbankError(f"{source} is damaged or cut short. Save it again, as UTF-8.") from None
    else:
        text, guess = _decode_narrow(content.removeprefix(codecs.BOM_UTF8))
    if "\0" in text:
        raise QbankError(f"{source} is not a text file. Check that it is the right file, and save it as UTF-8 text.")
    # Files joined end to end keep a mark at each joint; DOS tools close a file with Ctrl-Z.
    text = text.replace("\ufeff", "").removesuffix("\x1a")
    text = re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text
    if notices is None:
        if guess and not guess.endswith("1252"):
            raise QbankError(f"{source} does not state its encoding. Save it as UTF-8, under Save As in Notepad.")
    elif guess and (word := re.search(r"[^\s,;]{0,20}[^\x00-\x7f\xa0][^\s,;]{0,20}", text)):
        line = text.count("\n", 0, word.start()) + 1
        notices.append(
            f'{source} does not state its encoding and was read as {guess}, which gives "{word[0]}" on line {line}. '
            'If that is wrong, save it as UTF-8 (in Excel, "CSV UTF-8") or as xlsx.'
        )
    return text


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows by the zero byte beside each Latin letter.
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > max(len(content[:2000]) / 8, 10 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_narrow(content: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding if that had to be guessed."""
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text, ""
    outside_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if outside_ascii >= 2 * strays:
        mended = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        return mended, "a mixture of UTF-8 and Windows-1252"
    # Western text has its accents and signs singly; whole words of high bytes mean another script.
    if 2 * sum(map(len, re.findall(rb"[\x80-\xff]{3,}", content))) > outside_ascii:
        from charset_normalizer import from_bytes

        if best := from_bytes(content, cp_isolation=["cp1252", *_CODE_PAGES]).best():
            return str(best), best.encoding.replace("cp", "Windows-")
    return content.decode("cp1252", "replace"), "Windows-1252"
