"""Bytes to text.

A statistical detector has too little to go on in a file of figures with one word of text, so the three
legacy encodings that laboratories use are judged by whether they spell believable words.
"""

import codecs
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from django.utils.translation import gettext as _

from .errors import UnreadableFile

BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ENCODINGS = (
    *("utf-8", "utf-16-le", "utf-16-be", "windows-1252", "windows-1251", "gb18030"),
    *("windows-1250", "windows-1253", "windows-1254", "cp850", "cp866", "koi8-r", "mac-roman"),
    *("cp932", "cp949", "big5"),
)
SAMPLE_LENGTH = 200_000
BELIEVABLE = 0.8
CLEAR_LEAD = 0.15

SIGNS = "°µ±×²³·№€§©®™«»„“”‘’–—…\xa0"
WORD = re.compile(rf"(?:[A-Za-z]|[^\x00-\x7f{SIGNS}])+")
WESTERN = re.compile(r"[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŽž]+")
CYRILLIC = re.compile(r"[А-яЁёІіЇїЄє]+")
RUSSIAN_ALONE = "авгиклмосутчяАБВГДИКМОСТУЯ"  # words, units, symbols and grades of one letter
CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
# Terminal colours, the padding of fixed-width exports, the DOS end-of-file mark, and stray controls.
INVISIBLE = re.compile(r"\x1b\[[0-9;]{0,20}m|[\x00-\x08\x0b\x0c\x0e-\x1f\ufeff\u200b\ud800-\udfff]")


@dataclass(frozen=True)
class Decoded:
    """`rivals` lists the encodings to choose from when the bytes do not decide."""

    text: str
    encoding: str
    rivals: tuple[str, ...] = ()


def decode(data: bytes | str, encoding: str = "") -> Decoded:
    found = Decoded(data, "") if isinstance(data, str) else _decode_bytes(data, encoding)
    sample = found.text[:SAMPLE_LENGTH]
    if sample.startswith("%PDF") or len(CONTROL.findall(sample)) > 2 + len(sample) // 50:
        raise _not_text()
    text = INVISIBLE.sub("", found.text).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return Decoded(text, found.encoding, found.rivals)


def _decode_bytes(data: bytes, asked: str) -> Decoded:
    if asked and asked not in ENCODINGS:
        raise UnreadableFile(
            _("The encoding must be one of: %(choices)s.") % {"choices": ", ".join(ENCODINGS)}
        )
    marked = next((name for mark, name in BYTE_ORDER_MARKS if data.startswith(mark)), "")
    if encoding := marked or asked or _unmarked_utf16(data):
        try:
            return Decoded(data.decode(encoding), encoding)
        except UnicodeError as error:
            raise UnreadableFile(
                _("The file is not valid %(encoding)s text. It may be damaged or cut short.")
                % {"encoding": encoding}
            ) from error
    with suppress(UnicodeError):
        return Decoded(data.decode(), "utf-8")
    return _decode_legacy(data)


def _unmarked_utf16(data: bytes) -> str:
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) < len(head) / 8 or min(even, odd) > max(even, odd) / 10 or not head:
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _decode_legacy(data: bytes) -> Decoded:
    readings: dict[str, tuple[float, str]] = {}
    for encoding, judge in JUDGES.items():
        with suppress(UnicodeError):
            text = data.decode(encoding)
            readings.setdefault(text, (_believability(text, judge), encoding))
    ranked = sorted(readings.items(), key=lambda reading: -reading[1][0])
    if not ranked:
        return Decoded(data.decode("latin-1"), "latin-1", _suggestions(data))
    text, (score, encoding) = ranked[0]
    close = [name for _text, (other, name) in ranked if other > score - CLEAR_LEAD]
    if encoding == "gb18030" and _spells_korean(data):
        close.append("cp949")
    if score >= BELIEVABLE and len(close) == 1:
        return Decoded(text, encoding)
    return Decoded(text, encoding, tuple(dict.fromkeys([*close, *_suggestions(data)])))


def _spells_korean(data: bytes) -> bool:
    """Korean has the bytes of the first half of everyday Chinese, to which little Chinese text keeps."""
    letters = {letter for letter in data[:SAMPLE_LENGTH].decode("euc-kr", "replace") if not letter.isascii()}
    return len(letters) >= 5 and all("가" <= letter <= "힣" for letter in letters)


def _suggestions(data: bytes) -> tuple[str, ...]:
    from charset_normalizer import from_bytes  # slow to import, and rarely needed

    names = {codecs.lookup(name).name: name for name in ENCODINGS}
    matches = from_bytes(data[:SAMPLE_LENGTH], cp_isolation=list(names))
    found = [names.get(codecs.lookup(match.encoding).name) for match in matches]
    return tuple(name for name in found if name)[:4] or tuple(JUDGES)


def _believability(text: str, judge: Callable[[str], float]) -> float:
    first = re.search(r"[^\x00-\x7f]", text)
    start = max(0, first.start() - 40) if first else 0
    words = {word for word in WORD.findall(text[start : start + SAMPLE_LENGTH]) if not word.isascii()}
    if not words:
        return 1.0
    return sum(judge(word) * len(word) for word in words) / sum(map(len, words))


def _sanely_cased(word: str) -> bool:
    return word.replace("ß", "").isupper() or word[1:] == word[1:].lower()


def _western(word: str) -> float:
    accented = sum(not letter.isascii() for letter in word)
    if not WESTERN.fullmatch(word) or not _sanely_cased(word):
        return 0.0
    if accented == len(word):
        return 0.9 if word in ("à", "Ø", "ø") else 0.0
    return 1.0 if accented <= max(2, len(word) / 2) else 0.3


def _russian(word: str) -> float:
    if not CYRILLIC.fullmatch(word):
        return 0.0
    if len(word) == 1 and word not in RUSSIAN_ALONE:
        return 0.3
    return 1.0 if _sanely_cased(word) or word in ("кДж", "МДж", "МПа") else 0.3


def _chinese(word: str) -> float:
    """GB 2312 puts signs and the 3755 everyday characters below D8; Russian read as Chinese lands above."""
    codes = [letter.encode("gb2312", "ignore") for letter in word if not letter.isascii()]
    return sum(0.0 if not code else 1.0 if code[0] < 0xD8 else 0.4 for code in codes) / len(codes)


JUDGES = {"windows-1252": _western, "windows-1251": _russian, "gb18030": _chinese}


def _not_text() -> UnreadableFile:
    return UnreadableFile(_("This is neither text nor a workbook. Export it as CSV, text or xlsx."))
