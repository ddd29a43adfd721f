// What the methods are, for a reader who meets them in a legend.

/** @import { SelectorKey } from "./data" */

/** @type {Record<SelectorKey, string>} */
const MEANINGS = {
  "odp-p": "ODP-P is the optimal discovery procedure on each biomarker's likelihood",
  "odp-n": "ODP-N is that procedure on a normal approximation",
  calibrated:
    "the calibrated procedure, which decides the findings, takes its chance level from drawing treatment again",
  t: "T is the usual interaction test",
  s: "S compares separate fits of the two arms",
  confirmed: "confirmed is what both the chosen method and the calibrated procedure select",
  bh: "BH is Benjamini-Hochberg on the calibrated p-values",
};

/** @param {SelectorKey[]} keys */
export function methodMeanings(keys) {
  const text = keys.map((key) => MEANINGS[key]).join("; ");
  const alone = keys.includes("odp-p") ? "that procedure" : "the optimal discovery procedure";
  return `${text.replace("that procedure", alone).replace(/^the/, "The")}.`;
}
