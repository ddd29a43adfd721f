// The FDR control, and what is selected at its level.

import { byId, element, inputById, say, strong } from "./dom.js";
import { count, percent, plural } from "./format.js";

/** @import { SelectionCounts } from "./data" */
/** @import { Row } from "./rows.js" */

/**
 * The standings of what is found, most trusted first, with their badges' styles.
 * @type {Record<string, string>}
 */
const FOUND_STYLES = {
  confirmed: "confirmed",
  selected: "selected",
  "check only": "check-only",
  lead: "lead-only",
};

export class FdrSelection {
  /** @type {(() => void)[]} */
  #listeners = [];
  #slider = inputById("fdr");
  #counts;

  /** @param {SelectionCounts} counts */
  constructor(counts) {
    this.#counts = counts;
    const [method] = counts.methods.filter(({ key }) => key === counts.method);
    this.method = method;
    this.checked = counts.confirmed !== null;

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

  /** Over the whole result, also where the table is cut. */
  get size() {
    return this.method.counts[this.#slider.valueAsNumber];
  }

  /** By the chosen method or by the check, over the whole result. */
  get found() {
    return this.size + this.#checkOnly;
  }

  get #confirmed() {
    return this.#counts.confirmed?.[this.#slider.valueAsNumber] ?? 0;
  }

  get #checkOnly() {
    const check = this.#counts.methods.find(({ key }) => key === "calibrated");
    return check && this.checked ? check.counts[this.#slider.valueAsNumber] - this.#confirmed : 0;
  }

  /** @param {number | null} q */
  includes(q) {
    return q !== null && q <= this.level;
  }

  /** @param {Row} row */
  standing(row) {
    if (this.checked && this.includes(row.qCalibrated)) {
      return this.includes(row.q) ? "confirmed" : "check only";
    }
    if (this.includes(row.q)) return this.checked ? "lead" : "selected";
    return row.unfitted?.replace(/^with /, "") ?? "not selected";
  }

  /**
   * From 0, for what can be trusted most.
   * @param {Row} row
   */
  doubt(row) {
    const place = Object.keys(FOUND_STYLES).indexOf(this.standing(row));
    return place < 0 ? Infinity : place;
  }

  /** @param {Row} row */
  isFound(row) {
    return this.standing(row) in FOUND_STYLES;
  }

  /** @param {Row} row */
  badge(row) {
    const standing = this.standing(row);
    return element("span", `badge ${FOUND_STYLES[standing] ?? ""}`, standing);
  }

  /**
   * Calls the listener now, and whenever the level changes.
   * @param {() => void} listener
   */
  watch(listener) {
    this.#listeners.push(listener);
    listener();
  }

  #tally() {
    const { title, key } = this.method;
    if (!this.checked || this.found === 0) {
      const method = key === "calibrated" ? "the calibrated procedure" : title;
      return [strong(`${plural(this.size, "biomarker")} selected`), ` by ${method}`];
    }
    if (this.size === 0) {
      return [strong(`${count(this.found)} selected by the check only`), `; none by ${title}`];
    }
    // Groups are made once, of what the run's own level selects.
    const grouped =
      this.level === this.#counts.fdr && this.#confirmed > 1 && this.#counts.groups !== null;
    return [
      strong(`${count(this.#confirmed)} confirmed`),
      ` of ${count(this.size)} selected by ${title}`,
      grouped ? `; ${plural(this.#counts.groups ?? 0, "group")} at this FDR` : "",
      this.#checkOnly > 0 ? `; ${count(this.#checkOnly)} by the check only` : "",
    ];
  }

  #changed() {
    say("fdr-level", percent(this.level));
    say("selection", ...this.#tally());
    this.#slider.setAttribute("aria-valuetext", percent(this.level));
    byId("fdr-reset").hidden = this.level === this.#counts.fdr;
    for (const listener of this.#listeners) listener();
  }
}
