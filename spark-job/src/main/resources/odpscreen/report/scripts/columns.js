// The columns of the table of biomarkers: how each is shown, sorted and downloaded.

import { effectCell } from "./arm-card.js";
import { element } from "./dom.js";
import { effectText, effectTitle, forest } from "./forest.js";
import { capitalised, decimal, probability } from "./format.js";
import { armLabel } from "./overview.js";
import { favouredArm } from "./rows.js";

/** @import { Report, Study } from "./data" */
/** @import { Row } from "./rows.js" */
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

/**
 * @param {Study} study
 * @returns {TableColumn}
 */
function favoursColumn(study) {
  return {
    key: "direction",
    title: "A high value favours",
    style: "",
    value: (row) => {
      const arm = favouredArm(study, row);
      return arm && study[arm];
    },
    show: (row) => {
      const arm = favouredArm(study, row);
      return [arm ? armLabel(study, arm) : decimal(null)];
    },
  };
}

/**
 * @param {"p" | "q" | "qCandidate" | "qLead"} key
 * @param {string} title
 * @returns {TableColumn}
 */
function probabilityColumn(key, title) {
  return {
    key,
    title,
    value: (row) => row[key],
    style: "number",
    show: (row) => [probability(row[key])],
  };
}

/**
 * The treatment's effect in the low group and in the high, over each arm's events and patients.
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
      element("span", "faint range", row.tallies[i] ?? ""),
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
  /** @type {TableColumn[]} */
  const annotations = table.annotations.map((title, i) => ({
    key: `annotation-${i}`,
    title,
    style: i === table.symbol || i === table.allele ? "annotation" : "annotation unprinted",
    value: (row) => row.annotations[i] || null,
  }));
  const tests = selection.checked
    ? [probabilityColumn("p", "p-value"), probabilityColumn("q", "q-value")]
    : [probabilityColumn("qLead", "q-value, unchecked")];
  return [
    {
      key: "name",
      title: "Biomarker",
      style: "name",
      value: (row) => row.name,
      parts: [["Group", (row) => rows[row.group ?? -1]?.name ?? null]],
    },
    ...annotations.filter((_, i) => i === table.symbol),
    {
      key: "standing",
      title: "Result",
      style: "",
      value: (row) => selection.standing(row),
      show: (row) => [
        selection.badge(row),
        element("span", "faint range", row.candidate ? "candidate" : ""),
      ],
    },
    {
      key: "effect",
      title: effectTitle(study),
      style: "number",
      value: (row) => row.estimate.estimate,
      show: (row, reach) => [effectText(row.estimate), forest(row.estimate, reach)],
      parts: [
        ["95% CI low", (row) => row.estimate.low],
        ["95% CI high", (row) => row.estimate.high],
        ["Per", (row) => (row.estimate.linear === null ? null : row.estimate.unit)],
      ],
    },
    ...tests,
    ...(table.candidates.length > 0 ? [probabilityColumn("qCandidate", "q among candidates")] : []),
    ...splitColumns(study),
    ...(study.favouredAbove ? [favoursColumn(study)] : []),
    ...annotations.filter((_, i) => i !== table.symbol),
  ];
}
