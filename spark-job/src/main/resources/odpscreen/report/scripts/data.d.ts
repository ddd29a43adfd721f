// What the Java side writes into a page. A number that is missing arrives as null.

export type Arm = "treated" | "control";
export type MethodKey = "odp-p" | "odp-n" | "calibrated" | "t" | "s";
type ByArm<T> = Record<Arm, T>;
type Maybe = number | null;

export interface Study extends ByArm<string> {
  /** How one arm's outcomes are summarised. */
  plot: "proportion" | "mean" | "survival-curve";
  outcome: string;
  time: string;
  /** What an arm can gain, such as "more response = 1". */
  gain: string;
  genotypes: boolean;
  smallestGroup: number;
  /** Of the treatment's effect: "odds ratio", "hazard ratio" or "difference". */
  measure: string;
  ratio: boolean;
  strata: number;
  scale: "coefficient" | "difference" | "ratio";
  scaleTitle: string;
  unit: string;
}

export interface Tally {
  label: string;
  count: number;
}

export interface Overview extends ByArm<{ patients: number; outcomeSum: number }> {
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
  method: MethodKey;
  fdr: number;
  levels: number[];
  methods: { key: MethodKey; title: string; counts: number[] }[];
  confirmed: number[] | null;
  /** At the run's own level: how many groups the confirmed form; 0 if unknown. */
  groups: number;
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

/** Best first. `unfitted` says why a row has no estimate; the check may still have tested it. */
export interface ListedRows {
  total: number;
  annotations: string[];
  annotationsLeftOut: number;
  /** Places among the annotations, or -1. */
  symbol: number;
  allele: number;
  /** The name, then the annotations. */
  labels: string[][];
  /** Places in the result, from 1. One counts as a rank only where there is a `q`. */
  ranks: number[];
  /** The rank of each row's representative, which the table on disk names in its column `lead`. */
  leads: Maybe[];
  /** Above 0 where the outcome rises with the biomarker on treatment, relative to control. */
  direction: number[];
  splits: Split[];
  beta: Maybe[];
  se: Maybe[];
  shrunken: Maybe[];
  q: Maybe[];
  qCalibrated: Maybe[];
  unfitted: (string | null)[];
}

export interface Group<T> extends ByArm<T & { patients: number }> {
  label: string;
}
export type Curve = { survival: number[]; atRisk: number[] };
export type Mean = { mean: number; low: number; high: number };

/** Where survival curves are read. */
export interface TimeGrid {
  times: number[];
  stepsPerTick: number;
}

/** Curves for a survival outcome, else means. */
export type Picture = Group<Curve & Mean>[];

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
  /** One for each of the first ranks. */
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
  table: ListedRows;
  grid: TimeGrid;
  top: { rank: number; picture: Picture }[];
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
