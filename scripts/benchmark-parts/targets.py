"""The comparisons with what users would run instead. The two sides take turns, run by run."""

import functools
import json
import re
import subprocess

import studies
from bench import JAVA_BIN, LAUNCHER, PARTS, ROOT, TARGET, Bench, Command, Run, Table, read_table, show, show_stages

CHECK_ALONE = ("--method", "calibrated", "--no-compare")
LEARN = ("--prognostic-score", "learn")
JOINT = ("--learner", "joint")


@functools.cache
def benchmark_java(bench: Bench) -> Command:
    """Compiles spark-job/src/jmh, and gives the command that runs its classes."""
    bench.run(["mvn", "--batch-mode", "--quiet", "-Pjmh", "--projects", "spark-job", "test-compile"])
    libraries = (TARGET / "jmh.classpath").read_text().strip()
    java = [JAVA_BIN + "java", "--add-modules=jdk.incubator.vector", *spark_opens()]
    return [*java, "-cp", f"{TARGET}/test-classes:{TARGET}/classes:{libraries}"]


def spark_opens() -> list[str]:
    return re.findall(r"--add-opens=[^ <]+", (ROOT / "pom.xml").read_text())


def run_warm_core(bench: Bench, study: studies.Study) -> list[float]:
    """Microseconds a biomarker in each timed repeat; the estimates go to ours.tsv."""
    arguments: Command = [study.outcome, study.biomarkers, study.clinical, bench.work / "ours.tsv"]
    return bench.run([*benchmark_java(bench), "odpscreen.benchmark.WarmCore", *arguments], cores=1).numbers()


def run_r_loop(bench: Bench, study: studies.Study, fitted: int, knots: int, cores: int, work: str) -> Run:
    arguments: Command = [
        work,
        study.outcome,
        study.biomarkers,
        study.clinical,
        bench.work / "r.tsv",
        fitted,
        knots,
        cores,
    ]
    return bench.run(["Rscript", PARTS / "loop.R", *arguments], cores)


def agree_with_r(bench: Bench, ours: Table) -> None:
    theirs = read_table(bench.work / "r.tsv")
    bench.agree(ours, theirs, "beta", 1e-3, "se")
    bench.agree(ours, theirs, "se", 1e-3, "se")
    bench.agree(ours, theirs, "z_s", 2e-3)
    bench.agree(ours, theirs, "z_score", 1e-3)


def warm_core(bench: Bench) -> None:
    biomarkers = bench.size(3000, 100)
    fitted = biomarkers if bench.full else bench.size(300, 10)
    for outcome, target in (("binary", 50), ("survival", 150)):
        print(f"\nAll work for a biomarker, {outcome}: 1,000 patients, two covariates, one warm core")
        study = studies.simulated(bench, outcome, 1000, biomarkers)
        ours: list[float] = []
        theirs: list[float] = []
        for _ in bench.repeats():
            ours += run_warm_core(bench, study)
            theirs.append(run_r_loop(bench, study, fitted, 100, 1, "biomarkers").numbers()[0] / fitted * 1e6)
        ratio = show(f"R loop, on {fitted:,} biomarkers", theirs, "µs") / show(
            f"odp-screen, on {biomarkers:,}", ours, "µs"
        )
        agree_with_r(bench, read_table(bench.work / "ours.tsv"))
        bench.judge(f"a biomarker, {outcome}: speed against the R loop", ratio, at_least=target)


def whole_command(bench: Bench) -> None:
    patients, biomarkers = studies.array_size(bench)
    fitted = biomarkers if bench.full else bench.size(1500, 40)
    print(f"\nThe whole command: {patients} x {biomarkers:,} from gzip, survival, 200 knots, two cores")
    study = studies.array(bench)
    ours: list[Run] = []
    theirs: list[float] = []
    for _ in bench.repeats():
        ours.append(bench.screen([*study.flags(), "--knots", 200]))
        run = run_r_loop(bench, study, fitted, 200, 2, "whole")
        theirs.append(run.seconds + run.numbers()[0] * (biomarkers / fitted - 1))
    label = "R loop" if bench.full else f"R loop, its loop scaled up from {fitted:,} biomarkers"
    ratio = show(label, theirs, "s") / show("odp-screen", [run.seconds for run in ours], "s")
    show_stages(ours)
    estimates = read_table(bench.results / "biomarkers.tsv")
    agree_with_r(bench, estimates)
    if bench.full:
        bench.agree(estimates, read_table(bench.work / "r.tsv"), "q_odp_p", 2e-3)
    bench.judge("the whole command: speed against the R loop", ratio, at_least=75)


def array_beside_earlier(bench: Bench) -> None:
    """Beside release 2, which --earlier names."""
    if not bench.lacks_earlier("array-earlier"):
        print("\nThe array study, now and in an earlier release, two cores")
        earlier, now = bench.against_earlier("gzip to report", [*studies.array(bench).flags(), "--knots", 200], 5)
        bench.judge("the array study: time against release 2", now / earlier, at_most=0.67)


def plain_twin(bench: Bench) -> None:
    markers = bench.size(200_000, 500)
    print(f"\nWith the Vector API and without: {markers:,} markers x 1,000 patients from .bed, two cores")
    flags = studies.genotypes(bench, markers).flags()
    tables: dict[str, bytes] = {}

    def screen(java_options: str) -> Run:
        run = bench.screen(flags, java_options=java_options)
        kernel = json.loads((bench.results / "summary.json").read_text())["kernel"]
        tables[kernel] = (bench.results / "biomarkers.tsv").read_bytes()
        return run

    bench.in_turn({"vector": lambda: screen(""), "plain": lambda: screen("-Dodpscreen.kernel=plain")})
    same = tables.get("vector") == tables["plain"]
    bench.agreed &= same
    print("    the tables are the same, byte for byte" if same else "    the tables DISAGREE, or only one kernel ran")


def extras(bench: Bench) -> None:
    patients, biomarkers = studies.array_size(bench)
    sets = bench.size(10_000, 20)
    print(f"\nComponents, gene sets and the rule: {patients} x {biomarkers:,} from gzip, survival, two cores")
    study = studies.array(bench)
    flags: Command = [*study.flags(), "--knots", 200]
    gmt = studies.gene_sets(bench, study, sets)
    plain, components, with_sets, check, rule = bench.in_turn(
        {
            "screen": lambda: bench.screen(flags),
            "with 5 components": lambda: bench.screen([*flags, "--components", 5]),
            f"with {sets:,} gene sets": lambda: bench.screen([*flags, "--gene-sets", gmt]),
            "the check alone": lambda: bench.screen([*flags, *CHECK_ALONE]),
            "rule": lambda: bench.screen(study.flags(), command="rule"),
        }
    )
    bench.judge("the array study: time with 5 components", components / plain, at_most=2)
    bench.judge(f"the array study: time with {sets:,} gene sets", with_sets / plain, at_most=1.33)
    bench.judge("the array study: rule's time against the check's", rule / check, at_most=4)


def joint_model(bench: Bench) -> None:
    patients, biomarkers = studies.array_size(bench)
    print(f"\nThe prognostic score and the joint rule: {patients} x {biomarkers:,} from gzip, survival, two cores")
    flags = studies.array(bench).flags()
    plain, scored, marginal, joint = bench.in_turn(
        {
            "screen": lambda: bench.screen(flags),
            "with the score": lambda: bench.screen([*flags, *LEARN]),
            "the marginal rule": lambda: bench.screen(flags, command="rule"),
            "the joint rule": lambda: bench.screen([*flags, *JOINT], command="rule"),
        }
    )
    bench.judge("the array study: time with a learnt score", scored / plain, at_most=1.5)
    bench.judge("the array study: the joint rule's time against the marginal's", joint / marginal, at_most=2.5)


def lasso(bench: Bench) -> None:
    patients, biomarkers = studies.array_size(bench)
    print(f"\nThe cross-validated lasso: {patients} x {biomarkers:,}, the same folds and path, two cores")
    study = studies.confounded_array(bench)
    ours: list[float] = []
    theirs: list[float] = []
    for _ in bench.repeats():
        ours.append(
            bench.screen([*study.flags("lasso"), "--folds-column", "fold", "--no-compare"]).stages["propensity"]
        )
        theirs += bench.run(
            ["Rscript", PARTS / "lasso.R", study.biomarkers, study.clinical, bench.work / "r.tsv"]
        ).numbers()
    ratio = show("cv.glmnet, folds in parallel", theirs, "s") / show("odp-screen's propensity stage", ours, "s")
    bench.agree(
        read_table(bench.results / "patients.tsv", "patient"),
        read_table(bench.work / "r.tsv", "patient"),
        "propensity",
        5e-3,
    )
    bench.judge("the lasso: speed against cv.glmnet", ratio, at_least=1)


def start_up(bench: Bench) -> None:
    print("\nA screen of the sample trial against a bare one-stage Spark job under plain java, two cores")
    bench.prepare_launcher()
    libraries = (TARGET / "spark.classpath").read_text().strip()
    bench.run([JAVA_BIN + "javac", "-proc:none", "-cp", libraries, "-d", bench.work / "bare", PARTS / "BareJob.java"])
    bare: Command = [JAVA_BIN + "java", *spark_opens(), "-cp", f"{bench.work}/bare:{libraries}", "BareJob"]
    pairs = [(bench.screen(bench.sample_screen()), bench.run(bare)) for _ in bench.repeats(5)]
    theirs = show("the bare job", [pair[1].seconds for pair in pairs], "s")
    ours = show("odp-screen", [pair[0].seconds for pair in pairs], "s")
    show_stages([pair[0] for pair in pairs])
    bench.judge("the sample trial: time against a bare job", ours / theirs, at_most=1.3)

    for label, flag, code in (("--help", "--help", 0), ("a mistyped flag", "--treatmnet", 2)):
        command: Command = [LAUNCHER, "screen", flag]
        seconds = show(label, [bench.run(command, expect=code).seconds for _ in bench.repeats(5)], "s")
        loaded = bench.run(command, java_options="-verbose:class", expect=code).out
        without_spark = " odpscreen.cli.Main " in loaded and " org.apache.spark.SparkEnv" not in loaded
        bench.record(label, f"{seconds:.2f} s", "starts no Spark", without_spark)


def two_cores(bench: Bench) -> None:
    markers = bench.size(100_000, 500)
    print(f"\nFitting and knots on two cores against one: {markers:,} markers, 1,000 patients")
    study = studies.genotypes(bench, markers)
    times: dict[int, list[float]] = {1: [], 2: []}
    estimates: dict[int, Table] = {}
    for _ in bench.repeats():
        for cores, seconds in times.items():
            stages = bench.screen(study.flags(), cores).stages
            seconds.append(stages["fitting"] + stages["knots"])
            estimates[cores] = read_table(bench.results / "biomarkers.tsv")
    ratio = show("one core", times[1], "s") / show("two cores", times[2], "s")
    bench.agree(estimates[2], estimates[1], "q_value", 0)
    bench.judge("fitting and knots: two cores against one", ratio, at_least=1.8)


def jmh(bench: Bench) -> None:
    print("\nThe hot loops, under JMH", flush=True)
    brief = ["-f", "1", "-wi", "0", "-i", "1", "-r", "100ms"] if bench.quick else []
    subprocess.run(
        ["taskset", "-c", str(bench.cores[0]), *map(str, benchmark_java(bench)), "org.openjdk.jmh.Main", *brief],
        check=True,
    )
