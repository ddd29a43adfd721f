// The numbers that a paper needs: the findings and candidates, and the clinical variables.

import { addArmCard, withInterval } from "./arm-card.js";
import { effectText, effectTitle, forest, reachOf, unitText } from "./columns.js";
import { byId, element, fillTable, say, strong } from "./dom.js";
import { capitalised, count, decimal, percent, probability, shortened } from "./format.js";
import { scaleMeaning } from "./notes.js";
import { usualEstimate } from "./rows.js";
import { ARMS } from "./theme.js";

/** @import { Finding, Report, Study, Tested } from "./data" */

/** @typedef {{ titles: [string, string][], cells: (Node | string)[][] }} Columns */

/**
 * The columns that both tables open with.
 * @param {Study} study
 * @param {string} name the first one's title
 * @param {Tested[]} rows
 * @returns {Columns}
 */
function estimateColumns(study, name, rows) {
  const estimates = rows.map((row) => usualEstimate(study, row));
  const reach = reachOf(estimates);
  return {
    titles: [
      [name, "name"],
      ["Result", ""],
      [effectTitle(study), "number"],
      ["Per", ""],
      ["p-value", "number"],
      ["q-value", "number"],
    ],
    cells: rows.map(({ label, selected, p, q }, i) => [
      Object.assign(element("span", "", label), { title: label }),
      badge(selected, p),
      element("span", "", effectText(estimates[i]), forest(estimates[i], reach)),
      unitText(estimates[i]) ?? decimal(null),
      probability(p),
      probability(q),
    ]),
  };
}

/**
 * @param {boolean} selected
 * @param {number | null} p
 */
function badge(selected, p) {
  if (selected) return element("span", "badge selected", "finding");
  return element("span", "badge", p === null ? "not tested" : "no finding");
}

/**
 * The treatment's effect in a group, over each arm's events and patients.
 * @param {Finding["groups"][number] | undefined} group
 */
function groupCell(group) {
  if (!group) return element("span", "faint", "too few");
  const tallies = ARMS.map((arm) => {
    const { events, patients } = group[arm];
    return events === null ? count(patients) : `${count(events)}/${count(patients)}`;
  });
  const cell = element(
    "span",
    "",
    withInterval(group),
    element("div", "faint", tallies.join(" v ")),
  );
  cell.title = group.label;
  return cell;
}

/** @param {Report} report */
function showBiomarkers(report) {
  const { study, findings, selection } = report;
  const { rows, total, candidates } = findings;
  const { titles, cells } = estimateColumns(study, "Biomarker", rows);
  const measure = capitalised(study.measure);
  if (candidates) titles.push(["q among candidates", "number"]);
  titles.push([`${measure}, low group`, "number"], [`${measure}, high group`, "number"]);
  fillTable(
    "findings-table",
    titles,
    rows.map((row, i) => [
      ...cells[i],
      ...(candidates ? [probability(row.qCandidate)] : []),
      groupCell(row.groups[0]),
      groupCell(row.groups[1]),
    ]),
  );
  // A sentence is too long for a cell, so each goes under its row.
  [...byId("findings-table").querySelectorAll("tbody tr")].forEach((line, i) => {
    const reading = Object.assign(element("td", "", rows[i].reading), { colSpan: titles.length });
    line.after(element("tr", "reading", reading));
  });
  say(
    "findings-lead",
    `A finding passes the calibrated check at ${percent(selection.fdr)} FDR, among all the biomarkers`,
    candidates ? " or among the candidates that were named in advance. " : ". ",
    rows.length < total ? `These are ${count(rows.length)} of ${count(total)}; the` : "The",
    " result file “findings” has every one.",
  );
  const events = rows.some(({ groups }) => groups.some(({ treated }) => treated.events !== null));
  say(
    "findings-note",
    strong(`${capitalised(study.effectName)}. `),
    scaleMeaning(study),
    ` Under each group's ${study.measure} are the ${events ? "events and " : ""}patients on ${study.treated} and on ${study.control}.`,
    " The groups are split at the median, or by carriers; the cut-off is where the model's treatment effect changes sign.",
  );
  rows.forEach(({ label, picture, selected, p }, i) => {
    if (!picture) return;
    const card = {
      id: `candidate-${i + 1}`,
      title: shortened(label, 60),
      badge: badge(selected, p),
      caption: "",
    };
    addArmCard(byId("findings-figures"), report, card, picture, "Biomarker value");
  });
}

/** @param {Report} report */
export function showFindings(report) {
  const { rows, variables } = report.findings;
  if (rows.length > 0) {
    byId("findings").hidden = false;
    byId("findings-link").hidden = false;
    showBiomarkers(report);
  }
  if (variables.length > 0) {
    byId("clinical").hidden = false;
    const { titles, cells } = estimateColumns(report.study, "Variable", variables);
    fillTable("clinical-table", titles, cells);
  }
}
