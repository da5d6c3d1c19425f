"""The DataFrame that `compare` returns. It has its own file since pandas is slow to import."""

from typing import Any

import pandas as pd

from fairviz.allocators.own_results import caveat_on
from fairviz.base.exact import ratio_text, value_text
from fairviz.base.markup import cell, paragraph, table

_RATIOS = {
    "worst_mms": "Worst MMS",
    "worst_ef1": "Worst EF1",
    "final_mms": "Final MMS",
    "final_ef1": "Final EF1",
}


class Comparison(pd.DataFrame):
    """A notebook shows only its main columns. Any part that is taken of it is a plain DataFrame."""

    _as_made: pd.DataFrame | None = None

    @classmethod
    def of(cls, rows: list[dict[str, Any]]) -> "Comparison":
        plain = pd.DataFrame(rows).set_index("algorithm")
        made = cls(plain.copy())
        object.__setattr__(made, "_as_made", plain)
        return made

    def _repr_html_(self) -> str | None:
        if self._as_made is None or not self.equals(self._as_made):
            # It was changed in place, and the change may be in any column.
            return super()._repr_html_()  # type: ignore[misc,no-any-return]
        rows = (
            (
                str(algorithm),
                [
                    *(cell(ratio_text(row[column])) for column in _RATIOS),
                    cell(value_text(row["welfare"])),
                    cell("all" if row["whole_stream"] else row["foresight"]),
                    cell(row["guarantee"]),
                ],
            )
            for algorithm, row in self.iterrows()
        )
        headings = ["", *_RATIOS.values(), "Welfare", "Foresight", "Guarantee on this stream"]
        return table(headings, rows) + paragraph(
            "Each ratio is the worst-off agent's, and 1 is fair. "
            f"The DataFrame has a column for every other measure too. {caveat_on(self.index)}"
        )
