// The listed biomarkers, with their effects on the scale that the page names.

/** @import { Arm, Report, Split, Study } from "./data" */

/**
 * @typedef {object} Row
 * @property {number} rank
 * @property {string} name
 * @property {string} label the name, with the gene where that adds something
 * @property {string[]} annotations
 * @property {string | null} unfitted why the ODP has no estimate of it
 * @property {number | null} representative the rank of its group's representative
 * @property {number} direction
 * @property {Split} split
 * @property {Estimate} estimate
 * @property {number | null} kept the share of its effect that the ODP's prior leaves
 * @property {number | null} q
 * @property {number | null} qCalibrated
 */

/**
 * @typedef {object} Estimate
 * @property {number | null} linear on the scale of the linear predictor
 * @property {number} margin half the 95% interval of that
 * @property {number | null} estimate as a ratio or a difference
 * @property {number | null} low
 * @property {number | null} high
 * @property {string} unit
 */

const Z_95 = 1.959964;

/**
 * @param {Study} study
 * @param {{ effect: number | null, se: number | null, unit: string }} fitted
 * @returns {Estimate}
 */
export function usualEstimate({ ratio }, { effect, se, unit }) {
  const margin = Z_95 * (se ?? 0);
  /** @param {number} side */
  const at = (side) => {
    if (effect === null) return null;
    return ratio ? Math.exp(effect + side * margin) : effect + side * margin;
  };
  return { linear: effect, margin, estimate: at(0), low: at(-1), high: at(1), unit };
}

/**
 * @param {Report} report
 * @returns {Row[]}
 */
export function listedRows({ study, table }) {
  return table.labels.map(([name, ...annotations], i) => {
    const fitted = { effect: table.effect[i], se: table.se[i], unit: table.units[i] };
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
      estimate: usualEstimate(study, fitted),
      kept: table.kept[i],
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
