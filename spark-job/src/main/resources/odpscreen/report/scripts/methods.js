// The references, and what is needed to repeat the run.

import { byId, definitions, element, say } from "./dom.js";
import { bytes, capitalised, count, plural, percent } from "./format.js";

/** @import { Report, Run } from "./data" */
/** @import { FdrSelection } from "./selection.js" */

/**
 * Where the browser allows no copying, the text is selected instead.
 * @param {string} buttonId
 * @param {string} textId
 */
export function copies(buttonId, textId) {
  byId(buttonId).addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(byId(textId).innerText);
      say(buttonId, "Copied");
    } catch {
      getSelection()?.selectAllChildren(byId(textId));
      say(buttonId, "Selected");
    }
    setTimeout(() => say(buttonId, "Copy"), 2000);
  });
}

/**
 * @param {Report} report
 * @param {FdrSelection} selection
 */
export function showMethods({ run, references, table, selection: { fdr } }, selection) {
  // The note is inside the text, so that it is copied with it.
  selection.watch(() => {
    const note = `This text describes the run, at ${percent(fdr)} FDR. It does not follow the slider, which is at ${percent(selection.level)}; for that level, run again with --fdr ${selection.level}.`;
    say("methods-level", selection.moved ? note : "");
  });
  say("references", ...references.map((text, i) => element("p", "", `[${i + 1}] ${text}`)));
  copies("copy-methods", "methods-text");
  showRun(run, table.total);
}

/**
 * Fills repeat.html.
 * @param {Run} run
 * @param {number} biomarkers
 */
export function showRun(run, biomarkers) {
  say("command", run.command ?? "Called from the Java API, with the options below.");
  byId("copy-command").hidden = run.command === null;
  byId("all-options").toggleAttribute("open", run.command === null);
  copies("copy-command", "command");

  /** @type {[string, string][]} */
  const inputs = run.inputs.map(({ role, path, format, bytes: size }) => [
    capitalised(role),
    `${path} (${format}${size < 0 ? "" : `, ${bytes(size)}`})`,
  ]);
  say(
    "provenance",
    ...definitions([
      ["Version", `odp-screen ${run.version}`],
      ["Seed", run.seed],
      ...inputs,
      ["Matrix", `${plural(biomarkers, "biomarker")} × ${count(run.matrixPatients)} patients`],
    ]),
  );
  const given = run.options.filter(([, value]) => value !== "");
  say("options", ...definitions(given));
  const masked = run.command?.includes("[patient]");
  say(
    "masked-note",
    masked ? "Patient ids are hidden here. The whole command is in summary.json." : "",
  );
}
