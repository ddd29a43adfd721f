// The clinical variables that were tested as biomarkers.

import { byId, element, fillTable } from "./dom.js";
import { effectText, effectTitle, forest, reachOf } from "./forest.js";
import { probability } from "./format.js";
import { usualEstimate } from "./rows.js";

/** @import { Report } from "./data" */

/** @param {Report} report */
export function showVariables({ study, variables }) {
  if (variables.length === 0) return;
  byId("clinical").hidden = false;
  const estimates = variables.map((row) => usualEstimate(study, row));
  const reach = reachOf(estimates);
  fillTable(
    "clinical-table",
    [
      ["Variable", "name"],
      ["Result", ""],
      [effectTitle(study), "number"],
      ["p-value", "number"],
      ["q-value", "number"],
    ],
    variables.map(({ label, selected, p, q }, i) => [
      label,
      selected
        ? element("span", "badge selected", "finding")
        : element("span", "badge", p === null ? "not tested" : "no finding"),
      element("span", "", effectText(estimates[i]), forest(estimates[i], reach)),
      probability(p),
      probability(q),
    ]),
  );
}
