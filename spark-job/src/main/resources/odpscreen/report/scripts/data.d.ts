// What the Java side writes into a page. A number that is missing arrives as null.

export type Arm = "treated" | "control";
export type MethodKey = "odp-p" | "odp-n" | "calibrated" | "t" | "s";
type ByArm<T> = Record<Arm, T>;
type Maybe = number | null;

export interface Study extends ByArm<string> {
  /** How one arm's outcomes are summarised. */
  plot:
    | "proportion"
    | "mean"
    | "rate"
    | "levels"
    | "survival-curve"
    | "incidence-curve"
    | "area-under-curve";
  outcome: string;
  time: string;

  /** Of an ordinal outcome, lowest first. */
  levels: string[];
  horizon: Maybe;
  genotypes: boolean;
  smallestGroup: number;
  /** Of the treatment's effect: "odds ratio", "hazard ratio" or "difference". */
  measure: string;
  ratio: boolean;
  strata: number;
  centredWithinStrata: boolean;
  /** Of a biomarker's effect, such as "ratio of odds ratios". */
  effectName: string;
  /** Each completes "As the biomarker rises,": for a negative interaction, and for a positive one. */
  trends: [string, string];
  /** The arm that a positive interaction favours; null where nobody said which outcome is good. */
  favouredAbove: Arm | null;
  whyQBelowP: string;
  /** What the ODP's coefficient is for, such as "standard deviation". */
  betaUnit: string;
}

export interface Tally {
  label: string;
  count: number;
}

/** The exposure is the number of patients, but for a count. */
export interface ArmTotals {
  patients: number;
  outcomeSum: number;
  exposure: number;
  atLevel: number[];
}

export interface Overview extends ByArm<ArmTotals> {
  excluded: Tally[];
  statuses: Tally[];
  /** What the prognostic score explains, in words that follow its name. */
  prognosis: string | null;
  warnings: string[];
}

export interface Run {
  version: string;
  seed: string;
  command: string | null;
  matrixPatients: number;
  inputs: { role: string; path: string; format: string; bytes: number }[];
  options: [string, string][];
}

/** Counts are over the whole result, one for each level. */
export interface SelectionCounts {
  fdr: number;
  levels: number[];
  methods: { key: MethodKey; title: string; counts: number[] }[];
  /** Whether the test that decides the findings was run. If not, the leads are what is found. */
  checked: boolean;
  found: number[];
  /** Beyond those that are found. */
  leads: number[];
  leadMethod: string | null;
  signalP: Maybe;
}

/** The treatment's effect among some patients, with its 95% interval. */
export interface Effect {
  label: string;
  patients: number;
  estimate: Maybe;
  low: Maybe;
  high: Maybe;
}

/** In the low and the high group; empty where these are too small, null where it is not given. */
export type Split = Effect[] | null;

/** The findings come first, and then the candidates and the others, each by rising p-value. */
export interface ListedRows {
  total: number;
  annotations: string[];
  annotationsLeftOut: number;
  /** Places among the annotations, or -1. */
  symbol: number;
  allele: number;
  /** The name, then the annotations. */
  labels: string[][];
  /** The place of the row that stands for each one's group of correlated biomarkers. */
  groups: Maybe[];
  /** The candidates' places. */
  candidates: number[];
  /** By place: a sentence on it, and each group's events and patients by arm. */
  inFull: Record<number, { reading: string; tallies: string[] } | undefined>;
  /** Above 0 where the outcome rises with the biomarker on treatment, relative to control. */
  direction: number[];
  splits: Split[];
  /** The usual model's, on the scale of the linear predictor. */
  effect: Maybe[];
  se: Maybe[];
  units: string[];
  /** The share of the ODP's estimate that its prior leaves. */
  kept: Maybe[];
  p: Maybe[];
  q: Maybe[];
  qCandidate: Maybe[];
  qLead: Maybe[];
  /** Why a row could not be tested. */
  untested: (string | null)[];
}

export interface Group<T> extends ByArm<T & { patients: number }> {
  label: string;
}
export type Curve = { survival: number[]; atRisk: number[] };
export type Shares = { shares: number[] };
export type Mean = { mean: number; low: number; high: number };

/** Where survival curves are read. */
export interface TimeGrid {
  times: number[];
  stepsPerTick: number;
}

/** Curves, shares or means, as the study's plot says. */
export type Picture = Group<Curve & Shares & Mean>[];

/** A clinical variable with its usual estimate, on the scale of the linear predictor. */
export interface Tested {
  label: string;
  effect: Maybe;
  se: Maybe;
  unit: string;
  p: Maybe;
  q: Maybe;
  selected: boolean;
}

export interface GeneSet {
  name: string;
  members: number;
  selected: boolean;
  z: number;
  p: number;
  q: number;
  split: Split;
  picture: Picture | null;
  strongest: { label: string; z: number }[];
}

export interface GeneSets {
  summary: string;
  matching: string;
  tested: number;
  /** The best. */
  sets: GeneSet[];
}

export interface Components {
  method: string;
  components: { name: string; share: number; z: Maybe; p: Maybe }[];
}

export interface ZHistogram {
  low: number;
  width: number;
  counts: number[];
  nullShare: number;
  z: number[];
  mixture: number[];
  nulls: number[];
}

export interface Prior {
  key: MethodKey;
  title: string;
  nullShare: number;
  knots: number[];
  masses: number[];
}

export interface Quantiles {
  redraws: number;
  expected: number[];
  observed: number[];
  low: number[];
  high: number[];
}

export interface Points {
  /** Fitted biomarkers with no place in this plot. */
  leftOut: number;
  crowd: { x: number[]; y: number[]; q: Maybe[] };
  /** One for each of the table's first places. */
  best: { x: Maybe[]; y: Maybe[] };
}

export interface Manhattan extends Points {
  chromosomes: { name: string; from: number; to: number }[];
}

/** Counts in equal bins from 0 to `high`. */
export interface ArmHistogram extends ByArm<number[]> {
  high: number;
}

export interface Balance {
  covariate: string;
  before: Maybe;
  after: Maybe;
}

export interface Weighting {
  source: string;
  /** The propensity, where everyone has the same. */
  constant: Maybe;
  weightsInFits: boolean;
  effectiveSize: number;
  propensity: ArmHistogram;
  weights: ArmHistogram;
  balance: Balance[];
}

export interface Report {
  study: Study;
  overview: Overview;
  run: Run;
  selection: SelectionCounts;
  variables: Tested[];
  table: ListedRows;
  grid: TimeGrid;
  top: { place: number; picture: Picture }[];
  geneSets: GeneSets | null;
  components: Components;
  histogram: ZHistogram;
  priors: Prior[];
  quantiles: Quantiles | null;
  volcano: Points;
  manhattan: Manhattan | null;
  weighting: Weighting;
  references: string[];
}

export interface Estimate {
  mean: Maybe;
  se: Maybe;
}
export type Measure = "truePositives" | "falsePositives" | "realisedFdr" | "power" | "anyDiscovery";

/** A method, or another way to make a list from a screen. */
export type SelectorKey = MethodKey | "confirmed" | "bh";

export interface StudyLine extends Record<Measure, Estimate> {
  key: SelectorKey;
  title: string;
  fdr: number;
}

export interface SimulationStudy {
  design: [string, string][];
  method: MethodKey;
  replicates: number;
  skipped: number;
  predictive: Estimate;
  signalFound: Estimate;
  lines: StudyLine[];
  rule: { key: string; title: string; estimate: Estimate }[];
  warnings: string[];
}

/** Of patients whom their score had not seen. */
export interface Performance {
  study: Study;
  grid: TimeGrid;
  /** The good outcome, such as "higher cd4". */
  good: string;
  /** Whether an effect above none favours the treated arm. */
  benefitAbove: boolean;
  validation: { patients: number; z: number; p: number; validated: boolean };
  excluded: string;
  overall: Effect;
  thirds: Effect[];
  thirdsPicture: Picture;
  /** Among those advised the treated arm, and the control. */
  advised: Effect[] | null;
  advisedPicture: Picture;
}

/** An amount and its 95% interval, each in words. */
export interface WordedGain {
  amount: string;
  range: string;
}

export interface Gain {
  /** What it is a change in, such as "the mean of cd4". */
  measure: string;
  overBetter: WordedGain;
  /** Over giving everybody the treated arm, and the control. */
  overArms: WordedGain[];
}

export interface RuleReport {
  trains: boolean;
  /** Null where the rule was only applied, as its file does not name the learner. */
  learner: { key: "marginal" | "joint"; words: string } | null;
  /** Null where nobody is advised, or nothing was validated. */
  gain: Gain | null;
  performance: Performance | null;
  /** The rule's names for the treated arm and the control, and how many are advised each. */
  arms: string[];
  advised: number[] | null;
  scored: number;
  advice: string;
  trained: { patients: number; biomarkers: number; p: number };
  /** In this run's matrix. */
  biomarkers: number;
  size: number;
  terms: { label: string; weight: number; share: number; favours: string; absent: string | null }[];
  warnings: string[];
  run: Run;
}

/** One biomarker's estimate in each cohort, and last in all together. */
export interface Forest {
  label: string;
  lines: { label: string; effect: Maybe; se: Maybe; unit: string }[];
}

export interface MetaReport {
  effectName: string;
  ratio: boolean;
  forests: Forest[];
}
