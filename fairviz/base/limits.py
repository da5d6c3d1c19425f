"""Says how much work one request may ask for. Each limit is checked before that work starts."""

from dataclasses import dataclass

from fairviz.base.errors import LimitError

MEGABYTE = 1024 * 1024
MAX_DIGITS = 30
MAX_EXERCISES = 20
MAX_NAME_LENGTH = 200
MAX_DENOMINATOR_DIGITS = 200
MAX_LINK_LENGTH = 8000


@dataclass(frozen=True)
class Limits:
    agents: int
    cells: int
    file_bytes: int
    unpacked_bytes: int
    table_cells: int
    table_rows: int
    search_moves: int

    def check_run(self, agents: int, goods: int) -> None:
        if agents > self.agents:
            raise LimitError(
                f"{agents:,} agents is past the limit of {self.agents:,} agents in a run; "
                "pick fewer"
            )
        if agents * goods > self.cells:
            raise LimitError(
                f"{agents:,} agents × {goods:,} goods is past the limit of {self.cells:,} "
                "agents × goods in a run"
            )

    def check_file(self, size: int) -> None:
        if size > self.file_bytes:
            raise LimitError(f"the file is past the limit of {self.file_bytes // MEGABYTE} MB")

    def too_much_unpacked(self, what: str) -> LimitError:
        return LimitError(
            f"the {what} unpacks to more than the limit of {self.unpacked_bytes // MEGABYTE} MB"
        )

    def check_unpacked(self, size: int, what: str) -> None:
        if size > self.unpacked_bytes:
            raise self.too_much_unpacked(what)

    def check_table(self, rows: int, cells: int) -> None:
        if rows > self.table_rows:
            raise LimitError(f"the table is past the limit of {self.table_rows:,} rows")
        if cells > self.table_cells:
            raise LimitError(f"the table is past the limit of {self.table_cells:,} cells")


DASHBOARD = Limits(
    agents=50,
    cells=100_000,
    file_bytes=5 * MEGABYTE,
    unpacked_bytes=20 * MEGABYTE,
    table_cells=3_000_000,
    table_rows=400_000,
    search_moves=600_000,
)
LIBRARY = Limits(
    agents=1_000,
    cells=2_000_000,
    file_bytes=100 * MEGABYTE,
    unpacked_bytes=200 * MEGABYTE,
    table_cells=55_000_000,
    table_rows=5_000_000,
    search_moves=4_000_000,
)
