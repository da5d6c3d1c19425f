"""The sheets of an Excel 97–2003 workbook (.xls).

A damaged file can make xlrd loop or fill the memory, so it runs in a process that is watched.
"""

import pickle
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

import psutil

from fairviz.base.errors import InputError, LimitError
from fairviz.base.limits import MEGABYTE, Limits
from fairviz.importing.files.sheets import PASSWORD, Layout, Rows, Sheet, cell_text

_PROGRAM = Path(__file__).with_name("xls_process.py")
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
_MEMORY_FOR_EACH_UNPACKED_BYTE = 10
_SECONDS_FOR_EACH_MEGABYTE = 5


def xls_sheets(data: bytes, limits: Limits) -> list[Sheet]:
    outcome = _parsed(data, limits)
    if isinstance(outcome, list) and outcome:
        return [_sheet(each) for each in outcome]
    if outcome == "large":
        raise LimitError(
            "the .xls workbook is past the limit of memory or time for reading it; "
            "save it as .xlsx or CSV"
        )
    if outcome == "encrypted" or _ENCRYPTED_XLSX in data:
        raise InputError(PASSWORD)
    raise InputError(
        "this is a damaged old .xls workbook, or another Office file; save it as .xlsx or CSV"
    )


def _parsed(data: bytes, limits: Limits) -> list[dict[str, Any]] | str:
    memory = _MEMORY_FOR_EACH_UNPACKED_BYTE * limits.unpacked_bytes
    seconds = _SECONDS_FOR_EACH_MEGABYTE * (1 + len(data) / MEGABYTE)
    with TemporaryFile() as source, TemporaryFile() as result:
        source.write(data)
        source.seek(0)
        with subprocess.Popen(
            [sys.executable, "-P", _PROGRAM], stdin=source, stdout=result, stderr=subprocess.DEVNULL
        ) as process:
            try:
                if not _ends_within(process, memory, seconds):
                    return "large"
            finally:
                process.kill()
        result.seek(0)
        return "damaged" if process.returncode else pickle.load(result)


def _ends_within(process: subprocess.Popen[bytes], memory: int, seconds: float) -> bool:
    while True:
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.02)
            return True
        with suppress(psutil.NoSuchProcess):
            watched = psutil.Process(process.pid)
            # In a virtual environment on Windows, python.exe only starts the real one.
            for each in [watched, *(watched.children() if psutil.WINDOWS else ())]:
                if each.memory_info().rss > memory or sum(each.cpu_times()[:2]) > seconds:
                    return False


def _sheet(parsed: dict[str, Any]) -> Sheet:
    def rows() -> Rows:
        for number, values in parsed["rows"]:
            yield number, list(map(cell_text, values))

    layout = Layout(
        hidden_rows=[range(k, k + 1) for k in parsed["hidden_rows"]],
        hidden_columns=[range(k, k + 1) for k in parsed["hidden_columns"]],
        unsaved_formulas=[(row, column) for row, column in parsed["unsaved_formulas"]],
    )
    for merged in parsed["merged"]:
        layout.merge(*merged)
    return Sheet(parsed["name"], parsed["is_hidden"], rows, layout)
