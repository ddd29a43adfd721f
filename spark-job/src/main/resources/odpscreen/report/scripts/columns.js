// The columns of the table of discoveries: how each is shown, sorted and downloaded.

import { effectCell, withInterval } from "./arm-card.js";
import { element, inputById } from "./dom.js";
import { capitalised, count, decimal, percent, probability } from "./format.js";
import { armLabel } from "./overview.js";
import { otherArm, risingArm, shownRank } from "./rows.js";

/** @import { Report, Study } from "./data" */
/** @import { Estimate, Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */
/** @typedef {string | number | null} Value */

/**
 * @typedef {object} TableColumn
 * @property {string} key
 * @property {string} title
 * @property {string} style
 * @property {(row: Row) => Value} value
 * @property {(row: Row, reach: number) => (Node | string)[]} [show] where not the value itself
 * @property {[string, (row: Row) => Value][]} [parts] further columns of the download
 */

const PRINTED_ANNOTATIONS = 3;

/** @param {Study} study */
export function effectTitle({ effectName }) {
  return `${capitalised(effectName)} (95% CI)`;
}

/**
 * The estimate with its interval, as text.
 * @param {Estimate} estimate
 */
export function effectText(estimate) {
  return estimate.linear === null
    ? element("span", "faint", "no estimate")
    : withInterval(estimate);
}

/** @param {Estimate} estimate */
export function unitText({ linear, unit }) {
  return linear === null ? null : unit;
}

/**
 * How far from no effect a forest plot must reach.
 * @param {Estimate[]} estimates
 */
export function reachOf(estimates) {
  return Math.max(...estimates.map(({ linear, margin }) => Math.abs(linear ?? 0) + margin));
}

/**
 * The interval as a small forest plot, with no effect in the middle.
 * @param {Estimate} estimate
 * @param {number} reach the effect at either edge
 */
export function forest({ linear, margin }, reach) {
  if (linear === null) return element("span", "interval");
  /** @param {number} value */
  const place = (value) => 50 + (46 * value) / reach;
  const span = element("span", "");
  span.style.left = `${place(linear - margin)}%`;
  span.style.right = `${100 - place(linear + margin)}%`;
  const point = element("span", "point");
  point.style.left = `${place(linear)}%`;
  return element("span", "interval", span, point);
}

/** @param {number | null} share */
export function keptText(share) {
  return share === null ? decimal(share) : percent(share, 2);
}

/**
 * "Favours" needs to know whether the outcome is good. Until then the column says what rises.
 * @param {Study} study
 * @returns {TableColumn}
 */
function directionColumn(study) {
  const desirable = inputById("desirable").value;
  /** @param {Row} row */
  const armOf = (row) => {
    const arm = risingArm(row);
    return arm && desirable === "bad" ? otherArm(arm) : arm;
  };
  const rises = `High value: ${study.higher} on`;
  return {
    key: "direction",
    title: desirable === "unknown" ? rises : "High value favours",
    style: "",
    value: (row) => {
      const arm = armOf(row);
      return arm && study[arm];
    },
    show: (row) => {
      const arm = armOf(row);
      return [arm ? armLabel(study, arm) : decimal(null)];
    },
  };
}

/**
 * @param {string} key
 * @param {string} title
 * @param {(row: Row) => number | null} value
 * @param {(value: number | null) => string} format
 * @returns {TableColumn}
 */
function numberColumn(key, title, value, format) {
  return { key, title, value, style: "number", show: (row) => [format(value(row))] };
}

/**
 * The treatment's effect in the low group and in the high.
 * @param {Study} study
 * @returns {TableColumn[]}
 */
function splitColumns({ measure }) {
  return ["low", "high"].map((side, i) => ({
    key: side,
    title: `${capitalised(measure)}, ${side} group (95% CI)`,
    style: "number",
    value: (row) => row.split?.[i]?.estimate ?? null,
    show: (row) => [
      row.split?.length === 0 ? element("span", "faint", "too few") : effectCell(row.split?.[i]),
    ],
    parts: [
      [`95% CI low, ${side} group`, (row) => row.split?.[i]?.low ?? null],
      [`95% CI high, ${side} group`, (row) => row.split?.[i]?.high ?? null],
    ],
  }));
}

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 * @returns {TableColumn[]}
 */
export function tableColumns({ study, table }, rows, selection) {
  const names = new Map(rows.map(({ rank, name }) => [rank, name]));
  /** @type {TableColumn[]} */
  const annotations = table.annotations.map((title, i) => ({
    key: `annotation-${i}`,
    title,
    style: i < PRINTED_ANNOTATIONS || i === table.symbol ? "annotation" : "annotation unprinted",
    value: (row) => row.annotations[i] || null,
  }));
  const kept = numberColumn("kept", "Left after shrinkage", (row) => row.kept, keptText);
  const check = numberColumn("check", "Calibrated q-value", (row) => row.qCalibrated, probability);
  const method = selection.method.key === "calibrated" ? "Calibrated" : selection.method.title;
  return [
    numberColumn("rank", "Rank", shownRank, (rank) =>
      rank === null ? decimal(rank) : count(rank),
    ),
    {
      key: "name",
      title: "Biomarker",
      style: "name",
      value: (row) => row.name,
      show: (row) => [Object.assign(element("span", "", row.name), { title: row.name })],
      parts: [["Group lead", (row) => names.get(row.representative ?? 0) ?? null]],
    },
    ...annotations.filter((_, i) => i === table.symbol),
    {
      key: "standing",
      title: "Result",
      style: "",
      value: (row) => selection.standing(row),
      show: (row) => [selection.badge(row)],
    },
    ...splitColumns(study),
    directionColumn(study),
    {
      key: "effect",
      title: effectTitle(study),
      style: "number",
      value: (row) => row.estimate.estimate,
      show: (row, reach) => [effectText(row.estimate), forest(row.estimate, reach)],
      parts: [
        ["95% CI low", (row) => row.estimate.low],
        ["95% CI high", (row) => row.estimate.high],
      ],
    },
    { key: "unit", title: "Per", style: "", value: (row) => unitText(row.estimate) },
    ...(table.kept.some((value) => value !== null) ? [kept] : []),
    numberColumn("q", `${method} q-value`, (row) => row.q, probability),
    ...(selection.checked ? [check] : []),
    ...annotations.filter((_, i) => i !== table.symbol),
  ];
}
