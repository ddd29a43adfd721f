// The table's own order: what is found first, and each group under its strongest member.

/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

/**
 * Only what is found is grouped.
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 * @returns {Row[][]}
 */
export function inGroups(rows, selection) {
  /** @type {Map<number | Row, Row[]>} */
  const groups = new Map();
  /** @param {Row} row */
  const doubt = (row) => Number(!selection.isFound(row));
  /** @param {Row} row */
  const weakness = (row) => row.p ?? row.qLead ?? 2;
  for (const row of [...rows].sort(
    (a, b) => doubt(a) - doubt(b) || weakness(a) - weakness(b) || a.place - b.place,
  )) {
    const key = selection.isFound(row) ? (row.group ?? row) : row;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(row);
  }
  return [...groups.values()];
}
