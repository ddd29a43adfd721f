"""The commands, as functions. They know no option: Java reads each by its name."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from pyspark.sql import DataFrame, SparkSession

from odpscreen._errors import as_keywords, input_errors, warn
from odpscreen._jvm import java_class
from odpscreen._results import MetaResult, PlanResult, RuleResult, ScreenResult
from odpscreen._values import for_java, plain, plan_for_java

if TYPE_CHECKING:
    from typing import TypeAlias

    import pandas as pd

    Path: TypeAlias = str | os.PathLike[str]
    Matrix: TypeAlias = Path | DataFrame | pd.DataFrame
    Clinical: TypeAlias = Matrix | Sequence[Path] | None


def analyse(spark: SparkSession, plan: Path | Mapping[str, object], out: Path, **options: object) -> PlanResult:
    """Runs a whole analysis plan, and writes its results to ``out``.

    The plan is a YAML file, or a dict with the same keys, in which ``biomarkers`` and ``clinical`` may be frames. The
    options are the flags of ``odp-screen analyse``, such as ``resume=True``. A fault in the plan raises
    :class:`InputError`. An analysis that fails later is a warning, and is listed in the result's ``failures``.
    """
    java = java_class(spark, "odpscreen.OdpPlan")
    with input_errors(as_keywords):
        given = plan_for_java(spark, plan) if isinstance(plan, Mapping) else plain("plan", plan)
        result = java.analyse(spark._jsparkSession, given, for_java(spark, {"out": out, **options}))
    warn(map(as_keywords, [*result.failures(), *result.warnings()]))
    return PlanResult(spark, result)


def meta(spark: SparkSession, results: Sequence[Path], **options: object) -> MetaResult:
    """Combines the finished screens in some directories. The first discovers, and the others replicate."""
    java = java_class(spark, "odpscreen.OdpPlan")
    with input_errors(as_keywords):
        result = java.meta(spark._jsparkSession, for_java(spark, {"results": results, **options}))
    warn(map(as_keywords, result.warnings()))
    return MetaResult(spark, result)


def screen(spark: SparkSession, biomarkers: Matrix, clinical: Clinical = None, **options: object) -> ScreenResult:
    """Screens a study for predictive biomarkers.

    ``biomarkers`` and ``clinical`` are paths, Spark frames or pandas frames. The options are the flags of
    ``odp-screen screen``, as in ``treatment="arm", covariates=["age"], main_effects=True``. Without ``out``, no
    file is written. A fault in the data or the options raises :class:`InputError`.
    """
    java = java_class(spark, "odpscreen.OdpScreen")
    with input_errors(as_keywords):
        given = for_java(spark, {"biomarkers": biomarkers, "clinical": clinical, **options})
        result = java.run(spark._jsparkSession, given)
    warn(map(as_keywords, result.summary().warnings()))
    return ScreenResult(spark, result)


def rule(spark: SparkSession, biomarkers: Matrix, clinical: Clinical = None, **options: object) -> RuleResult:
    """Trains and validates a treatment rule. It is called as :func:`screen` is, with the flags of ``odp-screen rule``."""
    java = java_class(spark, "odpscreen.OdpRule")
    with input_errors(as_keywords):
        given = for_java(spark, {"biomarkers": biomarkers, "clinical": clinical, **options})
        result = java.train(spark._jsparkSession, given)
    warn(map(as_keywords, result.warnings()))
    return RuleResult(spark, result)


def predict(
    spark: SparkSession, rule: RuleResult | Path, biomarkers: Matrix, clinical: Clinical = None, **options: object
) -> RuleResult:
    """Applies a rule, or a ``rule.json``, to new patients. Given their arms and outcomes, it validates it on them."""
    java = java_class(spark, "odpscreen.OdpRule")
    with input_errors(as_keywords):
        given = for_java(spark, {"biomarkers": biomarkers, "clinical": clinical, **options})
        given["rule"] = rule._java.rule() if isinstance(rule, RuleResult) else plain("rule", rule)
        result = java.predict(spark._jsparkSession, given)
    warn(map(as_keywords, result.warnings()))
    return RuleResult(spark, result)
