"""What is measured: each table's designs, as flags of `odp-screen study`."""

from collections.abc import Iterator
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Design:
    """`study` names a folder of the real studies; without one, the flags describe a simulation."""

    name: str
    flags: str
    replicates: int
    study: str = ""


OUTCOMES = ("binary", "survival")
CHECK_ALONE = "--method calibrated --no-compare"
UNEQUAL = "--treated-share 0.1 --confounding 0"

ENDPOINTS = {
    "count": "--outcome-type count",
    "ordinal": "--outcome-type ordinal",
    "risk": "--outcome-type survival --measure risk",
    "mean time": "--outcome-type survival --measure mean-time",
}

NULLS = {
    "nothing predictive": "",
    "strong confounding": "--confounding 5",
    "correlated blocks": "--correlation 0.7 --block-size 50",
    "a tenth follow a covariate": "--covariate-share 0.1",
    "2% variants, arms 1:9": f"--variant-frequency 0.02 {UNEQUAL}",
}

MORE_NULLS = {
    "survival, 20% variants, arms 1:9": f"--outcome-type survival --variant-frequency 0.2 {UNEQUAL}",
    "survival, hazard ratio 0.4, 20 prognostic": "--outcome-type survival --hazard-ratio 0.4 --prognostic 20",
    "survival, 2% variants, arms 1:1": "--outcome-type survival --variant-frequency 0.02 --confounding 0",
    "survival, log-normal, arms 1:9": f"--outcome-type survival --skew 1 {UNEQUAL}",
    "binary, treatment effect, 20 prognostic": "--outcome-type binary --treatment-effect 2 --prognostic 20",
}

# Small trials whose few large residuals sit in one arm: what the check's second test is for.
SMALL_TRIAL = "--patients 150 --biomarkers 500 --confounding 0 --null-share 1"
MUTATIONS = "--variant-frequency 0.1"
DRUG_WORKS = "--treated-response 0.34 --control-response 0.04"
# So much noise that the first six biomarkers' own effects don't blur the ratio between the arms.
MEASURED = "--outcome-type continuous --noise 40"
LOPSIDED = {
    "mutations, 34% and 4% respond": f"{MUTATIONS} {DRUG_WORKS}",
    "mutations, arms 2:1, 6% and 40% respond": (
        f"{MUTATIONS} --treated-share 0.667 --treated-response 0.06 --control-response 0.4"
    ),
    "mutations, arms 2:1, deviations 2.5 to 1": f"{MUTATIONS} --treated-share 0.667 {MEASURED} --treated-noise 100",
    "normal, arms 2:1, one outlier": f"--treated-share 0.667 {MEASURED} --outlier 30",
    "mutations, hazard ratio 0.1": f"{MUTATIONS} --outcome-type survival --hazard-ratio 0.1",
    "mutations, hazard ratio 0.4": f"{MUTATIONS} --outcome-type survival --hazard-ratio 0.4",
    "log-normal, arms 3:1, deviations 2 to 1": f"--skew 1 --treated-share 0.75 {MEASURED} --treated-noise 80",
}

STUDIES = {
    "ispy2": "--treatment arm --treated durvalumab/olaparib --outcome pcr --covariates hr",
    "dlbcl": "--treatment rchop --time time --event status",
    "oak": "--treatment arm --time pfs_months --event pfs_event --strata study",
    "gdsc": "--treatment arm --outcome ln_ic50 --outcome-type continuous",
    "veliparib": "--treatment arm --outcome pcr --strata HR",
}
SCREENED = ("ispy2", "dlbcl", "oak", "gdsc")

# Sizes at which Benjamini-Hochberg finds about 0.55 of the five at 5% FDR.
ONE_ARM_SIZES = {"binary": "2.05", "survival": "1.7"}


def one_arm(outcome: str) -> str:
    effects = f"--predictive 5 --one-arm --effect-size {ONE_ARM_SIZES[outcome]}"
    return f"--outcome-type {outcome} --patients 600 --biomarkers 2000 --confounding 0 {effects}"


# The linear design of uniCATE (Boileau and others, Biostatistics 2023).
STRONG_TRIAL = "--outcome-type continuous --patients 250 --biomarkers 500 --correlation 0 --confounding 0 --noise 0.5"
STRONGLY_PROGNOSTIC = f"{STRONG_TRIAL} --slopes 5:10,-8:-3,3:8,-10:-5,5:10"
# The drug helps only the sixth of the patients in whom one biomarker is high, and harms the others.
STEP = "--outcome-type binary --biomarkers 20 --confounding 0 --predictive 1 --effect-size 12 --step 1"

STRONG_NULL = f"{STRONG_TRIAL} --slopes 5:5,-8:-8,3:3,-10:-10,5:5 --treatment-effect 2"
SMALL_NULL = "--patients 400 --biomarkers 500 --null-share 1 --prognostic 20"
LEARN = "--prognostic-score learn"

RIVALS = (
    Design("binary, the paper's design", "--outcome-type binary", 20),
    Design("binary, five one-arm effects", one_arm("binary"), 40),
    Design("continuous, strongly prognostic", STRONGLY_PROGNOSTIC, 10),
    Design("binary, one step", STEP, 10),
)


def effects(flags: str, replicates: int) -> Iterator[Design]:
    for outcome in OUTCOMES:
        yield Design(f"{outcome}, five one-arm effects", f"{one_arm(outcome)} {flags}", replicates)
    for outcome in OUTCOMES:
        yield Design(f"{outcome}, the paper's design", f"--outcome-type {outcome} {flags}", replicates)


def nulls() -> Iterator[Design]:
    for name, flags in MORE_NULLS.items():
        yield Design(name, f"{flags} --null-share 1 {CHECK_ALONE}", 200)
    for name, flags in NULLS.items():
        for outcome in OUTCOMES:
            yield Design(f"{outcome}, {name}", f"--outcome-type {outcome} {flags} --null-share 1 {CHECK_ALONE}", 200)


def lopsided(flags: str) -> Iterator[Design]:
    for name, design in LOPSIDED.items():
        yield Design(name, f"{SMALL_TRIAL} {design} {flags}", 200)


def few_carriers() -> Iterator[Design]:
    """Where the signal test is known to fire too often."""
    trial = "--patients 600 --biomarkers 500 --confounding 0 --null-share 1 --variant-frequency 0.005"
    yield Design("three carriers in 600, 34% and 4% respond", f"{trial} {DRUG_WORKS} {CHECK_ALONE}", 200)


def redrawn(flags: str, replicates: int) -> Iterator[Design]:
    for study in SCREENED:
        yield Design(study, f"{STUDIES[study]} {flags}", replicates, study)


def endpoint_nulls() -> Iterator[Design]:
    """The drug works, and eight biomarkers act alike in both arms on the scale of the outcome's own measure."""
    trial = "--patients 400 --biomarkers 500 --confounding 0 --null-share 1 --treatment-effect 1.5"
    null = f"{trial} --prognostic 8 --prognostic-size 1.5 {CHECK_ALONE}"
    variants = {
        "arms 1:1": "",
        "arms 2:1": "--treated-share 0.667",
        "arms 2:1, mutations": f"--treated-share 0.667 {MUTATIONS}",
        "arms 2:1, with the score": f"--treated-share 0.667 {LEARN}",
    }
    for name, outcome in ENDPOINTS.items():
        for variant, flags in variants.items():
            yield Design(f"{name}, {variant}", f"{outcome} {null} {flags}", 200)
    yield Design("count, arms 1:4", f"{ENDPOINTS['count']} {null} --treated-share 0.2", 200)


def odp_nulls() -> Iterator[Design]:
    for name, flags in NULLS.items():
        for outcome in OUTCOMES:
            design = f"--outcome-type {outcome} {flags} --null-share 1 --no-compare"
            yield Design(f"{outcome}, {name}", design, 100)
            yield Design(f"{outcome}, {name}, as published", f"{design} --paper", 100)


def paper() -> Iterator[Design]:
    for outcome in OUTCOMES:
        for share in ("0.8", "0.5"):
            yield Design(f"{outcome}, null share {share}", f"--outcome-type {outcome} --null-share {share} --paper", 200)


def knots() -> Iterator[Design]:
    for method in ("odp-p", "odp-n"):
        for count in (50, 100, 200):
            flags = f"--outcome-type binary --paper --method {method} --no-compare --knots {count}"
            yield Design(f"binary, {method}, {count} knots", flags, 100)


def score() -> Iterator[Design]:
    trial = "--patients 600 --biomarkers 1000 --confounding 0 --slopes -1:1,1:-1,-1:1,1:-1,-1:1"
    designs = {f"{outcome}, nothing prognostic": f"--outcome-type {outcome} {trial}" for outcome in OUTCOMES}
    for name, flags in {"continuous, strongly prognostic": STRONGLY_PROGNOSTIC, **designs}.items():
        yield Design(f"{name}, with the score", f"{flags} {CHECK_ALONE} {LEARN}", 200)
        yield Design(f"{name}, without", f"{flags} {CHECK_ALONE}", 200)


def score_nulls() -> Iterator[Design]:
    strong = Design("continuous, a treatment effect, strongly prognostic", f"{STRONG_NULL} {CHECK_ALONE}", 200)
    for design in (strong, *lopsided(CHECK_ALONE), *few_carriers()):
        yield replace(design, flags=f"{design.flags} {LEARN}")
    for design in (*redrawn(CHECK_ALONE, 100), *nulls()):
        yield replace(design, flags=f"{design.flags} {LEARN}", replicates=100)


def null_rules(rule: str, replicates: int) -> Iterator[Design]:
    yield Design("veliparib", f"{STUDIES['veliparib']} --better higher {rule}", replicates, "veliparib")
    for outcome in OUTCOMES:
        yield Design(f"{outcome}, nothing predictive", f"--outcome-type {outcome} {SMALL_NULL} {rule}", replicates)
    yield from lopsided(rule)


def intervals(rule: str) -> Iterator[Design]:
    """Where the gain's interval is tried: with arms that are equally good, and with one that is better."""
    trial = "--patients 400 --biomarkers 100 --predictive 3 --effect-size 3 --prognostic 5"
    for outcome in (*OUTCOMES, "continuous"):
        for arms, effect in (("equal arms", 0), ("a better arm", 1.5)):
            yield Design(f"{outcome}, three effects, {arms}", f"--outcome-type {outcome} {trial} --treatment-effect {effect} {rule}", 200)


def endpoint_rules() -> Iterator[Design]:
    trial = f"--patients 800 --biomarkers 100 --prognostic 5 --rule {CHECK_ALONE}"
    for name, outcome in ENDPOINTS.items():
        yield Design(f"{name}, three effects", f"{outcome} {trial} --predictive 3 --effect-size 4", 200)
        yield Design(f"{name}, nothing predictive", f"{outcome} {trial} --null-share 1 --treatment-effect 1.5", 200)


def rules() -> Iterator[Design]:
    rule = f"--rule {CHECK_ALONE}"
    yield from null_rules(rule, 400)
    yield Design("dlbcl", f"{STUDIES['dlbcl']} {rule}", 400, "dlbcl")
    yield from intervals(rule)


def joint_rules() -> Iterator[Design]:
    """Where something is predictive, each study also trains the marginal rule."""
    rule = f"--rule --learner joint {CHECK_ALONE}"
    for design in RIVALS:
        yield Design(design.name, f"{design.flags} {rule}", 100)
    yield from intervals(rule)
    yield Design("continuous, nothing predictive, strongly prognostic", f"{STRONG_NULL} {rule}", 200)
    yield from null_rules(rule, 200)
    yield Design("dlbcl", f"{STUDIES['dlbcl']} {rule}", 100, "dlbcl")
