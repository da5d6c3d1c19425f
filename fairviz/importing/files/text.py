"""From bytes to text, and from text to cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from fairviz.base.errors import ChoiceError, InputError, quoted
from fairviz.importing.options import Note

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257")
_NON_LATIN_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gb18030"]
# Letters of cp1250 that would be nothing, or a sign such as £ inside a word, in cp1252.
_CENTRAL_EUROPEAN = re.compile(
    rb"[\x8d\x8f\x9d]|[\xa3\xaf][a-z]|[a-z][\xb3\xb9\xbf\xbe\x9f][a-z]"
    # Or Czech ř, č and ě, where they would be ø, è and ì beside an acute accent.
    rb"|[\xf8\xe8\xec][\xe1\xed]|[\xe1\xed][\xf8\xe8]"
)
_JAPANESE = re.compile("[ぁ-ん]{3}|[ァ-ヶー]{3}|[○△×][,;\t][○△×]")
# What Mac Roman looks like in a Windows code page, and the reverse. The first is matched against
# the letters' cases: X and x in ASCII, A and a outside it.
_MISCASED = re.compile(r"[xa]A|XAX?[xa]")
_MISPLACED = re.compile(
    r"\ufffd|[^\W\d][†‡ˆ‰‹§¿˜¸˚¯˙˝˛ı]|[†‡ƒ][a-z]|[a-z]‘(?![A-Z])|[^\W\d][•™›”“¾¡«»][a-z]"
    r"|[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ][šź][b-df-hj-np-tv-xz]|jż|œ[ls]\b|\dÊ"
    r"|\b[A-Z][a-z]++(?:’(?:as?|n|o|guez|rez)|—n)\b|\b[A-Z]—[mp]ez|\b[A-Z][a-z]{0,9}[aeiu]–[aeo]z?\b"
)
# "#" alone heads a column, and "#1" names a row.
_COMMENT_LINE = re.compile(r"^ *+#(?![0-9,;|\t]).*\n?", re.MULTILINE)
_DELIMITERS = "\t;|,"
_SAMPLE_ROWS = 200
_NOT_TEXT = "this is not a text file or a workbook; save it as CSV or .xlsx"


def decode(data: bytes, encoding: str | None) -> tuple[str, list[Note]]:
    notes = []
    encoding = encoding or _evident_encoding(data)
    if encoding is None:
        if b"\0" in data:
            raise InputError(_NOT_TEXT)
        encoding = _likely_code_page(data)
        text = f"the file is not UTF-8; read it as {encoding}, so check the names"
        notes.append(Note(text, "encoding", chosen=encoding))
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise ChoiceError(f"line {line} is not valid {encoding} text", "encoding") from None
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {quoted(encoding)}") from None
    if "\0" in text.rstrip("\0"):
        raise InputError(_NOT_TEXT)
    return re.sub(r"\r+\n|\r", "\n", text.strip("\ufeff\x1a\0")), notes


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(data[:2000]) // 8):
        return "utf-16-be" if even > odd else "utf-16-le"
    # Other encodings rarely spell valid UTF-8, so a few bad bytes among good ones are damage.
    text = data.decode("utf-8", errors="replace")
    bad = text.count("\ufffd") - data.count("\ufffd".encode())
    good = len(text) - len(text.encode("ascii", errors="ignore")) - bad
    return "utf-8" if good >= 2 * bad else None


def _likely_code_page(data: bytes) -> str:
    """Guesses a Western code page unless whole words are outside ASCII, where a detector helps."""
    if _JAPANESE.search(data[:100_000].decode("cp932", errors="replace")):
        return "cp932"
    words = [word for word in re.split(rb"[\x00-\x3f]+", data[:100_000]) if not word.isascii()]
    letters = b"".join(words)
    outside = sum(byte > 127 for byte in letters)
    # Two such letters are no evidence: Þór and Ærø are Western.
    if outside > 2 and 2 * outside > len(letters) > 2 * len(words):
        from charset_normalizer import from_bytes

        # Korean names are in Hangul alone, unlike other text that is taken for Korean.
        is_hangul = not re.search("[一-鿿\ufffd]", b" ".join(words).decode("cp949", "replace"))
        pages = [*_NON_LATIN_PAGES, *["cp949"] * is_hangul]
        if guess := from_bytes(b" ".join(words), cp_isolation=pages).best():
            return guess.encoding
    windows = "cp1250" if _CENTRAL_EUROPEAN.search(data) else "cp1252"
    if windows == "cp1252" and _is_turkish(data):
        windows = "cp1254"
    sample = b" ".join(re.findall(rb"(?<![0-9A-Za-z])[0-9A-Za-z]*+[\x80-\xff][^\0-/:-@]*", data))
    return min(windows, "mac_roman", key=lambda page: _oddities(sample[:100_000], page))


def _is_turkish(data: bytes) -> bool:
    """Tells Turkish from Icelandic, whose ð, ý and þ are the same bytes but come with accents."""
    return len(set(data) & set(b"\xf0\xfd\xfe")) > 1 and set(data).isdisjoint(b"\xe1\xed\xf3\xfa")


def _oddities(data: bytes, page: str) -> int:
    """Counts the capitals and signs that this code page puts where a small letter belongs."""
    text = data.decode(page, errors="replace")
    cases = {
        ord(letter): ("xX" if letter.isascii() else "aA")[letter.isupper()]
        for letter in set(text)
        if letter.isalpha()
    }
    return len(_MISCASED.findall(text.translate(cases))) + len(_MISPLACED.findall(text))


def delimited_rows(text: str) -> tuple[Iterator[tuple[int, list[str]]], str]:
    """Returns the numbered rows, and the delimiter that splits them."""
    if hint := re.match(r'"?sep=([^\n"])"?[,;\t]*\n', text, re.IGNORECASE):
        text, delimiter = text[hint.end() - 1 :], hint[1]
    else:
        delimiter = _delimiter(_COMMENT_LINE.sub("", text)) or _delimiter(text) or "\t"
    return split_rows(text, delimiter), delimiter


def _delimiter(text: str) -> str | None:
    best = max(
        _DELIMITERS, key=lambda each: (_regularity(text, each), text.partition(each)[0].isalpha())
    )
    return next((each for each in (best, " ") if _regularity(text, each)), None)


def _regularity(text: str, delimiter: str) -> int:
    """Counts the rows that split into the commonest number of cells, if that is more than one.

    csv.Sniffer is no use here: a title line or decimal commas mislead it.
    """
    try:
        widths = Counter(
            len(row) for _, row in islice(split_rows(text[:200_000], delimiter), _SAMPLE_ROWS)
        )
    except InputError:
        return 0
    return max((rows for width, rows in widths.items() if width > 1), default=0)


def split_rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if row:
                yield start, row
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(f"row {start} has a cell that never ends; is a quote left open?") from None
