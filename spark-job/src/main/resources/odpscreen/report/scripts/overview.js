// What was analysed, under the verdict.

import { byId, element, say, showWarnings, strong, tile } from "./dom.js";
import { capitalised, count, decimal, percent } from "./format.js";
import { ARMS } from "./theme.js";

/** @import { Arm, Report, Study, Tally } from "./data" */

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

/** @param {Report} report */
function outcomeTile({ study, overview }) {
  const { treated, control } = overview;
  const both = {
    patients: treated.patients + control.patients,
    outcomeSum: treated.outcomeSum + control.outcomeSum,
  };
  const continuous = study.plot === "mean";
  /** @param {typeof both} arm */
  const total = ({ outcomeSum, patients }) =>
    continuous ? decimal(outcomeSum / patients) : count(outcomeSum);
  /** @param {typeof both} arm */
  const share = ({ outcomeSum, patients }) =>
    continuous ? "" : ` (${percent(outcomeSum / patients, 2)})`;
  const titles = {
    proportion: `Patients with ${study.outcome}`,
    mean: `Mean ${study.outcome}`,
    "survival-curve": `Events (${study.outcome})`,
  };
  return tile(
    titles[study.plot],
    total(both),
    ARMS.map((arm) => [armLabel(study, arm), total(overview[arm]) + share(overview[arm])]),
  );
}

/** @param {Report} report */
export function showOverview(report) {
  const { study, overview, selection } = report;
  const verdict = byId("verdict").textContent ?? "";
  const headline = verdict.search(/\. |, but |, and no |$/) + ". ".length;
  say("verdict", strong(verdict.slice(0, headline)), verdict.slice(headline));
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
  say(
    "check-note",
    selection.confirmed
      ? "The calibrated check is a separate test, which measures what chance alone gives by drawing treatment again. "
      : "",
    selection.signalP === null ? "" : "The p-value asks whether any biomarker is predictive.",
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
