"""What a run gives back. The numbers stay in Java until they are asked for."""

from __future__ import annotations

import html
import json
from collections.abc import Iterator, Mapping
from functools import cached_property
from statistics import NormalDist
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from odpscreen._errors import InputError

_TEXT_WIDTH = 100


class Summary(Mapping[str, Any]):
    """The keys of ``summary.json``. It prints as the command line's summary, and a notebook shows the report."""

    def __init__(self, java_result: Any) -> None:
        self._java = java_result
        self._keys: dict[str, Any] = json.loads(java_result.summaryJson())

    def __getitem__(self, key: str) -> Any:
        return self._keys[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    def __repr__(self) -> str:
        return str(self._java.text(_TEXT_WIDTH, False))

    @cached_property
    def html(self) -> str:
        """The report, one page that needs nothing else."""
        return str(self._java.reportHtml())

    def _repr_html_(self) -> str:
        # A frame of its own keeps the page's styles and scripts apart from the notebook's.
        return (
            '<iframe title="odp-screen report" sandbox="allow-scripts allow-downloads allow-modals" '
            f'style="width:100%;height:80vh;min-height:600px;border:0" srcdoc="{html.escape(self.html)}"></iframe>'
        )


class _Result:
    def __init__(self, spark: SparkSession, java_result: Any) -> None:
        self._spark = spark
        self._java = java_result

    @cached_property
    def summary(self) -> Summary:
        return Summary(self._java)

    @property
    def location(self) -> str | None:
        """Where the files are, if ``out`` asked for them."""
        location: str | None = self._java.location().orElse(None)
        return location

    def __repr__(self) -> str:
        return repr(self.summary)

    def _repr_html_(self) -> str:
        return self.summary._repr_html_()


class ScreenResult(_Result):
    """A finished screen. Its DataFrames have the columns of the files of the same name."""

    @cached_property
    def biomarkers(self) -> DataFrame:
        """A row for every biomarker, best first."""
        return DataFrame(self._java.biomarkers(), self._spark)

    @cached_property
    def findings(self) -> DataFrame:
        """A row for every finding and candidate, with its estimate and interval, its groups and its cut-off."""
        return DataFrame(self._java.findings(), self._spark)

    @cached_property
    def clinical_tests(self) -> DataFrame | None:
        """A row for every clinical variable or level, if ``clinical_biomarkers`` named some."""
        tests = self._java.clinicalTests().orElse(None)
        return None if tests is None else DataFrame(tests, self._spark)

    def coef(self) -> DataFrame:
        """Every biomarker's ``effect`` in the usual model, where a ratio is on the log scale."""
        return self.biomarkers.select("biomarker", "effect", "effect_se", "effect_unit")

    def confint(self, level: float = 0.95) -> DataFrame:
        """The columns of :meth:`coef`, with the ends ``low`` and ``high`` of the effect's Wald interval."""
        if not 0 < level < 1:
            raise InputError("level must lie between 0 and 1, such as 0.95.")
        effects = self.coef()
        margin = effects["effect_se"] * NormalDist().inv_cdf((1 + level) / 2)
        return effects.withColumns({"low": effects["effect"] - margin, "high": effects["effect"] + margin})

    @cached_property
    def prior(self) -> DataFrame:
        """The estimated distribution of effects."""
        return DataFrame(self._java.prior(), self._spark)

    @cached_property
    def patients(self) -> DataFrame:
        """A row for every patient in either input."""
        return DataFrame(self._java.patients(), self._spark)

    @cached_property
    def gene_sets(self) -> DataFrame | None:
        """A row for every set, if ``gene_sets`` named some."""
        sets = self._java.geneSets().orElse(None)
        return None if sets is None else DataFrame(sets, self._spark)

    @property
    def selected(self) -> list[str]:
        """The names of the selected biomarkers, best first."""
        return list(self._java.summary().selected())


class RuleResult(_Result):
    """A rule that was trained or applied."""

    @cached_property
    def scores(self) -> DataFrame:
        """A row a patient, with the columns of ``scores.tsv``."""
        return DataFrame(self._java.scores(), self._spark)

    @property
    def rule_json(self) -> str:
        """The text of ``rule.json``."""
        return str(self._java.rule().toJson())

    @property
    def validated(self) -> bool:
        """Whether the rule passed validation when it was trained. If not, it advises nothing."""
        return bool(self._java.rule().validated())


class MetaResult(_Result):
    """Several cohorts' screens, combined."""

    @cached_property
    def biomarkers(self) -> DataFrame:
        """A row for every biomarker of any cohort, best first, with the columns of ``meta.tsv``."""
        return DataFrame(self._java.biomarkers(), self._spark)


class PlanResult(_Result):
    """A plan that has been run. Each analysis's own files are in its directory under :attr:`location`."""

    @cached_property
    def findings(self) -> DataFrame:
        """In every analysis, a row for each candidate and each biomarker that is a finding in any."""
        return DataFrame(self._java.findings(), self._spark)

    @property
    def failures(self) -> list[str]:
        """A sentence for each part that failed."""
        return list(self._java.failures())

    @property
    def location(self) -> str:
        """Where the files are."""
        return str(self._java.location())
