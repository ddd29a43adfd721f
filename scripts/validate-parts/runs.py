"""Runs odp-screen and other programs, each once: what has finished is found again under --out."""

import csv
import os
import resource
import shlex
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Row = dict[str, str]


def read(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter="," if path.suffix == ".csv" else "\t"))


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@dataclass(frozen=True)
class Run:
    directory: Path
    cpu_seconds: float


@dataclass(frozen=True)
class Runner:
    out: Path
    studies: Path | None
    master: str | None

    def once(self, name: str, command: Sequence[str]) -> Run:
        """The command gets its directory as a last argument."""
        directory = self.out / name
        finished = self.out / f"{name}.cpu-seconds"
        if not finished.exists():
            directory.mkdir(parents=True, exist_ok=True)
            print(name, file=sys.stderr, flush=True)
            before = cpu_seconds()
            subprocess.run([*command, str(directory)], check=True, stdout=sys.stderr)
            finished.write_text(f"{cpu_seconds() - before:.1f}\n")
        return Run(directory, float(finished.read_text()))

    def odp_screen(self, flags: str, inputs: Sequence[str] = (), about: str = "") -> Run:
        """A run is known by its flags, and by what `about` calls its inputs."""
        own = shlex.quote(str(Path(__file__).resolve().parent.with_name("odp-screen")))
        launcher = shlex.split(os.environ.get("ODP_SCREEN", own))
        words = flags.split()
        name = "_".join(word.removeprefix("--").replace("/", "-") for word in [*about.split(), *words])
        master = ["--master", self.master] if self.master else []
        return self.once(name, [*launcher, *words, *inputs, *master, "--overwrite", "--out"])

    def folder(self, study: str) -> Path:
        if self.studies is None:
            sys.exit(f"{study} is a real study: name the folder that holds it with --studies.")
        return self.studies / study

    def files(self, study: str) -> list[str]:
        if not study:
            return []
        folder = self.folder(study)
        return ["--biomarkers", str(folder / "biomarkers.tsv.gz"), "--clinical", str(folder / "clinical.csv")]
