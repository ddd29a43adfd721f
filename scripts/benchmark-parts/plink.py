"""The whole command on a million markers, beside PLINK 2's one interaction test."""

from dataclasses import replace

import studies
from bench import Bench, Command, Run, Table, read_table
from targets import CHECK_ALONE


def run_plink(bench: Bench, study: studies.Study) -> Run:
    """Four coefficients: the intercept, the marker, the arm and their product."""
    command: Command = [
        *("plink2", "--bfile", study.biomarkers.with_suffix(""), "--covar", study.biomarkers.with_name("arm.txt")),
        *("--glm", "interaction", "no-firth", "omit-ref", "cols=test,beta,se"),
        *("--threads", 2, "--memory", 2000, "--out", bench.work / "plink"),
    ]
    return bench.run(command)


def plink_estimates(bench: Bench) -> Table:
    """With the arms coded -1 and 1, our interaction is half of PLINK's."""
    header, *rows = (line.split("\t") for line in (bench.work / "plink.PHENO1.glm.logistic").read_text().splitlines())
    name, test, beta, se = (header.index(column) for column in ("#ID", "TEST", "BETA", "SE"))
    return {
        row[name]: {"beta": str(float(row[beta]) / 2), "se": str(float(row[se]) / 2)}
        for row in rows
        if row[test] == "ADDxarm" and row[beta] != "NA"
    }


def check_agreement(bench: Bench) -> None:
    """On fewer markers, with the flags that make our model PLINK's."""
    study = studies.genotypes(bench, bench.size(10_000, 500))
    run_plink(bench, study)
    files: Command = ["--biomarkers", study.biomarkers, "--clinical", study.clinical]
    model = ["--treatment", "arm", "--outcome", "response", "--propensity", "0.5", "--main-effects", "--no-scale"]
    bench.screen([*files, *model, "--no-compare"])
    ours, theirs = read_table(bench.results / "biomarkers.tsv"), plink_estimates(bench)
    bench.agree(ours, theirs, "beta", 1e-2, "se")
    bench.agree(ours, theirs, "se", 1e-2, "se")


def million(bench: Bench) -> None:
    markers = bench.size(1_000_000, 500)
    print(f"\nThe whole command: {markers:,} markers x 1,000 patients from .bed, one covariate, -Xmx1g, two cores")
    study = studies.genotypes(bench, markers)

    def screen(flags: Command) -> Run:
        run = bench.screen(flags, java_options="-Xmx1g")
        bench.require_rows(markers)
        return run

    plink, default, check, survival, components = bench.in_turn(
        {
            "PLINK 2, one logistic test": lambda: run_plink(bench, study),
            "screen, all five methods": lambda: screen(study.flags()),
            "the check alone": lambda: screen([*study.flags(), *CHECK_ALONE]),
            "a survival outcome": lambda: screen(replace(study, outcome="survival").flags()),
            "with 5 components": lambda: screen([*study.flags(), "--components", 5]),
        }
    )
    check_agreement(bench)
    bench.judge("a million markers: time against PLINK 2", default / plink, at_most=2)
    bench.judge("the check alone: time against PLINK 2", check / plink, at_most=1)
    bench.judge("survival: time against binary", survival / default, at_most=1.4)
    bench.judge("a million markers: time with 5 components", components / default, at_most=2)
