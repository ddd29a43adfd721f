"""Python's values, as the Java API takes them."""

from __future__ import annotations

import numbers
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from odpscreen._jvm import java_class


def plain(name: str, value: object) -> Any:
    """Text, a number, a boolean or None, or a list of them."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):  # numpy's and pandas's scalars and sequences
        value = value.tolist()
    if value is None or isinstance(value, (str, bool, float)):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, Mapping):
        return [f"{key}={as_text(item)}" for key, items in value.items() for item in _listed(plain(name, items))]
    if isinstance(value, Iterable) and not isinstance(value, bytes) and not hasattr(value, "columns"):
        items = [plain(name, item) for item in value]
        if not any(isinstance(item, list) for item in items):
            return sorted(items, key=str) if isinstance(value, (set, frozenset)) else items
    raise TypeError(
        f"`{name}` takes text, a number, a boolean or a flat list of them, not this {type(value).__name__}."
    )


def as_text(value: object) -> str:
    """A plain value as it would be typed; the number 1.0 names the level 1."""
    if isinstance(value, list):
        return ",".join(as_text(item) for item in value)
    if isinstance(value, bool):
        return str(value).lower()
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def for_java(spark: SparkSession, options: Mapping[str, object]) -> dict[str, Any]:
    given = {name: plain(name, value) for name, value in options.items() if not _is_frame(value)}
    frames = {name: _spark_frame(spark, value, [given])._jdf for name, value in options.items() if _is_frame(value)}
    return {**given, **frames}


def plan_for_java(spark: SparkSession, plan: Mapping[str, object]) -> Any:
    """A plan as Java maps that keep their order, since the first cohort discovers. Each frame is converted once."""
    sections = [
        {str(name).replace("-", "_"): plain(name, value) for name, value in keys.items() if not _is_frame(value)}
        for keys in _own_keys(plan)
    ]
    frames: dict[int, Any] = {}

    def converted(section: Mapping[str, object]) -> Any:
        keys = java_class(spark, "java.util.LinkedHashMap")()
        for name, value in section.items():
            if (entries := _entries(name, value)) is not None:
                named = java_class(spark, "java.util.LinkedHashMap")()
                for entry, inner in entries.items():
                    named.put(str(entry), converted(inner) if isinstance(inner, Mapping) else plain(name, inner))
                keys.put(name, named)
            elif _is_frame(value):
                if id(value) not in frames:
                    frames[id(value)] = _spark_frame(spark, value, sections)._jdf
                keys.put(name, frames[id(value)])
            else:
                keys.put(name, plain(name, value))
        return keys

    return converted(plan)


def _entries(name: str, value: object) -> Mapping[str, object] | None:
    """A key's named entries; ``None`` where it is an option."""
    return value if name in ("cohorts", "comparisons", "endpoints", "assays") and isinstance(value, Mapping) else None


def _own_keys(section: Mapping[str, object]) -> Iterator[dict[str, object]]:
    """Those of a plan's top, and then of each entry under it."""
    yield {name: value for name, value in section.items() if _entries(name, value) is None}
    for name, value in section.items():
        for entry in (_entries(name, value) or {}).values():
            if isinstance(entry, Mapping):
                yield from _own_keys(entry)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _is_frame(value: object) -> bool:
    # pandas is optional, and whoever holds one of its frames has imported it.
    return isinstance(value, DataFrame) or isinstance(value, getattr(sys.modules.get("pandas"), "DataFrame", ()))


def _spark_frame(spark: SparkSession, frame: Any, options: Iterable[Mapping[str, object]]) -> DataFrame:
    if isinstance(frame, DataFrame):
        return frame
    from odpscreen._pandas import to_spark

    named = java_class(spark, "odpscreen.options.NamedColumns")
    return to_spark(spark, frame, [column for given in options for column in named.of(given)])
