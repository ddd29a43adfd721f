"""The largest studies, and how time and memory grow on the way there. All run in a heap of 2 GB or less."""

import statistics
from dataclasses import replace
from itertools import pairwise

import studies
from bench import Bench, read_table, show_runs
from targets import JOINT, LEARN


def measure(bench: Bench, label: str, study: studies.Study, biomarkers: int, *flags: str) -> float:
    runs = [bench.screen([*study.flags(), *flags], java_options="-Xmx2g") for _ in bench.repeats(1)]
    bench.require_rows(biomarkers)
    return show_runs(label, runs)


def judge_curve(bench: Bench, what: str, seconds: list[float]) -> None:
    steepest = max(after / before for before, after in pairwise(seconds))
    bench.judge(f"ten times the {what}: time, at the steepest step", steepest, at_most=11)


def more_biomarkers(bench: Bench) -> None:
    print("\nMore markers: .bed, 1,000 patients, binary, -Xmx2g, two cores")
    sizes = (500, 5000) if bench.quick else (10_000, 100_000, 1_000_000)
    seconds = [measure(bench, f"{size:,} markers", studies.genotypes(bench, size), size) for size in sizes]
    bench.record(f"{sizes[-1]:,} x 1,000 from .bed", f"{seconds[-1]:.0f} s", "fits in 2 GB", True)
    judge_curve(bench, "biomarkers", seconds)


def more_patients(bench: Bench) -> None:
    biomarkers = bench.size(5000, 100)
    print(f"\nMore patients: Parquet, {biomarkers:,} biomarkers, tied survival times, -Xmx2g, two cores")
    sizes = (200, 2000) if bench.quick else (500, 5000, 50_000)
    seconds = [
        measure(bench, f"{size:,} patients", studies.tied(bench, size, biomarkers), biomarkers) for size in sizes
    ]
    bench.record(f"{sizes[-1]:,} patients x {biomarkers:,}, tied times", f"{seconds[-1]:.0f} s", "fits in 2 GB", True)
    judge_curve(bench, "patients", seconds)


def patients_beside_earlier(bench: Bench) -> None:
    """Beside release 1, which --earlier names."""
    if not bench.lacks_earlier("patients-earlier"):
        print("\nMany patients, now and in an earlier release: Parquet, tied survival times, -Xmx2g, two cores")
        study = studies.tied(bench, bench.size(50_000, 2000), bench.size(5000, 100))
        earlier, now = bench.against_earlier("the largest cohort", study.flags(), java_options="-Xmx2g")
        bench.judge("many patients: time against release 1", now / earlier, at_most=1.5)


def grouping(bench: Bench) -> None:
    """Independent biomarkers are the worst case, as each is compared with all before it."""
    biomarkers = bench.size(5000, 100)
    print(f"\nGrouping {biomarkers:,} unrelated findings, at --fdr 0.999: Parquet, -Xmx2g, two cores")
    for patients in (200,) if bench.quick else (500, 5000):
        flags = [*studies.tied(bench, patients, biomarkers).flags(), "--fdr", "0.999"]
        runs = [bench.screen(flags, java_options="-Xmx2g") for _ in bench.repeats()]
        grouped = sum(row["lead"] != "NA" for row in read_table(bench.results / "biomarkers.tsv").values())
        show_runs(f"{patients:,} patients, {grouped:,} grouped", runs)
        share = statistics.median(run.stages["grouping"] / run.seconds for run in runs)
        bench.judge(f"grouping, {patients:,} patients: share of the run", share, at_most=0.1)


def more_strata(bench: Bench) -> None:
    markers = bench.size(100_000, 500)
    for outcome in ("binary", "survival"):
        print(f"\nMore strata: .bed, {markers:,} markers, 1,000 patients, {outcome}, -Xmx2g, two cores")
        study = replace(studies.genotypes(bench, markers), outcome=outcome)
        seconds = [
            measure(bench, f"{count} strata", studies.stratified(bench, study, count), markers, "--strata", "site")
            for count in (5, 50)
        ]
        judge_curve(bench, f"strata, {outcome}", seconds)


def joint_million(bench: Bench) -> None:
    markers = bench.size(1_000_000, 2000)
    print(f"\nThe prognostic score and the joint rule: .bed, {markers:,} x 1,000, binary, -Xmx1g, two cores")
    flags = studies.genotypes(bench, markers).flags()
    for command, more in (("screen", LEARN), ("rule", (*JOINT, "--better", "higher"))):
        label = " ".join([command, *more[:2]])
        runs = [bench.screen([*flags, *more], java_options="-Xmx1g", command=command) for _ in bench.repeats(1)]
        bench.record(f"{markers:,} markers, {label}", f"{show_runs(label, runs):.0f} s", "fits in 1 GB", True)


def parquet(bench: Bench) -> None:
    size = bench.size(1_000_000, 300)
    print("\nContinuous biomarkers from Parquet: 1,000 patients, binary, -Xmx2g, two cores")
    seconds = measure(bench, f"{size:,} biomarkers", studies.simulated(bench, "binary", 1000, size, "parquet"), size)
    bench.record(f"{size:,} x 1,000 from Parquet", f"{seconds:.0f} s", "fits in 2 GB", True)
