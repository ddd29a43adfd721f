"""Python's values, as the Java API takes them."""

from __future__ import annotations

import datetime
import numbers
import os
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, cast

from pyspark.sql import DataFrame, SparkSession

from odpscreen._jvm import java_class

# These take COLUMN=VALUE, and the others have no use for an index.
_BY_COLUMN = ("where", "biomarker_where", "clinical_missing", "not_missing")
_FITTED = ("covariates", "adjust", "clinical_biomarkers")


def decoded(text: bytes) -> str:
    """As a file's text is read: UTF-8 where it is that, and else Windows-1252. ``pandas.read_sas`` gives bytes."""
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("cp1252", errors="replace")


def plain(name: str, value: object) -> Any:
    """Text, a number, a boolean or None, or a list of them."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if name in _BY_COLUMN and _is_pandas(value, "Series"):
        pairs = cast(Any, value).items()
        return [one for key, item in pairs for one in plain(name, {key: item} if isinstance(key, str) else [item])]
    if type(value).__name__ == "timedelta64":
        value = cast(Any, value).astype("timedelta64[us]")
    if hasattr(value, "tolist"):  # numpy's and pandas's scalars and sequences
        value = value.tolist()
    if isinstance(value, datetime.timedelta):
        return value / datetime.timedelta(days=1)
    if isinstance(value, bytes):
        return decoded(value)
    if value is None or isinstance(value, (str, bool, float)):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, Mapping):
        return [f"{key}={as_text(item)}" for key, items in value.items() for item in _listed(plain(name, items))]
    if isinstance(value, Iterable) and not hasattr(value, "columns"):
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
    tables = {name: value for name, value in options.items() if _is_frame(name, value)}
    given = {name: plain(name, value) for name, value in options.items() if name not in tables}
    frames = {name: _spark_frame(spark, value, [given])._jdf for name, value in tables.items()}
    return {**given, **_of_categories(given, tables.values()), **frames}


def _of_categories(options: Mapping[str, Any], frames: Iterable[Any]) -> dict[str, Any]:
    """What pandas's categories say, and a Spark frame can't: which columns are levels, and in what order."""
    found: dict[str, list[str] | None] = {}
    for frame in frames:
        if _is_pandas(frame, "DataFrame"):
            from odpscreen._pandas import categories

            found.update({name.casefold(): levels for name, levels in categories(frame).items()})
    said: dict[str, Any] = {}
    fitted = [name for option in _FITTED for name in _names(options.get(option)) if name.casefold() in found]
    if fitted:
        said["categorical"] = list(dict.fromkeys([*_names(options.get("categorical")), *fitted]))
    order = found.get(str(options.get("outcome")).casefold())
    if order and options.get("outcome_type") == "ordinal" and not options.get("levels"):
        said["levels"] = order
    return said


def _names(value: Any) -> list[str]:
    """Those of a list, or of a text with commas."""
    items = value.split(",") if isinstance(value, str) else [] if value is None else _listed(value)
    return [as_text(item).strip() for item in items]


def plan_for_java(spark: SparkSession, plan: Mapping[str, object]) -> Any:
    """A plan as Java maps that keep their order, since the first cohort discovers. Each frame is converted once."""
    sections = [_options(keys) for keys in _own_keys(plan)]
    tables = [value for keys in _own_keys(plan) for name, value in keys.items() if _is_frame(name, value)]
    frames: dict[int, Any] = {}

    def converted(section: Mapping[str, object]) -> Any:
        keys = java_class(spark, "java.util.LinkedHashMap")()
        for name, value in section.items():
            if (entries := _entries(name, value)) is not None:
                named = java_class(spark, "java.util.LinkedHashMap")()
                for entry, inner in entries.items():
                    named.put(str(entry), converted(inner) if isinstance(inner, Mapping) else plain(name, inner))
                keys.put(name, named)
            elif _is_frame(name, value):
                if id(value) not in frames:
                    frames[id(value)] = _spark_frame(spark, value, sections)._jdf
                keys.put(name, frames[id(value)])
            else:
                keys.put(name, plain(_keyword(name), value))
        own = _options(next(_own_keys(section)))
        # An entry replaces the top's list, so it says which are levels only where it names columns itself.
        for name, value in _of_categories({**sections[0], **own}, tables).items():
            if any(option in own for option in (_FITTED if name == "categorical" else ("outcome", "outcome_type"))):
                keys.put(name, value)
        return keys

    return converted(plan)


def _keyword(name: object) -> str:
    return str(name).replace("-", "_")


def _options(keys: Mapping[str, object]) -> dict[str, Any]:
    """A section's own keys, less its frames."""
    return {_keyword(name): plain(_keyword(name), value) for name, value in keys.items() if not _is_frame(name, value)}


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


def _is_pandas(value: object, kind: str) -> bool:
    # pandas is optional, and whoever holds one of its frames has imported it.
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


def _is_frame(name: str, value: object) -> bool:
    """A Series of biomarkers is what is left of a frame that was cut to one patient, or to one biomarker."""
    series = name == "biomarkers" and _is_pandas(value, "Series")
    return series or isinstance(value, DataFrame) or _is_pandas(value, "DataFrame")


def _spark_frame(spark: SparkSession, frame: Any, options: Collection[Mapping[str, object]]) -> DataFrame:
    if isinstance(frame, DataFrame):
        return frame
    from odpscreen._pandas import to_spark

    if _is_pandas(frame, "Series"):
        frame = frame.to_frame("new" if frame.name is None else frame.name)
    named = java_class(spark, "odpscreen.options.NamedColumns")
    columns = [column for given in options for column in named.of(given)]
    return to_spark(
        spark, frame, columns, [word for given in options for word in _names(given.get("biomarker_levels"))]
    )
