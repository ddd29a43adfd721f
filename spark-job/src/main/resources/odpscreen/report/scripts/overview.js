// What was analysed, under the verdict.

import { element, say, showWarnings, strong, tile } from "./dom.js";
import { capitalised, count, decimal, percent, shortened } from "./format.js";
import { ARMS } from "./theme.js";

/** @import { Arm, ArmTotals, Report, Study, Tally } from "./data" */

/**
 * @param {Study} study
 * @param {Arm} arm
 */
export function armLabel(study, arm) {
  return element("span", `arm ${arm}`, study[arm]);
}

/**
 * @param {string} title
 * @param {Tally[]} tallies
 */
function tallyTile(title, tallies) {
  return tile(
    title,
    count(tallies.reduce((sum, tally) => sum + tally.count, 0)),
    tallies.map((tally) => [capitalised(tally.label), count(tally.count)]),
  );
}

/**
 * The tile's title, and the figure of some patients, with what stands beside it for one arm.
 * @param {Study} study
 * @returns {[string, (totals: ArmTotals) => string, (totals: ArmTotals) => string]}
 */
function outcomeFigures({ plot, outcome, time, levels }) {
  /** @param {ArmTotals} totals */
  const sum = ({ outcomeSum }) => count(outcomeSum);
  /** @param {ArmTotals} totals */
  const mean = ({ outcomeSum, exposure }) => decimal(outcomeSum / exposure);
  /** @param {ArmTotals} totals */
  const share = ({ outcomeSum, patients }) => ` (${percent(outcomeSum / patients, 2)})`;
  /** @param {ArmTotals} totals */
  const median = ({ atLevel, patients }) => {
    let below = 0;
    return shortened(levels[atLevel.findIndex((at) => (below += at) >= patients / 2)], 16);
  };
  const each = time ? `per unit of ${shortened(time, 12)}` : "each";
  switch (plot) {
    case "proportion":
      return [`Patients with ${outcome}`, sum, share];
    case "mean":
      return [`Mean ${outcome}`, mean, () => ""];
    case "rate":
      return [`Events (${outcome}; rate ${each})`, sum, (totals) => ` (${mean(totals)})`];
    case "levels":
      return [`Median ${outcome}`, median, () => ""];
    default:
      return [`Events (${outcome})`, sum, share];
  }
}

/** @param {Report} report */
function outcomeTile({ study, overview }) {
  const { treated, control } = overview;
  const both = {
    patients: treated.patients + control.patients,
    outcomeSum: treated.outcomeSum + control.outcomeSum,
    exposure: treated.exposure + control.exposure,
    atLevel: treated.atLevel.map((patients, level) => patients + control.atLevel[level]),
  };
  const [title, figure, beside] = outcomeFigures(study);
  return tile(
    title,
    figure(both),
    ARMS.map((arm) => [armLabel(study, arm), figure(overview[arm]) + beside(overview[arm])]),
  );
}

/** @param {Report} report */
export function showOverview(report) {
  const { study, overview } = report;
  /** @type {[Node | string, string][]} */
  const arms = ARMS.map((arm) => [armLabel(study, arm), count(overview[arm].patients)]);
  /** @type {[string, string][]} */
  const strata = study.strata > 1 ? [["Strata", count(study.strata)]] : [];
  say(
    "analysed",
    tile("Patients analysed", count(overview.treated.patients + overview.control.patients), [
      ...arms,
      ...strata,
    ]),
    outcomeTile(report),
    tallyTile("Patients left out", overview.excluded),
    tallyTile("Biomarkers", overview.statuses),
  );
  if (overview.prognosis) {
    say(
      "prognosis",
      strong("The prognostic score "),
      overview.prognosis,
      " Such a score predicts the outcome in either arm, and what it predicts is taken out of every test.",
    );
  }
  showWarnings(overview.warnings);
}
