// The notes under the table, which say what its columns mean for this outcome and model.

import { inputById, say, strong } from "./dom.js";
import { capitalised, count, plural } from "./format.js";

/** @import { Report, Study } from "./data" */

/** @param {Study} study */
export function scaleMeaning({ ratio, measure, treated, control, outcome }) {
  const effect = `the ${measure} (${outcome}; ${treated} versus ${control})`;
  return [
    ratio
      ? `The factor by which ${effect} changes as the biomarker rises; 1 is no effect.`
      : `How much ${effect} changes as the biomarker rises; 0 is no effect.`,
    "It is for one unit, such as a carrier or an allele, where all values are 0, 1 or 2, and else for one standard deviation (SD).",
    "It comes from the usual model with an interaction, and its interval does not allow for the selection.",
  ].join(" ");
}

/** @param {Study} study */
function splitMeaning({ treated, control, genotypes, strata, ratio, smallestGroup }) {
  return [
    `Of ${treated} versus ${control}, among the patients with ${genotypes ? "fewer and with more copies of the counted allele" : "low and with high values, split at the median"}; ${ratio ? 1 : 0} is no effect.`,
    `It is weighted by inverse propensity${strata > 1 ? " and stratified" : ""}, with no other adjustment.`,
    "The contrast is overstated, as these biomarkers were picked in the same patients.",
    `It is given for what the run selects and for the best ranked. “Too few” means that a group has under ${smallestGroup} patients of an arm, and “none” that there is no finite estimate, as when an arm has no event.`,
  ].join(" ");
}

/** @param {Report} report */
export function showNotes({ study, selection, table }) {
  say(
    "standing-note",
    strong("Result. "),
    selection.confirmed
      ? "Confirmed: selected by the chosen method and by the calibrated check. Check only: by the check alone, whose FDR is the safer of the two. Lead: by the chosen method alone. "
      : "",
    "Any finding needs testing in new patients. A biomarker selected at the run's FDR is folded under the first stronger one with which its correlation is at least 0.5 in size: such a group may be one signal.",
  );
  say("split-note", strong(`${capitalised(study.measure)}. `), splitMeaning(study));
  say("scale-note", strong(`${capitalised(study.effectName)}. `), scaleMeaning(study));

  const known = study.higherIsGood ? "good" : "bad";
  inputById("desirable").value = study.higherIsGood === null ? "unknown" : known;
  say(
    "direction-note",
    strong("High value. "),
    "The arm named gains on the other as the biomarker rises; it need not be the better arm overall.",
    study.genotypes ? " A high value is more copies of the counted allele." : "",
  );
  say("desirable-label", `To have ${study.higher} is`);

  say("q-note", strong("q-value. "), "The lowest FDR at which the biomarker is selected.");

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
