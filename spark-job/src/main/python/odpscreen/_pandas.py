"""Turns a pandas frame into a Spark one, with every digit and name as it is."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Iterable
from typing import Any

import numpy as np
import pandas as pd
from pandas.api import types as kinds
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.types import (
    ArrayType,
    BooleanType,
    DataType,
    DoubleType,
    LongType,
    StringType,
    StructField,
    StructType,
)

from odpscreen._values import decoded

# Spark plans more numeric columns than this slowly, so they go as one array.
_MOST_COLUMNS = 200
# As pandas names an index in Parquet, which the readers know.
_UNNAMED_INDEX = "__index_level_{}__"
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_PAST_LIMIT = re.compile(r"[<>≤≥]|b(lo?[qd]|[dq]l)$|below", re.IGNORECASE)


def to_spark(spark: SparkSession, frame: pd.DataFrame, named: Collection[str], levels: Collection[str]) -> DataFrame:
    """The ``named`` columns are no biomarkers, and stay columns of their own. ``levels`` are words that are values."""
    frame = _index_as_columns(frame).infer_objects()
    names = [_text(name) for name in frame.columns]
    kept = {name.casefold() for name in named}
    free = [(place, kind) for place, kind in enumerate(frame.dtypes) if names[place].casefold() not in kept]
    # Too few to pack, so their cells, of which a long table has millions, need no look.
    if len(free) <= _MOST_COLUMNS:
        free = []
    worded = {place for place, kind in free if not _is_number(kind) and _holds_values(frame.iloc[:, place], levels)}
    packed = [place for place, kind in free if _is_number(kind) or place in worded]
    if len(packed) <= _MOST_COLUMNS:
        packed = []
    fields, columns = [], []
    for place in sorted(set(range(len(names))) - set(packed)):
        kind, cells = _column(frame.iloc[:, place])
        fields.append(StructField(names[place], kind))
        columns.append(cells)
    if packed:
        entries = {"patients": [names[place] for place in packed]}
        values = frame.iloc[:, packed]
        fields.append(StructField("values", ArrayType(StringType() if worded else DoubleType()), metadata=entries))
        if worded:
            columns.append([_texts(row) for row in values.to_numpy(dtype=object)])
        else:
            columns.append(values.to_numpy(dtype=float, na_value=np.nan).tolist())
    rows = [tuple(cells[row] for cells in columns) for row in range(len(frame))]
    return spark.createDataFrame(rows, StructType(fields), verifySchema=False)


def categories(frame: pd.DataFrame) -> dict[str, list[str] | None]:
    """The columns that are categories, each with its levels if they have an order."""
    return {
        _text(name): [_text(level) for level in kind.categories] if kind.ordered else None
        for name, kind in frame.dtypes.items()
        if isinstance(kind, pd.CategoricalDtype)
    }


def _is_number(kind: Any) -> bool:
    return kinds.is_float_dtype(kind) or kinds.is_integer_dtype(kind)


def _holds_values(cells: pd.Series[Any], levels: Collection[str]) -> bool:
    """Whether a column is text only because some of its values are, as ``<LOD`` is. Digits alone are codes."""
    words = {level.casefold() for level in levels}
    texts = [text.strip() for text in _texts(cells) if text is not None]
    values = [text for text in texts if _NUMBER.fullmatch(text) or text.casefold() in words]
    others = len(texts) - len(values) - sum(_PAST_LIMIT.match(text) is not None for text in texts)
    coded = all(text.isdigit() for text in texts) and not isinstance(cells.dtype, pd.CategoricalDtype)
    return len(values) > others and not coded


def _index_as_columns(frame: pd.DataFrame) -> pd.DataFrame:
    """An index holds names, unless it is the row numbers that a frame starts with."""
    index = frame.index
    if isinstance(index, pd.RangeIndex) and index.name is None:
        return frame
    levels = {
        _UNNAMED_INDEX.format(level) if name is None else name: _texts(index.get_level_values(level))
        for level, name in enumerate(index.names)
        # Whole numbers with no name are what a filter leaves of the row numbers.
        if name not in frame.columns and (name is not None or not kinds.is_integer_dtype(index))
    }
    return pd.concat([pd.DataFrame(levels, dtype=object), frame.reset_index(drop=True)], axis=1)


def _column(cells: pd.Series[Any]) -> tuple[DataType, list[Any]]:
    if isinstance(cells.dtype, pd.CategoricalDtype):
        cells = cells.astype(object).infer_objects()
    if kinds.is_timedelta64_dtype(cells):
        cells = cells.dt.total_seconds() / pd.Timedelta(days=1).total_seconds()
    for holds, kind, plain in (
        (kinds.is_bool_dtype, BooleanType(), bool),
        (kinds.is_integer_dtype, LongType(), int),
        (kinds.is_float_dtype, DoubleType(), float),
    ):
        if holds(cells):
            return kind, [None if pd.isna(cell) else plain(cell) for cell in cells]
    first = next(iter(cells.dropna()), None)
    if isinstance(first, (list, np.ndarray)):
        texts = len(first) > 0 and isinstance(first[0], str)
        items = [None if cell is None else np.asarray(cell, dtype=str if texts else float).tolist() for cell in cells]
        return ArrayType(StringType() if texts else DoubleType()), items
    return StringType(), _texts(cells)


def _texts(cells: Iterable[Any]) -> list[str | None]:
    return [None if pd.isna(cell) else _text(cell) for cell in cells]


def _text(cell: object) -> str:
    if isinstance(cell, pd.Timestamp) and cell == cell.normalize():
        return cell.date().isoformat()
    if isinstance(cell, bytes):
        return decoded(cell)
    if isinstance(cell, datetime.timedelta):
        cell = cell / datetime.timedelta(days=1)
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
