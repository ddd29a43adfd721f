// The FDR control, and what is found at its level.

import { byId, element, inputById, say, strong } from "./dom.js";
import { percent, plural } from "./format.js";

/** @import { SelectionCounts } from "./data" */
/** @import { Row } from "./rows.js" */

export class FdrSelection {
  /** @type {(() => void)[]} */
  #listeners = [];
  #slider = inputById("fdr");
  #counts;

  /** @param {SelectionCounts} counts */
  constructor(counts) {
    this.#counts = counts;
    this.checked = counts.checked;
    /** What is on the list: a finding or, where nothing was checked, a lead. */
    this.noun = counts.checked ? "finding" : "lead";
    const reset = () => {
      this.#slider.value = String(counts.levels.indexOf(counts.fdr));
      this.#changed();
    };
    this.#slider.max = String(counts.levels.length - 1);
    this.#slider.addEventListener("input", () => this.#changed());
    byId("fdr-reset").textContent = `Back to the run's ${percent(counts.fdr)}`;
    byId("fdr-reset").addEventListener("click", reset);
    reset();
  }

  get level() {
    return this.#counts.levels[this.#slider.valueAsNumber];
  }

  /** Whether the reader has left the run's own level. */
  get moved() {
    return this.level !== this.#counts.fdr;
  }

  /** Over the whole result, also where the table is cut. */
  get found() {
    return this.#counts.found[this.#slider.valueAsNumber];
  }

  /** Beyond those that are found. */
  get leads() {
    return this.#counts.leads[this.#slider.valueAsNumber];
  }

  /** @param {number | null} q */
  includes(q) {
    return q !== null && q <= this.level;
  }

  /** @param {Row} row */
  isFound(row) {
    return this.checked
      ? this.includes(row.q) || this.includes(row.qCandidate)
      : this.includes(row.qLead);
  }

  /** @param {Row} row */
  isLead(row) {
    return this.includes(row.qLead) && !(this.checked && this.isFound(row));
  }

  /** @param {Row} row */
  standing(row) {
    if (this.isLead(row)) return "lead";
    if (this.isFound(row)) return "finding";
    return row.untested?.replace(/^with /, "") ?? `no ${this.noun}`;
  }

  /** @param {Row} row */
  badge(row) {
    const style = this.isLead(row) ? "lead-only" : this.isFound(row) ? "selected" : "";
    return element("span", `badge ${style}`, this.standing(row));
  }

  /**
   * Calls the listener now, and whenever the level changes.
   * @param {() => void} listener
   */
  watch(listener) {
    this.#listeners.push(listener);
    listener();
  }

  #changed() {
    say("fdr-level", percent(this.level));
    say(
      "selection",
      strong(this.found === 0 ? `No ${this.noun}` : plural(this.found, this.noun)),
      this.moved ? `; the verdict above is for ${percent(this.#counts.fdr)}` : "",
    );
    this.#slider.setAttribute("aria-valuetext", percent(this.level));
    byId("fdr-reset").hidden = !this.moved;
    for (const listener of this.#listeners) listener();
  }
}
