"""What a room and a member are called."""

import hashlib
import re
import unicodedata

from fairviz.server.rooms import limits
from fairviz.server.rooms.limits import Refusal

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # No 0, O, 1, I or L.
_CODE_LENGTH = 6
_SECRET = re.compile(r"[!-~]{16,200}")
_JOINERS = "\u200c\u200d"  # Emoji and Persian need these two invisible characters.


def fingerprint(secret: str) -> bytes:
    """Hashes a lecturer's secret or a phone's token, which the server keeps only in this form."""
    if not _SECRET.fullmatch(secret):
        raise Refusal(401, "A secret of 16 to 200 ASCII characters, with no spaces, is needed.")
    return hashlib.sha256(secret.encode()).digest()


def code_of(key: bytes) -> str:
    """Derives a room's code from its key.

    Slow on purpose: a code has 30 bits, and a fast hash would let anyone find a key for it.
    """
    digest = hashlib.scrypt(key, salt=b"fairviz room", n=2**12, r=8, p=1, dklen=8)
    number, base = int.from_bytes(digest), len(_CODE_LETTERS)
    return "".join(_CODE_LETTERS[number // base**place % base] for place in range(_CODE_LENGTH))


def member_id(code: str, token: str) -> str:
    """Derives an id that differs in each room, so two classes' results cannot be matched up."""
    return hashlib.sha256(code.encode() + fingerprint(token)).hexdigest()[:16]


def tidy_nickname(text: str) -> str:
    """Makes a nickname one line, without characters that reorder or hide the text around it."""
    kept = "".join(
        letter
        for letter in text
        if letter.isspace()
        or letter in _JOINERS
        or unicodedata.category(letter) not in ("Cc", "Cf")
    )
    nickname = " ".join(kept.split()).strip(f"{_JOINERS} ")
    if len(nickname) > limits.NICKNAME_LENGTH:
        raise Refusal(422, f"A nickname can have at most {limits.NICKNAME_LENGTH} characters.")
    return nickname
