// The page of `screen`.

import { showComponents } from "./components.js";
import { byId, pageData, say } from "./dom.js";
import { histogramFigure, quantileFigure } from "./evidence.js";
import { addFigure } from "./figure.js";
import { probability } from "./format.js";
import { showGeneSets } from "./gene-sets.js";
import { showLeads } from "./leads.js";
import { showMethods } from "./methods.js";
import { showNotes } from "./notes.js";
import { showOverview } from "./overview.js";
import { listedRows } from "./rows.js";
import { manhattanFigure, volcanoFigure } from "./scatter.js";
import { FdrSelection } from "./selection.js";
import { BiomarkerTable } from "./table.js";
import { showTop } from "./top.js";
import { showVariables } from "./variables.js";
import { showWeighting } from "./weighting.js";

/** @import { Report } from "./data" */
/** @import { Row } from "./rows.js" */

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 */
function showEvidence(report, rows, selection) {
  const { quantiles, manhattan } = report;
  const { signalP } = report.selection;
  say(
    "signal-note",
    signalP === null
      ? ""
      : `The test of whether any biomarker at all is predictive gives p = ${probability(signalP)}.`,
  );
  const volcano = volcanoFigure(report, rows, selection);
  const figures = [
    // An odd one out would leave a hole beside it.
    { ...volcano, wide: quantiles !== null },
    histogramFigure(report),
    ...(quantiles ? [quantileFigure(quantiles)] : []),
    ...(manhattan ? [manhattanFigure(manhattan, rows, selection)] : []),
  ];
  for (const figure of figures) {
    const redraw = addFigure(byId("evidence-figures"), figure);
    if (figure.followsLevel) selection.watch(redraw);
  }
}

/** @param {Report} report */
function showReport(report) {
  const rows = listedRows(report);
  const selection = new FdrSelection(report.selection);
  showOverview(report);
  showNotes(report);
  new BiomarkerTable(report, rows, selection).show();
  showTop(report, rows, selection);
  showVariables(report);
  showGeneSets(report);
  showComponents(report.components);
  showEvidence(report, rows, selection);
  showLeads(report, rows, selection);
  showWeighting(report);
  showMethods(report, selection);
}

showReport(/** @type {Report} */ (pageData()));
