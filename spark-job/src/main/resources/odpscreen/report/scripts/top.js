// A card for each of the biomarkers that matter most.

import {
  addArmCard,
  foldCards,
  hasCurves,
  namedEstimate,
  splitEstimates,
  trendSentence,
} from "./arm-card.js";
import { byId, element, say } from "./dom.js";
import { effectText, effectTitle } from "./forest.js";
import { percent, probability, shortened } from "./format.js";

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
      namedEstimate(effectTitle(study), effectText(row.estimate)),
      row.p === null ? "" : namedEstimate("p-value", probability(row.p)),
      row.q === null ? "" : namedEstimate("q-value", probability(row.q)),
      row.qCandidate === null
        ? ""
        : namedEstimate("q among candidates", probability(row.qCandidate)),
    ),
  );
}

/** @param {Study} study */
function groupsNote(study) {
  const { genotypes, smallestGroup, strata } = study;
  const split = hasCurves(study) ? "at the median" : "into thirds";
  const within = study.centredWithinStrata
    ? " within each stratum (unless it has at most three values)"
    : "";
  return [
    genotypes
      ? "Patients are grouped by their copies of the counted allele."
      : `In the pictures patients are split ${split} by the biomarker${within}, with equal values kept together.`,
    "Those with no value are left out.",
    `To protect patients, a group with fewer than ${smallestGroup} in an arm joins its neighbour, and the values at which they are split are not given.`,
    hasCurves(study)
      ? "The curves are weighted by inverse propensity and read at evenly spaced times; the numbers at risk are plain counts."
      : "Outcomes are weighted by inverse propensity; n is the plain number of patients, the treated first.",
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
  const rising = study.genotypes ? `With more copies of ${allele}` : "As the value rises";
  const card = {
    id: `top-${byId("top-figures").children.length + 1}`,
    title: shortened(row.label, 60),
    badge,
    intro: estimates(study, row),
    caption: trendSentence(study, row.direction, rising),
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
  foldCards("top-figures", "top-more", report.top.length);
  for (const { place, picture } of report.top)
    addBiomarker(report, rows[place], picture, selection);
  say("groups-note", groupsNote(report.study));
  selection.watch(() => {
    const none = `None of these is a ${selection.noun} at ${percent(selection.level)} FDR. Among this many biomarkers, chance alone can give pictures like these.`;
    say("top-notice", selection.found === 0 ? none : "");
  });
}
