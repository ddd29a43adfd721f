// The notes under the table, which say what its columns mean for this outcome and model.

import { inputById, say, strong } from "./dom.js";
import { capitalised, count, plural } from "./format.js";

/** @import { Report, Study } from "./data" */

/** @param {Study} study */
function scaleMeaning({ scale, plot, measure, treated, control, outcome, unit, genotypes }) {
  const arms = `${treated} versus ${control}`;
  const step = `one ${unit} more${genotypes ? "" : " of the biomarker"}`;
  if (scale === "difference") {
    return `How much the difference in mean ${outcome}, ${arms}, changes with ${step} (2β). 0 is no effect.`;
  }
  if (scale !== "coefficient") {
    return `The factor by which the ${measure} of ${outcome}, ${arms}, changes with ${step} (exp 2β). 1 is no effect.`;
  }
  const moves =
    plot === "proportion" ? `difference in the rate of ${outcome}` : "hazard of the event";
  return `The model's β for ${step}. Above 0, the ${moves} (${arms}) rises with the biomarker; below 0, it falls. It is not a log ${measure}: read its sign, and compare its size between biomarkers.`;
}

/** @param {Study} study */
function splitMeaning({ treated, control, genotypes, strata, measure, smallestGroup }) {
  return [
    `Of ${treated} versus ${control}, among the patients with ${genotypes ? "fewer and with more copies of the counted allele" : "low and with high values, split at the median"}; ${measure === "difference" ? 0 : 1} is no effect.`,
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
  say(
    "scale-note",
    strong(`${study.scaleTitle}. `),
    scaleMeaning(study),
    " Intervals use the larger of the model-based and robust standard errors, and do not allow for the selection.",
  );

  // An event is taken to be unwanted; of other outcomes nothing is known.
  inputById("desirable").value = study.plot === "survival-curve" ? "bad" : "unknown";
  say(
    "direction-note",
    strong("High value. "),
    "The arm named gains on the other as the biomarker rises; it need not be the better arm overall.",
    study.genotypes ? " A high value is more copies of the counted allele." : "",
  );
  say(
    "desirable-label",
    `For patients, ${study.plot === "mean" ? "a higher " : ""}${study.outcome} is`,
  );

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
