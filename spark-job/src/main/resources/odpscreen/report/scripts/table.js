// The table of discoveries: its search, order, pages and download.

import { reachOf, tableColumns } from "./columns.js";
import { button, byId, element, inputById, say, strong } from "./dom.js";
import { inGroups } from "./folding.js";
import { count, percent } from "./format.js";
import { saveCsv } from "./save.js";

/** @import { TableColumn, Value } from "./columns.js" */
/** @import { Report } from "./data" */
/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

const PAGE_ROWS = 10;
const PRINTED_ROWS = 50;
const OWN_ORDER = "standing";
const COLLATOR = new Intl.Collator("en", { numeric: true });

/**
 * Annotations are text, but those that spell numbers sort as numbers.
 * @param {NonNullable<Value>} a
 * @param {NonNullable<Value>} b
 */
function compareValues(a, b) {
  const difference = Number(a) - Number(b);
  return Number.isNaN(difference) ? COLLATOR.compare(String(a), String(b)) : difference;
}

export class DiscoveryTable {
  #order = { key: OWN_ORDER, sign: 1 };
  /** @type {Set<Row>} the heads of the groups whose folding the reader has changed */
  #toggled = new Set();
  #page = 0;
  #printing = false;
  #report;
  #rows;
  #selection;

  /**
   * @param {Report} report
   * @param {Row[]} rows
   * @param {FdrSelection} selection
   */
  constructor(report, rows, selection) {
    this.#report = report;
    this.#rows = rows;
    this.#selection = selection;
  }

  show() {
    const restart = () => this.#turnTo(0);
    byId("search").addEventListener("input", restart);
    byId("show-all").addEventListener("change", restart);
    byId("desirable").addEventListener("change", restart);
    byId("previous").addEventListener("click", () => this.#turnTo(this.#page - 1));
    byId("next").addEventListener("click", () => this.#turnTo(this.#page + 1));
    byId("download").addEventListener("click", () => this.#download());
    for (const event of ["beforeprint", "afterprint"]) {
      addEventListener(event, () => {
        this.#printing = event === "beforeprint";
        this.#draw();
      });
    }
    this.#selection.watch(restart);
  }

  get #query() {
    return inputById("search").value.trim();
  }

  get #columns() {
    return tableColumns(this.#report, this.#rows, this.#selection);
  }

  /** A search looks through every listed row: "not selected" is an answer too. */
  #matching() {
    const query = this.#query.toLowerCase();
    if (query) {
      return this.#rows.filter((row) =>
        [row.name, ...row.annotations].some((text) => text.toLowerCase().includes(query)),
      );
    }
    if (inputById("show-all").checked) return [...this.#rows];
    if (this.#selection.found === 0) {
      return this.#rows.slice(0, PAGE_ROWS).filter((row) => row.q !== null);
    }
    return this.#rows.filter((row) => this.#selection.isFound(row));
  }

  /** Groups are folded only in the table's own order. Missing values come last in any other. */
  #groups() {
    const { key, sign } = this.#order;
    const rows = this.#matching();
    if (key === OWN_ORDER) {
      const groups = inGroups(rows, this.#selection);
      if (sign < 0) groups.reverse();
      return this.#query ? groups.flat().map((row) => [row]) : groups;
    }
    const [{ value }] = this.#columns.filter((column) => column.key === key);
    rows.sort((first, second) => {
      const [a, b] = [value(first), value(second)];
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * compareValues(a, b);
    });
    return rows.map((row) => [row]);
  }

  /**
   * A list that fits one page starts unfolded.
   * @param {Row} head
   */
  #isUnfolded(head) {
    return this.#toggled.has(head) !== this.#selection.found <= PAGE_ROWS;
  }

  /** @param {Row[]} group */
  #foldButton([head, ...members]) {
    const confirmed = members.filter((row) => this.#selection.standing(row) === "confirmed").length;
    const mixed = confirmed > 0 && confirmed < members.length;
    const which = mixed ? `, ${count(confirmed)} confirmed` : confirmed > 0 ? " confirmed" : "";
    const fold = button(`${count(members.length)} more${which}`, () => {
      if (!this.#toggled.delete(head)) this.#toggled.add(head);
      this.#draw();
      byId(fold.id).focus();
    });
    fold.id = `fold-${head.rank}`;
    fold.className = "fold";
    fold.title = "Biomarkers that are correlated with this one";
    fold.setAttribute("aria-expanded", String(this.#isUnfolded(head)));
    return fold;
  }

  /** @param {number} page */
  #turnTo(page) {
    this.#page = page;
    this.#draw();
  }

  #draw() {
    const columns = this.#columns;
    const groups = this.#groups();
    const rows = groups.flatMap((group) =>
      (this.#isUnfolded(group[0]) ? group : [group[0]]).map((row) => ({ row, group })),
    );
    const first = this.#printing ? 0 : this.#page * PAGE_ROWS;
    const shown = rows.slice(first, first + (this.#printing ? PRINTED_ROWS : PAGE_ROWS));
    const reach = reachOf(shown.map(({ row }) => row.estimate));
    const [head, body] = byId("biomarkers").children;
    head.replaceChildren(element("tr", "", ...columns.map((column) => this.#heading(column))));
    body.replaceChildren(
      ...shown.map(({ row, group }) => {
        const cells = columns.map((column) => tableCell(column, row, reach));
        const line = element("tr", row === group[0] ? "" : "member", ...cells);
        if (row === group[0] && group.length > 1) {
          line.querySelector(".name")?.append(this.#foldButton(group));
        }
        return line;
      }),
    );
    const last = first + shown.length;
    const range = rows.length ? `${count(first + 1)}–${count(last)} of ${count(rows.length)}` : "0";
    const folded = groups.flat().length - rows.length;
    say(
      "range",
      `Showing ${range}`,
      this.#query ? ` matching “${this.#query}”` : "",
      folded > 0 ? `, with ${count(folded)} more folded under them` : "",
    );
    for (const id of ["previous", "next"]) byId(id).hidden = rows.length <= PAGE_ROWS;
    inputById("previous").disabled = first === 0;
    inputById("next").disabled = last === rows.length;
    say("table-notice", ...this.#notice(rows.length));
  }

  /** @param {number} matches */
  #notice(matches) {
    const listed = count(this.#rows.length);
    const cut = this.#rows.length < this.#report.table.total;
    if (this.#query && matches === 0) {
      return [
        cut
          ? `No match among the ${listed} listed. The rest are in the result files.`
          : "No match.",
      ];
    }
    if (this.#selection.found === 0) {
      return [
        strong("These are not discoveries."),
        ` Nothing is selected at ${percent(this.#selection.level)} FDR, so the table shows the best-ranked biomarkers.`,
      ];
    }
    const { found } = this.#selection;
    const held = this.#rows.filter((row) => this.#selection.isFound(row)).length;
    return found > held
      ? [`The table is cut: it holds ${count(held)} of the ${count(found)} selected.`]
      : [];
  }

  /** @param {TableColumn} column */
  #heading({ key, title, style }) {
    const current = key === this.#order.key;
    // A hyphen that does not break.
    const sort = button(title.replace("q-value", "q\u2011value"), () => {
      this.#order = { key, sign: current ? -this.#order.sign : 1 };
      this.#turnTo(0);
      byId(sort.id).focus();
    });
    sort.id = `sort-${key}`;
    sort.title = "Sort by this column";
    const heading = element("th", style, sort);
    heading.scope = "col";
    if (current)
      heading.setAttribute("aria-sort", this.#order.sign > 0 ? "ascending" : "descending");
    return heading;
  }

  #download() {
    const fields = this.#columns.flatMap(({ title, value, parts = [] }) => [
      { title: title.replace(" (95% CI)", ""), value },
      ...parts.map(([part, read]) => ({ title: part, value: read })),
    ]);
    /** @param {Value} value */
    const brief = (value) => (typeof value === "number" ? Number(value.toPrecision(5)) : value);
    saveCsv(`biomarkers-fdr-${this.#selection.level}.csv`, [
      fields.map(({ title }) => title),
      ...this.#groups()
        .flat()
        .map((row) => fields.map(({ value }) => brief(value(row)))),
    ]);
  }
}

/**
 * @param {TableColumn} column
 * @param {Row} row
 * @param {number} reach
 */
function tableCell(column, row, reach) {
  if (column.show) return element("td", column.style, ...column.show(row, reach));
  const cell = element("td", column.style, String(column.value(row) ?? ""));
  cell.title = cell.textContent ?? "";
  return cell;
}
