"""Runs and measures commands on fixed cores, and keeps the verdicts."""

import csv
import functools
import json
import math
import os
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

PARTS = Path(__file__).resolve().parent
ROOT = PARTS.parent.parent
LAUNCHER = ROOT / "scripts/odp-screen"
TARGET = ROOT / "spark-job/target"
JAVA_BIN = os.environ["JAVA_HOME"] + "/bin/" if os.environ.get("JAVA_HOME") else ""

Command = Sequence[str | int | Path]
Table = dict[str, dict[str, str]]


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float
    out: str
    stages: dict[str, float] = field(default_factory=dict)

    def numbers(self) -> list[float]:
        """The lines of the output that are one number each."""
        return [float(line) for line in self.out.splitlines() if re.fullmatch(r"\s*\d[\d.eE+-]*\s*", line)]


def read_table(path: Path, key: str = "biomarker") -> Table:
    with path.open(encoding="utf-8") as lines:
        return {row[key]: row for row in csv.DictReader(lines, delimiter="\t")}


def number(text: str) -> float:
    return math.nan if text in ("NA", "") else float(text)


def show(label: str, values: Sequence[float], unit: str) -> float:
    """Prints the median and the range, and returns the median."""
    median = statistics.median(values)
    digits = 0 if median >= 100 else 2
    spread = (
        f"{min(values):,.{digits}f} to {max(values):,.{digits}f}, {len(values)} runs" if len(values) > 1 else "1 run"
    )
    print(f"  {label:<52}{median:>10,.{digits}f} {unit}  ({spread})", flush=True)
    return median


def show_stages(runs: Sequence[Run]) -> None:
    medians = {stage: statistics.median(run.stages[stage] for run in runs) for stage in runs[0].stages}
    print("    " + ", ".join(f"{stage} {seconds:.1f}" for stage, seconds in medians.items()), flush=True)


def show_runs(label: str, runs: Sequence[Run]) -> float:
    """Prints a command's time, memory and stages, and returns its median time."""
    seconds = show(f"{label}, {max(run.peak_gb for run in runs):.2f} GB", [run.seconds for run in runs], "s")
    if runs[0].stages:
        show_stages(runs)
    return seconds


class Bench:
    def __init__(
        self, work: Path, cores: Sequence[int], repeats: int | None, quick: bool, full: bool, earlier: Path | None
    ) -> None:
        self.earlier = earlier.resolve() if earlier else None
        self.work = work
        self.cores = cores
        self.given_repeats = repeats
        self.quick = quick
        self.full = full
        self.agreed = True
        self.verdicts: list[str] = []
        self.launcher_is_ready = False
        work.mkdir(parents=True, exist_ok=True)

    def repeats(self, usual: int = 3) -> range:
        return range(self.given_repeats or (1 if self.quick else usual))

    def size(self, usual: int, quick: int) -> int:
        return quick if self.quick else usual

    def run(self, command: Command, cores: int = 2, java_options: str = "", expect: int = 0) -> Run:
        words = ["taskset", "-c", ",".join(map(str, self.cores[:cores])), *map(str, command)]
        # R's workers are processes; threads inside each would only compete with them.
        environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        environment["JAVA_OPTS"] = f"{os.environ.get('JAVA_OPTS', '')} {java_options}"
        out, err = self.work / "last.out", self.work / "last.err"
        with out.open("wb") as stdout, err.open("wb") as stderr:
            start = time.perf_counter()
            process = subprocess.Popen(words, stdout=stdout, stderr=stderr, env=environment, cwd=ROOT)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != expect:
            sys.exit(
                f"{shlex.join(words)[:800]}\nexited with {process.returncode}:\n{out.read_text()[-2000:]}{err.read_text()[-4000:]}"
            )
        return Run(seconds, usage.ru_maxrss / 2**20, out.read_text())

    def sample_screen(self) -> Command:
        return [
            *("--biomarkers", "data-samples/biomarkers.tsv", "--clinical", "data-samples/clinical.csv"),
            *("--treatment", "arm", "--treated", "drug", "--outcome", "response", "--covariates", "age,stage"),
        ]

    def prepare_launcher(self) -> None:
        """Gets the build and the class archive out of the way of the timed runs."""
        if not self.launcher_is_ready:
            self.launcher_is_ready = True
            self.screen(self.sample_screen())

    @property
    def results(self) -> Path:
        """Where the last screen wrote."""
        return self.work / "results"

    def screen(
        self, flags: Command, cores: int = 2, java_options: str = "", command: str = "screen", launcher: Path = LAUNCHER
    ) -> Run:
        self.prepare_launcher()
        shutil.rmtree(self.results, ignore_errors=True)
        run = self.run([launcher, command, *flags, "--out", self.results], cores, java_options)
        stages = json.loads((self.results / "summary.json").read_text())["seconds"]
        return Run(run.seconds, run.peak_gb, run.out, stages)

    def in_turn(self, sides: Mapping[str, Callable[[], Run]], usual: int = 3) -> list[float]:
        """Runs each side in turn, round after round, and gives their median times."""
        rounds = [[side() for side in sides.values()] for _ in self.repeats(usual)]
        return [show_runs(label, runs) for label, runs in zip(sides, zip(*rounds, strict=True), strict=True)]

    def lacks_earlier(self, section: str) -> bool:
        if self.earlier is None:
            print(f"\nThe section {section} needs --earlier, and is left out")
        return self.earlier is None

    def against_earlier(self, name: str, flags: Command, usual: int = 3, java_options: str = "") -> list[float]:
        """The time of a screen with the launcher that --earlier names, and then with ours."""
        assert self.earlier is not None
        self.screen(self.sample_screen(), launcher=self.earlier)
        sides = {
            f"{name}, {when}": functools.partial(self.screen, flags, java_options=java_options, launcher=launcher)
            for when, launcher in {"earlier": self.earlier, "now": LAUNCHER}.items()
        }
        return self.in_turn(sides, usual)

    def require_rows(self, biomarkers: int) -> None:
        with (self.results / "biomarkers.tsv").open("rb") as table:
            rows = sum(1 for _ in table) - 1
        if rows != biomarkers:
            sys.exit(f"The result has {rows:,} rows for {biomarkers:,} biomarkers")

    def agree(self, ours: Table, theirs: Table, column: str, tolerance: float, scale: str | None = None) -> None:
        """Checks each of the peer's values, in units of its column `scale` if one is named."""
        errors = [
            abs(number(ours.get(name, {}).get(column, "NA")) - number(row[column]))
            / (number(row[scale]) if scale else 1)
            for name, row in theirs.items()
            if not math.isnan(number(row[column]))
        ]
        wrong = sum(not error <= tolerance for error in errors)
        good = wrong == 0 and len(errors) >= max(1, 0.9 * len(theirs))
        self.agreed &= good
        largest = max((error for error in errors if not math.isnan(error)), default=math.nan)
        verdict = "agrees" if good else f"DISAGREES for {wrong}"
        unit = f" {scale}" if scale else ""
        print(
            f"    {column} {verdict}: {len(errors):,} of {len(theirs):,} compared, at most {largest:.1e}{unit} apart (limit {tolerance:g})"
        )

    def judge(self, work: str, ratio: float, *, at_least: float = 0, at_most: float = math.inf) -> None:
        target = f"at least {at_least:g}x" if at_least else f"at most {at_most:g}x"
        self.record(work, f"{ratio:.2f}x", target, at_least <= ratio <= at_most)

    def record(self, work: str, measured: str, target: str, met: bool) -> None:
        self.verdicts.append(f"  {work:<58}{measured:>10}   {target:<16}{'met' if met else 'MISSED'}")
        print(self.verdicts[-1], flush=True)

    def describe_machine(self) -> None:
        model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
        memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
        print(
            f"{model[1] if model else os.uname().machine}, cores {self.cores[0]} and {self.cores[1]}, {memory:.0f} GB, load {os.getloadavg()[0]:.1f}"
        )
        for tool in (JAVA_BIN + "java", "R", "plink2"):
            print(
                self.run([tool, "--version"]).out.splitlines()[0] if shutil.which(tool) else f"{tool} is not installed"
            )

    def print_verdicts(self) -> None:
        print("\nTargets" + (" (--quick: these figures mean nothing)" if self.quick else ""), *self.verdicts, sep="\n")
        if not self.agreed:
            print("Some estimates DISAGREE: see above.")
