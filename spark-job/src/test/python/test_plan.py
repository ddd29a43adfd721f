import pandas as pd
import pytest

import odpscreen

pytestmark = pytest.mark.filterwarnings("ignore::odpscreen.OdpWarning")


def test_a_dict_with_frames_gives_the_screens_numbers_and_keeps_the_cohorts_order(
    spark, matrix, clinical, screened, samples, tmp_path
):
    second = samples / "second-trial"
    plan = {
        "treatment": "arm",
        "treated": "drug",
        "covariates": ["age", "stage"],
        "main-effects": False,
        "prognostic_score": "none",
        "endpoints": {"response": {"outcome": "response"}},
        # A hash map would put these in the other order.
        "cohorts": {
            "z": {"biomarkers": matrix, "clinical": clinical},
            "a": {"biomarkers": second / "biomarkers.tsv", "clinical": second / "clinical.csv"},
        },
    }

    result = odpscreen.analyse(spark, plan, tmp_path / "out")

    own = pd.read_csv(tmp_path / "out/z/all/response/biomarkers.tsv", sep="\t").set_index("biomarker")
    expected = screened.set_index("biomarker").loc[own.index]
    pd.testing.assert_frame_equal(
        own[["z_score", "q_calibrated", "beta"]], expected[["z_score", "q_calibrated", "beta"]]
    )
    assert [one["cohort"] for one in result.summary["analyses"]] == ["z", "a"]
    assert result.failures == []
    assert result.findings.filter("finding and cohort = 'z'").count() == own.finding.sum()
    combined = odpscreen.meta(spark, [tmp_path / "out" / name / "all/response" for name in "za"])
    assert combined.biomarkers.filter("q_replication is not null").count() == own.finding.sum()


def test_a_mistake_names_its_key(spark, tmp_path):
    with pytest.raises(odpscreen.InputError, match=r'endpoints\.os\.tme: unknown key "tme"\. Did you mean "time"'):
        odpscreen.analyse(spark, {"endpoints": {"os": {"tme": "months"}}}, tmp_path)
