// The notes under the table, which say what its columns mean for this outcome and model.

import { say, strong } from "./dom.js";
import { capitalised, count, plural } from "./format.js";

/** @import { Report, Study } from "./data" */

/**
 * @param {Study} study
 * @param {number} direction that of the first row, which the text then explains
 */
function scaleMeaning({ ratio, measure, treated, control, outcome, trends }, direction) {
  const effect = `the ${measure} (${outcome}; ${treated} versus ${control})`;
  return [
    ratio
      ? `The factor by which ${effect} changes as the biomarker rises; 1 is no effect.`
      : `How much ${effect} changes as the biomarker rises; 0 is no effect.`,
    `${direction < 0 ? "Below" : "Above"} ${ratio ? 1 : 0} means that as it rises, ${trends[direction < 0 ? 0 : 1]}.`,
    "It is for one unit, such as a carrier or an allele, where all values are 0, 1 or 2, and else for one standard deviation (SD).",
    "It comes from the usual model with an interaction, and its interval does not allow for the selection. An arrow marks an interval that goes beyond the plot.",
  ].join(" ");
}

/** @param {Study} study */
function splitMeaning({ treated, control, genotypes, strata, ratio, smallestGroup }) {
  return [
    `Of ${treated} versus ${control}, among the patients with ${genotypes ? "fewer and with more copies of the counted allele" : "low and with high values, split at the median"}; ${ratio ? 1 : 0} is no effect.`,
    `It is weighted by inverse propensity${strata > 1 ? " and stratified" : ""}, with no other adjustment.`,
    `Under it are any events, and the patients, on ${treated} and on ${control}.`,
    "The contrast is overstated, as these biomarkers were picked in the same patients.",
    `It is given for the run's own findings and the strongest others. “Too few” means that a group has under ${smallestGroup} patients of an arm, and “none” that there is no finite estimate, as when an arm has no event.`,
  ].join(" ");
}

/** @param {Report} report */
export function showNotes({ study, selection, table }) {
  if (selection.checked) {
    say(
      "findings-lead",
      "Each biomarker is tested against what chance gives when every patient's treatment is drawn again. ",
      table.candidates.length > 0
        ? "A candidate, named in advance, is a finding if it passes among the candidates alone. "
        : "",
      "Any finding still needs testing in new patients.",
    );
  } else {
    say("findings-title", "Leads, unchecked");
    say(
      "findings-lead",
      "This run left out the test that decides the findings, so these are only leads.",
    );
  }
  say(
    "scale-note",
    strong(`${capitalised(study.effectName)}. `),
    scaleMeaning(study, table.direction[0]),
    study.genotypes ? " A high value is more copies of the counted allele." : "",
  );
  say("split-note", strong(`${capitalised(study.measure)}. `), splitMeaning(study));
  say(
    "q-note",
    strong("q-value. "),
    "The lowest FDR at which the biomarker is on this list.",
    table.q.some((q, i) => q !== null && q < (table.p[i] ?? 0))
      ? ` It can be below its p-value: ${study.whyQBelowP}.`
      : "",
  );
  say(
    "standing-note",
    strong("Groups. "),
    "Biomarkers that rise and fall together, with a correlation of at least 0.5 in size, are folded under the strongest: they may be one signal.",
  );

  const cuts = [];
  if (table.labels.length < table.total) {
    cuts.push(
      `This page lists ${count(table.labels.length)} of ${count(table.total)} biomarkers; the counts above the table cover all of them.`,
    );
  }
  if (table.annotationsLeftOut > 0) {
    cuts.push(`It leaves out the last ${plural(table.annotationsLeftOut, "annotation column")}.`);
  }
  if (cuts.length > 0) {
    say(
      "cut-note",
      strong("The table is cut. "),
      cuts.join(" "),
      " The result files beside this report are whole.",
    );
  }
}
