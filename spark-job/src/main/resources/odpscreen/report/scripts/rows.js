// The listed biomarkers, with their effects on the scale that the page names.

/** @import { Arm, Report, Split, Study } from "./data" */

/**
 * @typedef {object} Row
 * @property {number} rank
 * @property {string} name
 * @property {string} label the name, with the gene where that adds something
 * @property {string[]} annotations
 * @property {string | null} unfitted why it has no estimate
 * @property {number | null} representative the rank of its group's representative
 * @property {number} direction
 * @property {Split} split
 * @property {number | null} beta
 * @property {number | null} margin half the 95% interval of beta
 * @property {number | null} effect
 * @property {number | null} low
 * @property {number | null} high
 * @property {number | null} shrunken
 * @property {number | null} q
 * @property {number | null} qCalibrated
 */

const Z_95 = 1.959964;

/**
 * @param {Study} study
 * @param {number | null} beta
 */
function onScale(study, beta) {
  if (beta === null || study.scale === "coefficient") return beta;
  return study.scale === "difference" ? 2 * beta : Math.exp(2 * beta);
}

/**
 * @param {Report} report
 * @returns {Row[]}
 */
export function listedRows({ study, table }) {
  return table.labels.map(([name, ...annotations], i) => {
    const beta = table.beta[i];
    const se = table.se[i];
    const margin = se === null ? null : Z_95 * se;
    /** @param {number} side */
    const limit = (side) =>
      beta === null || margin === null ? null : onScale(study, beta + side * margin);
    const gene = annotations[table.symbol];
    return {
      rank: table.ranks[i],
      name,
      label: gene && gene !== name ? `${name} (${gene})` : name,
      annotations,
      unfitted: table.unfitted[i],
      representative: table.leads[i],
      direction: table.direction[i],
      split: table.splits[i],
      beta,
      margin,
      effect: onScale(study, beta),
      low: limit(-1),
      high: limit(1),
      shrunken: onScale(study, table.shrunken[i]),
      q: table.q[i],
      qCalibrated: table.qCalibrated[i],
    };
  });
}

/**
 * Null where the chosen method did not test it.
 * @param {Row} row
 */
export function shownRank({ rank, q }) {
  return q === null ? null : rank;
}

/**
 * The arm in which the outcome rises with the biomarker, relative to the other: the response, the
 * mean, or the hazard of the event.
 * @param {{ direction: number }} row
 * @returns {Arm | null}
 */
export function risingArm({ direction }) {
  if (!direction) return null;
  return direction > 0 ? "treated" : "control";
}

/**
 * @param {Arm} arm
 * @returns {Arm}
 */
export function otherArm(arm) {
  return arm === "treated" ? "control" : "treated";
}
