// The optimal discovery procedure's own section: its further leads, its prior, and the methods side by side.

import { byId, element, fillTable, say, strong } from "./dom.js";
import { discoveriesFigure, priorFigure } from "./evidence.js";
import { addFigure } from "./figure.js";
import { effectText, effectTitle, forest, reachOf } from "./forest.js";
import { count, decimal, percent, plural, probability } from "./format.js";

/** @import { Report } from "./data" */
/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

const LISTED_LEADS = 25;

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 */
function listLeads({ study, selection: { leadMethod } }, rows, selection) {
  const leads = rows
    .filter((row) => selection.isLead(row))
    .sort((a, b) => (a.qLead ?? 1) - (b.qLead ?? 1))
    .slice(0, LISTED_LEADS);
  const total = selection.checked ? selection.leads : selection.found;
  say(
    "leads-note",
    `This procedure (${leadMethod}) learns from all the biomarkers how common and how large true effects are, and ranks them by that. `,
    "Its false discovery rate holds only if its model does, so a lead is worth a look in other patients, but is no finding. ",
    strong(
      `At ${percent(selection.level)} it adds ${total === 0 ? "no lead" : plural(total, "lead")}.`,
    ),
    leads.length < total
      ? ` These are the first ${count(leads.length)}; the result files have all.`
      : "",
  );
  const reach = reachOf(leads.map((row) => row.estimate));
  byId("leads-card").hidden = leads.length === 0;
  fillTable(
    "leads-table",
    [
      ["Lead", "name"],
      [effectTitle(study), "number"],
      ["Left after shrinkage", "number"],
      [`q-value, ${leadMethod}`, "number"],
      ["q-value as a finding", "number"],
    ],
    leads.map(({ label, estimate, kept, qLead, q }) => [
      label,
      element("span", "", effectText(estimate), forest(estimate, reach)),
      kept === null ? decimal(null) : percent(kept, 2),
      probability(qLead),
      probability(q),
    ]),
  );
  say(
    "shrinkage-note",
    leads.length > 0
      ? "“Left after shrinkage” is the share of an effect that remains when the procedure pulls it towards what all the biomarkers together suggest."
      : "",
    leads.some(({ kept }) => kept !== null && kept > 1)
      ? " It is over 100% where the true effects that it learnt of are larger than this estimate, which is then pulled up to them."
      : "",
  );
}

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 */
export function showLeads(report, rows, selection) {
  if (report.selection.leadMethod === null) return;
  byId("leads").hidden = false;
  byId("leads-link").hidden = false;
  selection.watch(() => listLeads(report, rows, selection));
  const holder = byId("leads-figures");
  if (report.priors.length > 0)
    addFigure(holder, priorFigure(report.priors, report.study.betaUnit));
  selection.watch(addFigure(holder, discoveriesFigure(report.selection, selection)));
}
