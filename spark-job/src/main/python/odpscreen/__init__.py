"""Finds the biomarkers that change how well a treatment works, from PySpark.

An option is any flag of the command line, with underscores for hyphens::

    result = odpscreen.screen(spark, "expression.tsv", "patients.csv", treatment="arm", outcome="response")

The pipeline stages are in :mod:`odpscreen.ml`.
"""

from odpscreen._commands import analyse, meta, predict, rule, screen
from odpscreen._errors import InputError, OdpWarning
from odpscreen._jvm import jar_path
from odpscreen._results import MetaResult, PlanResult, RuleResult, ScreenResult, Summary

__all__ = [
    "InputError",
    "MetaResult",
    "OdpWarning",
    "PlanResult",
    "RuleResult",
    "ScreenResult",
    "Summary",
    "analyse",
    "jar_path",
    "meta",
    "predict",
    "rule",
    "screen",
]
