"""The parts of a zipped workbook, unpacked and parsed within the limits."""

import io
import zipfile
from xml.parsers import expat

from fairviz.base.errors import LimitError
from fairviz.base.limits import MEGABYTE, Limits

DEEPEST = 100
TOO_DEEP = "the workbook is nested too deeply to be a table"
_MOST_PARTS = 20_000
_LONGEST_TAG = MEGABYTE
_BYTES_AT_ONCE = 256 * 1024


def open_archive(data: bytes, limits: Limits) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if len(archive.infolist()) > _MOST_PARTS:
        raise LimitError(f"the workbook is past the limit of {_MOST_PARTS:,} parts")
    limits.check_unpacked(sum(member.file_size for member in archive.infolist()), "workbook")
    return archive


def unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """Unpacks a part, but never past its declared size as `ZipFile.read` may."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("no workbook is compressed in this way")
    with archive.open(member) as part:
        return part.read(member.file_size + 1)


def xml_parser() -> expat.XMLParserType:
    """Makes a streaming parser that expands nothing."""

    def refuse(*declaration: object) -> None:
        raise ValueError("no workbook declares entities or attributes")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    parser.buffer_text = True
    return parser


def feed(parser: expat.XMLParserType, xml: bytes) -> None:
    """Parses a piece at a time, since a tag's attributes are all built before a handler is told."""
    for start in range(0, len(xml), _BYTES_AT_ONCE):
        if start - parser.CurrentByteIndex > _LONGEST_TAG:
            raise LimitError("a tag of the workbook's XML is past the limit of 1 MB")
        parser.Parse(xml[start : start + _BYTES_AT_ONCE], False)
    parser.Parse(b"", True)
