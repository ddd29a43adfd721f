"""What a plan saves by reading its matrix once, in one session."""

import json
import random
import shutil
from pathlib import Path

import studies
from bench import LAUNCHER, Bench, Run

ENDPOINTS = {
    "survival": {"time": "time", "event": "event"},
    "response": {"outcome": "response"},
    "change": {"outcome": "change"},
}
COMPARISONS = {"low": {"treated": "low"}, "high": {"treated": "high"}}


def six_analyses(bench: Bench) -> None:
    patients, biomarkers = studies.array_size(bench)
    print(f"\nThree endpoints x two doses against one control: {biomarkers:,} x {patients} from gzip, two cores")
    study = studies.array(bench)
    chance = random.Random(3)

    def more(index: int, row: dict[str, str]) -> dict[str, str]:
        dose = "placebo" if row["arm"] == "0" else ("low", "high")[index % 2]
        return {"dose": dose, "response": str(int(chance.random() < 0.4)), "change": f"{chance.gauss(0, 1):.4f}"}

    def write(out: Path) -> None:
        studies.rewrite_clinical(study.clinical, out / "clinical.csv", more)

    folder = studies.once(bench, f"doses-{biomarkers}", write)
    top = {"biomarkers": str(study.biomarkers), "clinical": "clinical.csv", "treatment": "dose", "control": "placebo"}
    # JSON is YAML too.
    (folder / "plan.yaml").write_text(json.dumps({**top, "endpoints": ENDPOINTS, "comparisons": COMPARISONS}))
    planned = bench.work / "planned"

    def analyse() -> Run:
        shutil.rmtree(planned, ignore_errors=True)
        return bench.run([LAUNCHER, "analyse", folder / "plan.yaml", "--out", planned])

    def screens() -> Run:
        runs = []
        for summary in sorted(planned.glob("all/*/*/summary.json")):
            # Each analysis records the screen that is the same, and ends it with its own --out.
            runs.append(bench.screen(json.loads(summary.read_text())["arguments"][1:-2]))
            same = (bench.results / "biomarkers.tsv").read_bytes() == summary.with_name("biomarkers.tsv").read_bytes()
            bench.agreed &= same
            if not same:
                print(f"    {summary.parent} DISAGREES with its screen")
        return Run(sum(run.seconds for run in runs), max(run.peak_gb for run in runs), "")

    bench.prepare_launcher()
    together, apart = bench.in_turn({"analyse": analyse, "the same six screens": screens})
    bench.judge("six analyses against six screens", together / apart, at_most=0.5)
