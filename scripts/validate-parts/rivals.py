"""Both learners beside a lasso and a causal forest, trained on the same files and tried on the same fresh patients."""

import os
import statistics
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from runs import Row, Run, Runner, read

COHORT = "--treatment arm --outcome response --better higher --covariates z1,z2 --propensity column:propensity"


def gain(patients: Sequence[Row], advice: dict[str, str]) -> float:
    """The true mean outcome under the advice, less the better single arm's, which those without advice get."""
    means = {"1": "mean_if_treated", "0": "mean_if_control"}
    single = {arm: statistics.fmean(float(patient[column]) for patient in patients) for arm, column in means.items()}
    better = max(single, key=single.__getitem__)
    means["NA"] = means[better]
    return statistics.fmean(float(patient[means[advice[patient["id"]]]]) for patient in patients) - single[better]


def advice_in(directory: Path) -> dict[str, str]:
    return {row["patient"]: row["advice"] for row in read(directory / "scores.tsv")}


def ours(runner: Runner, learner: str, trial: Path, fresh: Path) -> list[Run]:
    files = ["--biomarkers", str(trial / "biomarkers.tsv"), "--clinical", str(trial / "clinical.csv")]
    rule = runner.odp_screen(f"rule --learner {learner}", [*files, *COHORT.split()], trial.name)
    files = ["--rule", str(rule.directory / "rule.json"), "--biomarkers", str(fresh / "biomarkers.tsv")]
    return [rule, runner.odp_screen("predict", files, f"{fresh.name} {learner}")]


def theirs(runner: Runner, rival: str, trial: Path, fresh: Path) -> list[Run]:
    script = [os.environ.get("RSCRIPT", "Rscript"), str(Path(__file__).with_name("rivals.R"))]
    return [runner.once(f"{trial.name}_{rival}", [*script, rival, str(trial), str(fresh)])]


METHODS = {"joint": ours, "marginal": ours, "lasso": theirs, "forest": theirs}


def measure(runner: Runner, design: str, replicates: int) -> dict[tuple[str, str], list[float]]:
    """Each replicate's gain, the joint rule's lead in it, and the CPU time from the files to the advice."""
    found: dict[tuple[str, str], list[float]] = defaultdict(list)
    for number in range(1, replicates + 1):
        trial = runner.odp_screen(f"simulate {design} --replicate {number}").directory
        fresh = runner.odp_screen(f"simulate {design} --replicate {number} --fresh").directory
        patients = read(fresh / "clinical.csv")
        for method, train_and_advise in METHODS.items():
            steps = train_and_advise(runner, method, trial, fresh)
            found[method, "gain"].append(gain(patients, advice_in(steps[-1].directory)))
            found[method, "cpu_seconds"].append(sum(step.cpu_seconds for step in steps))
            if method != "joint":
                found[method, "joint_leads_by"].append(found["joint", "gain"][-1] - found[method, "gain"][-1])
        best = {p["id"]: "1" if float(p["mean_if_treated"]) > float(p["mean_if_control"]) else "0" for p in patients}
        found["oracle", "gain"].append(gain(patients, best))
    return found
