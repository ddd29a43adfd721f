// The gene sets: the best in a table, and the first of them arm against arm.

import { addArmCard, effectCell, foldCards, trendSentence, splitEstimates } from "./arm-card.js";
import { byId, element, fillTable, say, strong } from "./dom.js";
import { capitalised, count, decimal, probability, shortened } from "./format.js";

/** @import { GeneSet, Report } from "./data" */

/** @param {GeneSet} set */
function setBadge({ selected }) {
  return element(
    "span",
    selected ? "badge selected" : "badge",
    selected ? "finding" : "no finding",
  );
}

/** @param {GeneSet} set */
function strongestMembers({ strongest }) {
  const members = strongest.map(({ label, z }) => `${label} (z = ${decimal(z, 2)})`);
  return element("p", "members", strong("Strongest members: "), members.join(", "));
}

/** @param {Report} report */
export function showGeneSets(report) {
  const { study, geneSets } = report;
  if (!geneSets) return;
  const { sets } = geneSets;
  byId("gene-sets").hidden = false;
  byId("gene-sets-link").hidden = false;
  say("sets-summary", strong(geneSets.summary), " ", geneSets.matching);
  const measure = capitalised(study.measure);
  fillTable(
    "sets-table",
    [
      ["Gene set", "name"],
      ["Result", ""],
      ["Members", "number"],
      [`${measure}, low score`, "number"],
      [`${measure}, high score`, "number"],
      ["z-score", "number"],
      ["p-value", "number"],
      ["q-value", "number"],
    ],
    sets.map((set) => [
      set.name,
      setBadge(set),
      count(set.members),
      effectCell(set.split?.[0]),
      effectCell(set.split?.[1]),
      decimal(set.z),
      probability(set.p),
      probability(set.q),
    ]),
  );
  say(
    "sets-note",
    "A patient's score for a set is the mean of its standardised members. The calibrated procedure tests the scores as a family of their own, at the run's FDR. ",
    strong("The top sets' effects are overstated"),
    ", as they were picked in these same patients.",
    sets.length < geneSets.tested
      ? ` These are the first ${count(sets.length)} of ${count(geneSets.tested)}; the result files hold all.`
      : "",
  );
  foldCards("sets-figures", "sets-more", sets.filter((set) => set.picture).length);
  sets.forEach((set, i) => {
    if (!set.picture) return;
    const effects = element("div", "estimates", ...splitEstimates(study, set.split));
    const card = {
      id: `set-${i + 1}`,
      title: `${i + 1}. ${shortened(set.name, 60)}`,
      badge: setBadge(set),
      intro: element("div", "", effects, strongestMembers(set)),
      caption: trendSentence(study, set.z, "As the score rises"),
    };
    addArmCard(byId("sets-figures"), report, card, set.picture, "The set's score");
  });
}
