"""The parts of a zipped workbook, unpacked and parsed within the limits."""

import io
import zipfile
from xml.parsers import expat

from fairviz.base.limits import Limits


def open_archive(data: bytes, limits: Limits) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_unpacked(sum(member.file_size for member in archive.infolist()), "workbook")
    return archive


def unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """Never inflates past the declared size, as `ZipFile.read` and other compressions do."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("no workbook is compressed in this way")
    with archive.open(member) as part:
        return part.read(member.file_size + 1)


def xml_parser() -> expat.XMLParserType:
    """A streaming parser that expands nothing."""

    def refuse(*declaration: object) -> None:
        raise ValueError("no workbook declares entities or attributes")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    parser.buffer_text = True
    return parser
