"""What pandas's own types mean."""

import numpy as np
import pandas as pd
import pytest

import odpscreen

pytestmark = pytest.mark.filterwarnings("ignore::odpscreen.OdpWarning")
IDS = [f"P{number:03}" for number in range(90)]
QUICK = {"treatment": "arm", "method": "calibrated", "no_compare": True, "redraws": 19}


@pytest.fixture
def patients():
    random = np.random.default_rng(1)
    return pd.DataFrame(
        {
            "id": IDS,
            "arm": np.arange(90) % 2,
            "y": random.normal(size=90),
            "site": np.arange(90) % 3 + 1,
            "days": random.integers(1, 900, 90) + 0.5,
            "died": random.integers(0, 2, 90),
        }
    )


def values(biomarkers):
    random = np.random.default_rng(2)
    return pd.DataFrame(random.normal(8, 1, (90, biomarkers)), index=IDS).add_prefix("g")


def column(result, name):
    return {row.biomarker: row[name] for row in result.biomarkers.collect()}


def test_categories_are_levels_and_keep_their_order(spark, patients):
    grades = ["none", "mild", "severe"]
    coded = patients.assign(site=patients.site.astype("category"), y=pd.qcut(patients.y, 3, labels=grades))
    result = odpscreen.screen(spark, values(3), coded, outcome="y", outcome_type="ordinal", covariates="site", **QUICK)
    assert result.summary["model"]["covariates"] == ["site=2", "site=3"]
    assert result.summary["model"]["levels"] == grades


def test_timedeltas_are_days_and_bytes_are_text(spark, patients):
    survival = {"time": "days", "event": "died", "measure": "mean-time", **QUICK}
    plain = odpscreen.screen(spark, values(3), patients, horizon=400, where="site=1,2", **survival)
    typed = patients.assign(id=patients.id.str.encode("ascii"), days=pd.to_timedelta(patients.days, unit="D"))
    where = pd.Series([1, 2], index=["site", "site"])
    result = odpscreen.screen(spark, values(3), typed, horizon=np.timedelta64(400, "D"), where=where, **survival)
    assert result.summary["patients"]["analysed"] == 60
    assert column(result, "effect") == column(plain, "effect")


@pytest.mark.parametrize("biomarkers", [3, 210])
@pytest.mark.parametrize("turned", [False, True])
def test_a_value_below_its_limit_loses_no_biomarker_and_no_patient(spark, patients, biomarkers, turned):
    numbers = values(biomarkers)
    numbers.iloc[4, 1] = 6.5
    worded = numbers.astype(object)
    worded.iloc[4, 1] = "<6.5"
    frame = worded.T if turned else worded
    with pytest.raises(odpscreen.InputError, match="below_limit"):
        odpscreen.screen(spark, frame, patients, outcome="y", **QUICK)
    result = odpscreen.screen(spark, frame, patients, outcome="y", below_limit="limit", **QUICK)
    assert column(result, "mean") == pytest.approx(numbers.mean().to_dict(), rel=1e-14)


def test_a_series_is_one_patient(spark, patients):
    matrix = values(12).T
    trained = odpscreen.rule(spark, matrix, patients, treatment="arm", outcome="y", better="higher")
    scored = odpscreen.predict(spark, trained, matrix["P007"]).scores.collect()
    expected = trained.scores.where("patient = 'P007'").first().score
    assert [(row.patient, row.score) for row in scored] == [("P007", pytest.approx(expected))]
