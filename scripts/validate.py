#!/usr/bin/env python3
"""Measures the figures of docs/validation.md, and writes them to three tables under --data.

Each design replaces its own rows there, and leaves the others. A run that has finished under --out is
not made again, so empty that directory after a change to the product. ODP_SCREEN names another launcher,
such as a spark-submit command, and RSCRIPT an R that has glmnet, grf and data.table.
"""

import argparse
import csv
import json
import math
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().with_name("validate-parts")))

import designs  # noqa: E402
import rivals  # noqa: E402
from runs import Row, Runner, read  # noqa: E402

ROOT = Path(__file__).resolve().parent.parent
STUDY_TABLES: dict[str, Callable[[], Iterator[designs.Design]]] = {
    "power": lambda: designs.effects(designs.CHECK_ALONE, 200),
    "nulls": designs.nulls,
    "lopsided": lambda: designs.lopsided(designs.CHECK_ALONE),
    "few-carriers": designs.few_carriers,
    "redrawn": lambda: designs.redrawn(designs.CHECK_ALONE, 200),
    "endpoint-nulls": designs.endpoint_nulls,
    "odp-power": lambda: designs.effects("", 100),
    "odp-redrawn": lambda: designs.redrawn("", 100),
    "odp-nulls": designs.odp_nulls,
    "paper": designs.paper,
    "knots": designs.knots,
    "score": designs.score,
    "score-nulls": designs.score_nulls,
    "rules": designs.rules,
    "joint-rules": designs.joint_rules,
    "endpoint-rules": designs.endpoint_rules,
}
# The tables of odpscreen.validation.KnownTruths, with their numbers of studies.
PLANTED = {"intervals": 2000, "crossing": 200, "groups": 100}


def rounded(cell: str) -> str:
    try:
        return f"{float(cell):.4g}" if "." in cell else cell
    except ValueError:
        return cell


def store(path: Path, table: str, design: str, flags: str, rows: Sequence[Row]) -> None:
    new = [{"table": table, "design": design, **{k: rounded(v) for k, v in row.items()}, "flags": flags} for row in rows]
    kept = [row for row in read(path) if (row["table"], row["design"]) != (table, design)] if path.exists() else []
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as out:
        writer = csv.DictWriter(out, list(new[0]), restval="NA", delimiter="\t", lineterminator="\n")
        writer.writeheader()
        writer.writerows(sorted([*kept, *new], key=lambda row: (row["table"], row["design"])))


def summary(method: str, measure: str, values: Sequence[float]) -> Row:
    mean, error = statistics.fmean(values), statistics.stdev(values) / math.sqrt(len(values))
    return {"method": method, "measure": measure, "mean": str(mean), "se": str(error), "replicates": str(len(values))}


def repeat(runner: Runner, table: str, design: designs.Design, replicates: int | None, data: Path) -> None:
    flags = " ".join(["study", *design.flags.split(), "--replicates", str(replicates or design.replicates)])
    directory = runner.odp_screen(flags, runner.files(design.study), design.study).directory
    if table.endswith("rules"):
        rows = [{"method": "rule", **row} for row in read(directory / "study-rule.tsv")]
        store(data / "rules.tsv", table, design.name, flags, rows)
    else:
        store(data / "screens.tsv", table, design.name, flags, read(directory / "study.tsv"))


def compare(runner: Runner, table: str, design: designs.Design, replicates: int | None, data: Path) -> None:
    measured = rivals.measure(runner, design.flags, replicates or design.replicates)
    rows = [summary(*key, values) for key, values in measured.items()]
    store(data / "rules.tsv", table, design.name, f"simulate {design.flags}", rows)


def known_answer(runner: Runner, seeds: int, data: Path) -> None:
    """The rule on the real gdsc under several seeds, which deal the blocks."""
    files = runner.files("gdsc")
    flags = f"rule {designs.STUDIES['gdsc']} --better lower"
    runs = [runner.odp_screen(f"{flags} --seed {seed}", files, "gdsc") for seed in range(1, seeds + 1)]
    tests = [json.loads((run.directory / "summary.json").read_text())["validation"] for run in runs]
    rows = [summary("rule", key, [float(test[key]) for test in tests]) for key in ("validated", "z")]
    store(data / "rules.tsv", "gdsc", "gdsc", flags, rows)


def planted(runner: Runner, table: str, studies: int, data: Path) -> None:
    """Runs in one process, on the classes that Maven compiles, and needs no Spark."""
    panel = [str(runner.folder("genotypes") / "panel.bed")] if table == "groups" else []
    compile_ = ["mvn", "--batch-mode", "--quiet", "-Pjmh", "--projects", "spark-job", "test-compile"]
    subprocess.run(compile_, check=True, cwd=ROOT, stdout=sys.stderr)
    target = ROOT / "spark-job/target"
    classes = f"{target}/test-classes:{target}/classes:{(target / 'jmh.classpath').read_text().strip()}"
    command = ["java", "-cp", classes, "odpscreen.validation.KnownTruths", table, str(studies), *panel]
    seen: dict[str, dict[str, list[float]]] = {}
    for line in sorted(subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout.splitlines()):
        design, measure, value = line.split("\t")
        seen.setdefault(design, {}).setdefault(measure, []).append(float(value))
    for design, measures in seen.items():
        rows = [summary("calibrated", measure, values) for measure, values in measures.items()]
        store(data / "estimates.tsv", table, design, f"{studies} studies", rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="+", choices=[*STUDY_TABLES, *PLANTED, "gdsc", "rivals"])
    parser.add_argument("--studies", type=Path, help="holds NAME/biomarkers.tsv.gz and NAME/clinical.csv for each real study")
    parser.add_argument("--only", default="", help="run only the designs whose name has this text")
    parser.add_argument("--replicates", type=int, help="at least 2, in place of the documented counts")
    parser.add_argument("--master", help="for odp-screen, such as local[1]")
    parser.add_argument("--out", type=Path, default=ROOT / "target/validation", help="default: %(default)s")
    parser.add_argument("--data", type=Path, default=ROOT / "docs/validation", help="default: %(default)s")
    given = parser.parse_args()
    if given.replicates is not None and given.replicates < 2:
        parser.error("a standard error needs --replicates of at least 2")
    runner = Runner(given.out, given.studies, given.master)
    for table in given.tables:
        if table == "gdsc":
            known_answer(runner, given.replicates or 10, given.data)
        elif table in PLANTED:
            planted(runner, table, given.replicates or PLANTED[table], given.data)
        else:
            for design in designs.RIVALS if table == "rivals" else STUDY_TABLES[table]():
                if given.only in design.name:
                    (compare if table == "rivals" else repeat)(runner, table, design, given.replicates, given.data)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as failure:
        sys.exit(failure.returncode)
