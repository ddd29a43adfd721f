// The table of findings: its search, order, pages and download.

import { tableColumns } from "./columns.js";
import { button, byId, element, inputById, say, strong, tableCell } from "./dom.js";
import { inGroups } from "./folding.js";
import { reachOf } from "./forest.js";
import { count, percent, plural } from "./format.js";
import { saveCsv } from "./save.js";

/** @import { TableColumn, Value } from "./columns.js" */
/** @import { Report } from "./data" */
/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

const PAGE_ROWS = 10;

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

export class BiomarkerTable {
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
    byId("regroup").addEventListener("click", () => this.#sortBy(OWN_ORDER));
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

  /** Paper gets every finding, whatever was searched for. */
  get #query() {
    return this.#printing ? "" : inputById("search").value.trim();
  }

  get #showsAll() {
    return !this.#printing && inputById("show-all").checked;
  }

  get #columns() {
    return tableColumns(this.#report, this.#rows, this.#selection);
  }

  /** A search looks through every listed row: "no finding" is an answer too. */
  #matching() {
    const query = this.#query.toLowerCase();
    if (query) {
      return this.#rows.filter((row) =>
        [row.name, ...row.annotations].some((text) => text.toLowerCase().includes(query)),
      );
    }
    if (this.#showsAll) return [...this.#rows];
    const tested = this.#rows.filter((row) => !row.untested && !row.candidate);
    const nearest = this.#selection.found === 0 ? tested.slice(0, PAGE_ROWS) : [];
    return this.#rows.filter(
      (row) => this.#selection.isFound(row) || row.candidate || nearest.includes(row),
    );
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
    return this.#printing || this.#toggled.has(head) !== this.#selection.found <= PAGE_ROWS;
  }

  /** @param {Row[]} group */
  #foldButton([head, ...members]) {
    const fold = button(`${count(members.length)} more like it`, () => {
      if (!this.#toggled.delete(head)) this.#toggled.add(head);
      this.#draw();
      byId(fold.id).focus();
    });
    fold.id = `fold-${head.place}`;
    fold.className = "fold";
    fold.title = "Biomarkers that are correlated with this one";
    fold.setAttribute("aria-expanded", String(this.#isUnfolded(head)));
    return fold;
  }

  /** @param {string} key */
  #sortBy(key, sign = 1) {
    this.#order = { key, sign };
    this.#turnTo(0);
    byId(`sort-${key}`).focus();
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
    const shown = this.#printing ? rows : rows.slice(first, first + PAGE_ROWS);
    const reach = reachOf(shown.map(({ row }) => row.estimate));
    const [head, body] = byId("biomarkers").children;
    head.replaceChildren(element("tr", "", ...columns.map((column) => this.#heading(column))));
    body.replaceChildren(
      ...shown.flatMap(({ row, group }) => {
        const cells = columns.map(({ style, show, value }) =>
          tableCell(style, ...(show?.(row, reach) ?? [String(value(row) ?? "")])),
        );
        const line = element("tr", row === group[0] ? "" : "member", ...cells);
        if (row === group[0] && group.length > 1) {
          line.querySelector(".name")?.append(this.#foldButton(group));
        }
        if (!row.reading) return [line];
        // A sentence is too long for a cell, so it goes under its row.
        const reading = element("td", "", element("span", "", row.reading));
        reading.colSpan = columns.length;
        return [line, element("tr", "reading", reading)];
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
    byId("order-notice").hidden =
      this.#order.key === OWN_ORDER ||
      inGroups(groups.flat(), this.#selection).length === rows.length;
    say("download", `Save ${this.#described(groups.flat())} as CSV`);
    inputById("download").disabled = rows.length === 0;
  }

  /**
   * Says what the table holds, on all its pages.
   * @param {Row[]} rows
   */
  #described(rows) {
    if (this.#query) return `the ${count(rows.length)} ${rows.length === 1 ? "match" : "matches"}`;
    if (this.#showsAll) return `the ${count(rows.length)} listed`;
    const found = rows.filter((row) => this.#selection.isFound(row)).length;
    const others = rows.length - found;
    if (found === 0) return `these ${plural(others, "biomarker")}`;
    return (
      plural(found, this.#selection.noun) +
      (others > 0 ? ` and ${plural(others, "other candidate")}` : "")
    );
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
    if (this.#selection.found === 0 && !this.#query) {
      return [
        strong(`None of these is a ${this.#selection.noun}`),
        ` at ${percent(this.#selection.level)} FDR. They are only the biomarkers that came nearest${this.#report.table.candidates.length > 0 ? ", and the candidates" : ""}.`,
      ];
    }
    const { found } = this.#selection;
    const held = this.#rows.filter((row) => this.#selection.isFound(row)).length;
    return found > held
      ? [
          `The table is cut: it holds ${count(held)} of the ${plural(found, this.#selection.noun)}. The result files have all.`,
        ]
      : [];
  }

  /** @param {TableColumn} column */
  #heading({ key, title, style }) {
    const current = key === this.#order.key;
    // A hyphen and a space that do not break.
    const sort = button(title.replace("-value", "\u2011value").replace("% CI", "%\u00a0CI"), () =>
      this.#sortBy(key, current ? -this.#order.sign : 1),
    );
    sort.id = `sort-${key}`;
    sort.title = "Sort by this column";
    // A browser repeats a table's headings on every sheet, but not its buttons.
    const heading = element("th", style, this.#printing ? (sort.textContent ?? "") : sort);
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
    const kind = this.#query ? "matches" : "biomarkers";
    saveCsv(`${kind}-fdr-${this.#selection.level}.csv`, [
      fields.map(({ title }) => title),
      ...this.#groups()
        .flat()
        .map((row) => fields.map(({ value }) => brief(value(row)))),
    ]);
  }
}
