// A card for each of the biomarkers that matter most.

import { addArmCard, foldCards, gainSentence, namedEstimate, splitEstimates } from "./arm-card.js";
import { effectText, effectTitle } from "./columns.js";
import { byId, element, say, strong } from "./dom.js";
import { decimal, percent, shortened } from "./format.js";
import { shownRank } from "./rows.js";

/** @import { Picture, Report, Study } from "./data" */
/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

/**
 * @param {Study} study
 * @param {Row} row
 */
function estimates(study, row) {
  return element(
    "div",
    "",
    element("div", "estimates", ...splitEstimates(study, row.split)),
    element(
      "div",
      "estimates",
      namedEstimate(`${effectTitle(study)}, raw (95% CI)`, effectText(row)),
      row.shrunken === null ? "" : namedEstimate("Shrunken", strong(decimal(row.shrunken))),
    ),
  );
}

/** @param {Study} study */
function groupsNote({ plot, genotypes, smallestGroup, strata }) {
  const split = plot === "survival-curve" ? "at the median" : "into thirds";
  const within = strata > 1 ? " within each stratum (unless it has at most three values)" : "";
  return [
    genotypes
      ? "Patients are grouped by their copies of the counted allele."
      : `In the pictures patients are split ${split} by the biomarker${within}, with equal values kept together.`,
    "Those with no value are left out.",
    `To protect patients, a group with fewer than ${smallestGroup} in an arm joins its neighbour, and cut points are not given.`,
    plot === "survival-curve"
      ? "The Kaplan-Meier curves are weighted by inverse propensity and read at evenly spaced times; the numbers at risk are plain counts."
      : "Points are weighted by inverse propensity; n counts the patients of each arm, in the legend's order.",
    strata > 1 ? "The weights also even out the arms’ mix of strata." : "",
  ].join(" ");
}

/**
 * @param {Report} report
 * @param {Row} row
 * @param {Picture} picture
 * @param {FdrSelection} selection
 */
function addBiomarker(report, row, picture, selection) {
  const { study, table } = report;
  const badge = element("span", "");
  selection.watch(() => badge.replaceChildren(selection.badge(row)));
  const allele = row.annotations[table.allele] || "the counted allele";
  const higher = study.genotypes ? `more copies of ${allele}` : "higher values";
  const card = {
    id: `top-${byId("top-figures").children.length + 1}`,
    title: `${shownRank(row) === null ? "" : `${row.rank}. `}${shortened(row.label, 60)}`,
    badge,
    intro: estimates(study, row),
    caption: gainSentence(study, row.direction, higher),
  };
  const along = study.genotypes ? "Copies of the counted allele" : "Biomarker value";
  addArmCard(byId("top-figures"), report, card, picture, along);
}

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 */
export function showTop(report, rows, selection) {
  const best = report.top.flatMap(({ rank, picture }) =>
    rows.filter((row) => row.rank === rank).map((row) => ({ row, picture })),
  );
  foldCards("top-figures", "top-more", best.length);
  for (const { row, picture } of best) addBiomarker(report, row, picture, selection);
  say("groups-note", groupsNote(report.study));
  if (best.some(({ row }) => row.beta !== null)) {
    say(
      "shrinkage-note",
      best.some(({ row }) => row.shrunken !== null)
        ? "The shrunken estimate allows for that, by pulling each effect towards what all the biomarkers together suggest."
        : "This run made no shrunken estimates; one without --no-compare does.",
    );
  }
  selection.watch(() => {
    const none = `None of these is a discovery at ${percent(selection.level)} FDR. Among this many biomarkers, chance alone can give pictures like these.`;
    say("top-notice", selection.found === 0 ? none : "");
  });
}
