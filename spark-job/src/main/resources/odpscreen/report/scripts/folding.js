// The table's own order: what can be trusted first, and each group under its representative.

/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

/**
 * A group stands where its most trusted member would, and its representative heads it.
 * @param {Row[]} rows by rank
 * @param {FdrSelection} selection
 * @returns {Row[][]}
 */
export function inGroups(rows, selection) {
  /** @type {Map<number, Row[]>} */
  const groups = new Map();
  const doubts = new Map(rows.map((row) => [row, selection.doubt(row)]));
  /** @param {Row} row */
  const doubt = (row) => doubts.get(row) ?? 0;
  for (const row of [...rows].sort((a, b) => doubt(a) - doubt(b) || a.rank - b.rank)) {
    const representative = row.representative ?? row.rank;
    const group = groups.get(representative) ?? [];
    groups.set(representative, group);
    if (row.rank === representative) group.unshift(row);
    else group.push(row);
  }
  return [...groups.values()];
}
