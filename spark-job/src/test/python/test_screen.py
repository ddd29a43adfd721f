import html
import json

import numpy as np
import pandas as pd
import pytest

import odpscreen

STUDY = {"treatment": "arm", "treated": "drug", "outcome": "response", "covariates": ["age", "stage"]}
NUMBERS = ["beta", "se", "log_ods", "q_value", "z_score", "p_calibrated", "mean"]


def assert_as_on_the_command_line(result, screened):
    table = pd.DataFrame([row.asDict() for row in result.biomarkers.collect()])
    assert list(table.columns) == list(screened.columns)
    assert result.selected == list(screened.biomarker[screened.selected]) != []
    ours, theirs = (frame.set_index("biomarker").sort_index()[NUMBERS].astype(float) for frame in (table, screened))
    pd.testing.assert_frame_equal(ours, theirs, rtol=1e-6, atol=1e-12)


@pytest.fixture(scope="module")
def result(spark, samples, tmp_path_factory):
    out = tmp_path_factory.mktemp("screen") / "out"
    return odpscreen.screen(
        spark,
        samples / "biomarkers.tsv",
        samples / "clinical.csv",
        out=out,
        gene_sets=samples / "gene-sets.gmt",
        **STUDY,
    )


def test_paths(result, screened):
    assert_as_on_the_command_line(result, screened)
    assert result.patients.count() == 360
    assert result.gene_sets.count() == len(pd.read_csv(f"{result.location}/gene-sets.tsv", sep="\t")) > 0
    assert result.prior.columns == ["method", "effect", "mass"]


def test_pandas_with_a_row_a_biomarker(spark, matrix, clinical, screened):
    assert_as_on_the_command_line(odpscreen.screen(spark, matrix, clinical, **STUDY), screened)


def test_one_pandas_frame_with_a_row_a_patient_screens_no_clinical_column(spark, matrix, clinical, screened):
    both = clinical.set_index("id").rename_axis(None).astype({"arm": "category", "age": "Int64"}).join(matrix.T)
    outcomes = "pfs_months,progressed,tumour_change,flares,watched"
    result = odpscreen.screen(spark, both, both, clinical_columns=outcomes, **STUDY)
    assert_as_on_the_command_line(result, screened)


def test_a_patient_whose_id_is_an_options_value_stays_a_patient(spark, matrix, clinical):
    ids = {patient: str(number) for number, patient in enumerate(clinical.id)}
    patients = clinical.assign(id=clinical.id.map(ids))
    with pytest.warns(odpscreen.OdpWarning):
        result = odpscreen.screen(spark, matrix[:5].rename(columns=ids), patients, positive="1", **STUDY)
    assert result.summary["patients"]["analysed"] == len(clinical.dropna(subset=["response", "age", "stage"]))


def test_spark_frames(spark, samples, matrix, screened):
    rows = spark.createDataFrame(
        [(name, values.tolist()) for name, values in matrix.iterrows()], "biomarker string, values array<double>"
    )
    patients = spark.read.csv(str(samples / "clinical.csv"), header=True)
    result = odpscreen.screen(spark, rows, patients, patient_ids=matrix.columns, **STUDY)
    assert_as_on_the_command_line(result, screened)


def test_the_summary_is_summary_json_and_shows_the_report(result):
    with open(f"{result.location}/summary.json") as file:
        written = json.load(file)
    of_the_machine = {"seconds": None, "kernel": None}
    assert {**result.summary, **of_the_machine} == {**written, **of_the_machine}
    with open(f"{result.location}/report.html", encoding="utf-8") as file:
        assert result.summary.html == file.read()
    shown = result._repr_html_()
    assert html.unescape(shown.split('srcdoc="')[1].split('"')[0]) == result.summary.html
    assert result.selected[0] in repr(result)


def test_narrow_frames_keep_names_and_digits_and_take_numpy_options(spark):
    random = np.random.default_rng(1)
    ids = [f"{number:03}" for number in range(80)]
    names = ["a.b", "`c`", "é d", "1e3", "NA "]
    values = pd.DataFrame(random.normal(size=(80, 5)) + 1e6, index=ids, columns=names)
    patients = pd.DataFrame({"id": ids, "arm": np.arange(80) % 2 + 1.0, "y": random.normal(size=80)})
    patients.loc[0, "y"] = np.nan
    with pytest.warns(odpscreen.OdpWarning) as warned:
        result = odpscreen.screen(
            spark, values, patients[::-1], treatment="arm", treated=2, outcome="y",
            knots=np.int64(20), seed=2**60, fdr=np.float64(0.1), paper=np.True_, time=None,
        )  # fmt: skip
    assert warned[0].filename == __file__
    assert {row.biomarker: row["mean"] for row in result.biomarkers.collect()} == pytest.approx(
        values[1:].mean().to_dict(), rel=1e-14
    )
    assert [row.patient for row in result.patients.where("not included").collect()] == ["000"]
    given = {"knots": 20, "seed": 2**60, "fdr": 0.1, "paper": True, "treated": "2"}
    assert given.items() <= result.summary["options"].items()


@pytest.mark.parametrize(
    ("wrong", "error", "message"),
    [
        ({"max_mising": 0.1}, odpscreen.InputError, 'mean "max_missing"'),
        ({"cross_fit": True}, odpscreen.InputError, "`cross_fit` needs `propensity` lasso"),
        ({"outcome": "--no-such"}, odpscreen.InputError, '"--no-such"'),
        ({"knots": object()}, TypeError, "`knots` takes"),
    ],
)
def test_a_mistake_is_told_in_pythons_words(spark, samples, wrong, error, message):
    with pytest.raises(error, match=message) as raised:
        odpscreen.screen(spark, samples / "biomarkers.tsv", samples / "clinical.csv", **{**STUDY, **wrong})
    assert "java" not in str(raised.value)


def test_a_fault_that_an_executor_finds_is_an_input_error(spark, matrix, clinical):
    spoiled = matrix[:5].copy()
    spoiled.iloc[3, 7] = np.inf
    with pytest.raises(odpscreen.InputError, match=spoiled.index[3]):
        odpscreen.screen(spark, spoiled, clinical, **STUDY)


def test_the_session_comes_first(samples):
    with pytest.raises(TypeError, match="SparkSession"):
        odpscreen.screen(samples / "biomarkers.tsv", samples / "clinical.csv")


def test_the_jar_alone_suffices(spark_submit, samples, result):
    printed = spark_submit(f"""
import odpscreen
from odpscreen.ml import OdpSelector
from pyspark.sql import SparkSession
spark = SparkSession.builder.getOrCreate()
assert odpscreen.__file__.startswith(odpscreen.jar_path()), odpscreen.__file__
assert OdpSelector().getFdr() == 0.05
print(odpscreen.screen(spark, {str(samples / "biomarkers.tsv")!r}, {str(samples / "clinical.csv")!r}, **{STUDY}).selected)
""")
    assert str(result.selected) in printed
