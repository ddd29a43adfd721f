// The listed biomarkers, with their effects on the scale that the page names.

/** @import { Arm, Report, Split, Study } from "./data" */

/**
 * @typedef {object} Row
 * @property {number} place in the page's own order
 * @property {string} name
 * @property {string} label the name, with the gene where that adds something
 * @property {string[]} annotations
 * @property {string | null} untested why it could not be tested
 * @property {number | null} group the place of the row that stands for its group
 * @property {boolean} candidate
 * @property {number} direction
 * @property {Split} split
 * @property {string} reading
 * @property {string[]} tallies each group's events and patients, by arm
 * @property {Estimate} estimate
 * @property {number | null} kept the share of its effect that the ODP's prior leaves
 * @property {number | null} p
 * @property {number | null} q
 * @property {number | null} qCandidate
 * @property {number | null} qLead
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
 * @param {Pick<Study, "ratio">} study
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
      place: i,
      name,
      label: gene && gene !== name ? `${name} (${gene})` : name,
      annotations,
      untested: table.untested[i],
      group: table.groups[i],
      candidate: table.candidates.includes(i),
      reading: table.inFull[i]?.reading ?? "",
      tallies: table.inFull[i]?.tallies ?? [],
      direction: table.direction[i],
      split: table.splits[i],
      estimate: usualEstimate(study, fitted),
      kept: table.kept[i],
      p: table.p[i],
      q: table.q[i],
      qCandidate: table.qCandidate[i],
      qLead: table.qLead[i],
    };
  });
}

/**
 * The arm that a high value speaks for; null where nobody said which outcome is the good one.
 * @param {Study} study
 * @param {Row} row
 * @returns {Arm | null}
 */
export function favouredArm({ favouredAbove }, { direction }) {
  if (!favouredAbove || !direction) return null;
  return (favouredAbove === "treated") === direction > 0 ? "treated" : "control";
}
