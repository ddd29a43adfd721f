// The page of `screen`.

import { showComponents } from "./components.js";
import { byId, pageData } from "./dom.js";
import { discoveriesFigure, histogramFigure, priorFigure, quantileFigure } from "./evidence.js";
import { addFigure } from "./figure.js";
import { showFindings } from "./findings.js";
import { showGeneSets } from "./gene-sets.js";
import { showMethods } from "./methods.js";
import { showNotes } from "./notes.js";
import { showOverview } from "./overview.js";
import { listedRows } from "./rows.js";
import { manhattanFigure, volcanoFigure } from "./scatter.js";
import { FdrSelection } from "./selection.js";
import { DiscoveryTable } from "./table.js";
import { showTop } from "./top.js";
import { showWeighting } from "./weighting.js";

/** @import { Report } from "./data" */
/** @import { Row } from "./rows.js" */

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 */
function showEvidence(report, rows, selection) {
  const { priors, quantiles, manhattan } = report;
  const halves = [
    histogramFigure(report),
    ...(priors.length > 0 ? [priorFigure(priors, report.study.betaUnit)] : []),
    discoveriesFigure(report.selection, selection),
    volcanoFigure(report, rows, selection),
    ...(quantiles ? [quantileFigure(quantiles)] : []),
  ];
  // An odd one out would leave a hole beside it.
  halves[halves.length - 1].wide = halves.length % 2 === 1;
  const genome = manhattan ? [manhattanFigure(manhattan, rows, selection)] : [];
  for (const figure of [...halves, ...genome]) {
    const redraw = addFigure(byId("evidence-figures"), figure);
    if (figure.followsLevel) selection.watch(redraw);
  }
}

/** @param {Report} report */
function showReport(report) {
  const rows = listedRows(report);
  const selection = new FdrSelection(report.selection);
  showOverview(report);
  showFindings(report);
  showNotes(report);
  new DiscoveryTable(report, rows, selection).show();
  showTop(report, rows, selection);
  showGeneSets(report);
  showComponents(report.components);
  showEvidence(report, rows, selection);
  showWeighting(report);
  showMethods(report);
}

showReport(/** @type {Report} */ (pageData()));
