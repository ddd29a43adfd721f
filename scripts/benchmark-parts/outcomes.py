"""What each kind of outcome costs."""

import functools
import random
from pathlib import Path

import studies
from bench import Bench, Command

SURVIVAL = "--time time --event event"
# Each new outcome becomes the first one of its group.
GROUPS = (
    {
        "binary, with main effects": "--outcome response --main-effects",
        "a count": "--outcome attacks --outcome-type count --exposure years",
        "ordered levels": "--outcome grade --outcome-type ordinal",
    },
    {
        "continuous": "--outcome z2",
        "risk": f"{SURVIVAL} --measure risk --horizon 20",
        "mean time": f"{SURVIVAL} --measure mean-time --horizon 20",
    },
)


def with_every_outcome(bench: Bench, markers: int) -> Command:
    study = studies.genotypes(bench, markers)
    chance = random.Random(2)

    def more(_: int, __: dict[str, str]) -> dict[str, str]:
        years = chance.uniform(0.5, 1.5)
        attacks = int(chance.gammavariate(1.5, 1.5 * years))
        return {"years": f"{years:.2f}", "attacks": str(attacks), "grade": str(chance.randrange(5))}

    def write(out: Path) -> None:
        studies.rewrite_clinical(study.clinical, out / "clinical.csv", more)

    clinical = studies.once(bench, f"outcomes-{markers}", write) / "clinical.csv"
    return ["--biomarkers", study.biomarkers, "--clinical", clinical, "--treatment", "arm", "--covariates", "z1"]


def each_kind(bench: Bench) -> None:
    markers = bench.size(200_000, 500)
    print(f"\nThe whole command for each outcome: {markers:,} markers x 1,000 patients from .bed, two cores")
    files = with_every_outcome(bench, markers)
    for group in GROUPS:
        sides = {name: functools.partial(bench.screen, [*files, *flags.split()]) for name, flags in group.items()}
        old, *new = bench.in_turn(sides)
        first, *others = group
        for name, seconds in zip(others, new, strict=True):
            bench.judge(f"{name}: time against {first}", seconds / old, at_most=1.3)
