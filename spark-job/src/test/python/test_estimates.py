import numpy as np
import pandas as pd
import pytest
from pyspark.ml.linalg import Vectors

import odpscreen
from odpscreen.ml import OdpSelector

ARMS = {"treatment": "arm", "treated": "drug"}
OUTCOMES = {
    "ratio of rate ratios": {"outcome": "flares", "outcome_type": "count", "exposure": "watched"},
    "ratio of common odds ratios": {
        "outcome": "symptoms",
        "outcome_type": "ordinal",
        "levels": ["none", "mild", "moderate", "severe"],
    },
    "change in risk difference": {
        "time": "pfs_months",
        "event": "pfs_ending",
        "event_value": "progression",
        "competing_value": "death",
        "measure": "risk",
        "horizon": 24,
    },
}


def frame(table):
    return pd.DataFrame([row.asDict() for row in table.collect()], columns=table.columns).set_index(table.columns[0])


@pytest.mark.parametrize("measure", OUTCOMES)
def test_each_outcome_has_the_command_lines_findings(spark, matrix, clinical, command_line, measure):
    options = ARMS | OUTCOMES[measure] | {"candidates": ["gene013", "gene100"], "clinical_biomarkers": "stage"}
    typed = {name: ",".join(value) if isinstance(value, list) else value for name, value in options.items()}
    out = command_line("screen", " ".join(f"--{name.replace('_', '-')}={value}" for name, value in typed.items()))
    expected = pd.read_csv(out / "findings.tsv", sep="\t", index_col=0)

    result = odpscreen.screen(spark, matrix, clinical, **options)

    findings = frame(result.findings)
    assert set(findings.measure) == {measure}
    numbers = ["estimate", "low", "high", "q_candidate", "cutoff"]
    pd.testing.assert_frame_equal(findings[numbers].astype(float), expected[numbers], rtol=1e-6)
    ends = frame(result.confint()).loc[findings.index, ["low", "high"]].astype(float)
    shown = np.exp(ends) if result.summary["model"]["effect_is_ratio"] else ends
    pd.testing.assert_frame_equal(shown, expected[["low", "high"]], rtol=1e-6)
    assert sorted(frame(result.clinical_tests).level) == ["I", "II", "III"]
    with pytest.raises(odpscreen.InputError, match="between 0 and 1"):
        result.confint(95)


def test_the_stage_takes_a_count(spark, matrix, clinical):
    patients = spark.createDataFrame(
        [(row.arm, row.flares, row.watched, Vectors.dense(matrix[row.id])) for row in clinical.itertuples()],
        ["arm", "flares", "watched", "features"],
    )
    stage = OdpSelector(treatmentCol="arm", treated="drug", labelCol="flares", outcomeType="count", exposure="watched")

    kept = stage.fit(patients).selectedFeatures

    screened = odpscreen.screen(spark, matrix, clinical, **ARMS, **OUTCOMES["ratio of rate ratios"])
    assert sorted(matrix.index[kept]) == sorted(screened.selected) != []
