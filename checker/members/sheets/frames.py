"""DataFrames as grids."""

import sys
from collections.abc import Collection
from typing import Any

import numpy as np

from checker.common.problems import Place
from checker.formula.columns import Array
from checker.members.sheets.cells import Cells, Grid, cleaned, refuse_beyond_limits


def is_frame(item: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(item, pandas.DataFrame)


def cells_of_series(series: Any) -> Cells:
    import pandas as pd

    if series.dtype.kind in "fiu":
        return Cells.of_numbers(series.to_numpy(dtype=float, na_value=np.nan))
    values = np.asarray(series.array, dtype=object)
    if pd.api.types.infer_dtype(values, skipna=True) == "string":
        codes, distinct = pd.factorize(values)
        return Cells.of_codes(codes, distinct.tolist())
    return Cells.of([None if blank else _plain(value) for value, blank in zip(values, pd.isna(values), strict=True)])


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return "; ".join(map(str, value))
    if isinstance(value, bool | float) or (isinstance(value, int) and abs(value) < 2**53):
        return value
    return str(value)


def frame_grid(frame: Any, name: str = "DataFrame") -> Grid:
    """Lines count as in the frame's CSV: the first row is line 2. A named index is a column; texts there are ids."""
    refuse_beyond_limits(Place(name), *frame.shape)
    if any(frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    elif frame.index.dtype.kind == "O" and frame.index.nlevels == 1 and "id" not in frame.columns:
        frame = frame.rename_axis("id").reset_index()
    names = [f"{c[0]} [{c[1]}]" if isinstance(c, tuple) and len(c) == 2 else str(c) for c in frame.columns]
    columns = [cells_of_series(frame.iloc[:, position]) for position in range(len(names))]
    head = [[*map(cleaned, names)], *([[cells.at(0) for cells in columns]] if len(frame) else [])]

    def body(start: int, as_text: Collection[int]) -> tuple[list[Cells], Array]:
        rows = np.arange(start - 1, len(frame))
        return [cells.take(rows) for cells in columns] if start > 1 else columns, rows + 2

    return Grid(Place(name), head, body, [1, 2])
