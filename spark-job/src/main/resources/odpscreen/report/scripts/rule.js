// The page of a treatment rule: how it did in patients whom it had not seen, and what it holds.

import { addArmCard, effectCell, hasCurves, namedEstimate, withInterval } from "./arm-card.js";
import { byId, element, fillTable, pageData, say, showWarnings, strong, tile } from "./dom.js";
import { addFigure } from "./figure.js";
import { capitalised, count, decimal, percent, plural, probability, tick } from "./format.js";
import { whiskers } from "./marks.js";
import { showRun } from "./methods.js";
import { armLabel } from "./overview.js";
import { ARMS, axis, GRID, guide, INK, markedLine, PENS } from "./theme.js";

/** @import { Effect, Gain, Performance, RuleReport } from "./data" */
/** @import { EChartsOption } from "echarts" */

/**
 * @param {string[]} arms
 * @param {number[]} counts
 * @returns {[Node, string][]}
 */
function adviceShares(arms, counts) {
  const all = Math.max(1, counts[0] + counts[1]);
  return ARMS.map((arm, i) => [
    element("span", `arm ${arm}`, arms[i]),
    `${count(counts[i])} (${percent(counts[i] / all, 2)})`,
  ]);
}

/**
 * @param {Gain} gain
 * @param {Performance} performance
 */
function gainTile({ overBetter }, performance) {
  return tile("Gain over the better arm", overBetter.amount, [
    ["95% interval", overBetter.range],
    ["Patients", count(performance.validation.patients)],
  ]);
}

/** @param {RuleReport} report */
function showRuleTiles({ performance, gain, arms, scored, advised, trained, size }) {
  const validation = performance?.validation;
  say(
    "tiles",
    ...(gain && performance ? [gainTile(gain, performance)] : []),
    validation
      ? tile("Validation's p-value, one-sided", probability(validation.p), [
          ["z-score", decimal(validation.z)],
          ["Patients", count(validation.patients)],
          ["Validated", validation.validated ? "yes" : "no"],
        ])
      : tile("Validation's p-value in training", probability(trained.p), []),
    tile(
      "Patients scored, and their advice",
      count(scored),
      advised ? adviceShares(arms, advised) : [["Advised", "nobody"]],
    ),
    tile("Biomarkers in the score", count(size), [
      ["Chosen from", count(trained.biomarkers)],
      ["Training patients", count(trained.patients)],
    ]),
  );
}

/**
 * Ratios are drawn as logarithms, so that a half and a double lie equally far from none.
 * @param {Performance} performance
 * @returns {EChartsOption}
 */
function effectsChart({ study, thirds }) {
  const { ratio } = study;
  /** @param {number | null} value */
  const placed = (value) => (ratio ? Math.log2(value ?? NaN) : (value ?? NaN));
  const drawn = thirds.flatMap((effect, x) => (effect.estimate === null ? [] : [{ x, effect }]));
  const end = thirds.length - 0.5;
  return {
    grid: { ...GRID, bottom: 62 },
    xAxis: {
      ...axis("x", "Score"),
      min: -0.5,
      max: end,
      interval: 0.5,
      nameGap: 46,
      axisTick: { show: false },
      axisLabel: {
        color: INK,
        fontSize: 11,
        lineHeight: 15,
        formatter: (/** @type {number} */ x) =>
          thirds[x] ? `${thirds[x].label}\nn = ${count(thirds[x].patients)}` : "",
      },
    },
    yAxis: {
      ...axis("y", capitalised(study.measure), (y) =>
        tick(ratio ? Number((2 ** y).toPrecision(3)) : y),
      ),
      minInterval: ratio ? 1 : 0,
    },
    series: [
      guide([-0.5, 0], [end, 0]),
      whiskers(
        PENS["odp-p"].colour,
        drawn.map(({ x, effect }) => [x, placed(effect.low), placed(effect.high)]),
      ),
      markedLine(
        "effect",
        PENS["odp-p"],
        drawn.map(({ x, effect }) => [x, placed(effect.estimate)]),
        (i) => [drawn[i].effect.label, withInterval(drawn[i].effect).textContent ?? ""],
      ),
    ],
  };
}

/** @param {Effect[]} effects */
function effectList(effects) {
  const each = effects.map((effect) => namedEstimate(effect.label, effectCell(effect)));
  return element("div", "estimates", ...each);
}

/** @param {Performance} performance */
function readingOfEffects({ study, good, benefitAbove }) {
  const side = `${benefitAbove ? "Above" : "Below"} ${study.ratio ? 1 : 0}`;
  return `${capitalised(study.measure)}s are of ${study.treated} against ${study.control}, with 95% intervals. ${side} favours ${study.treated}, taking ${good} as better.`;
}

/**
 * @param {RuleReport} report
 * @param {Performance} performance
 */
function showGain({ gain, trains }, { study, good }) {
  if (!gain) return;
  byId("gain").hidden = false;
  say(
    "gain-note",
    `The gain is the change in ${gain.measure}, when each patient gets the arm that the rule advises. Above 0 is better, taking ${good} as better. `,
    "The rule beats a single arm for all only where both intervals lie above 0.",
    trains
      ? " These are the gains of the rules that were tested, each trained on part of the patients. The saved rule has seen them all, and usually gains more."
      : "",
  );
  fillTable(
    "gain-table",
    [
      ["Over giving everybody", "name"],
      ["Gain", "number"],
      ["95% interval", "number"],
    ],
    gain.overArms.map(({ amount, range }, i) => [armLabel(study, ARMS[i]), amount, range]),
  );
}

/** @param {Performance} performance */
function showByScore(performance) {
  const { study, thirds, thirdsPicture, overall, excluded } = performance;
  byId("by-score").hidden = false;
  say(
    "score-note",
    `The ${plural(overall.patients, "validation patient")}, in thirds by their score. `,
    readingOfEffects(performance),
    excluded ? ` Left out: ${excluded}.` : "",
  );
  const holder = byId("score-figures");
  const wide = hasCurves(study);
  if (thirds.length > 0) {
    addFigure(holder, {
      id: "effects",
      title: "The treatment's effect",
      intro: effectList([...thirds, overall]),
      caption: "To change a choice of treatment, the effect must cross the dashed line.",
      height: 250,
      wide,
      option: () => effectsChart(performance),
    });
  }
  const card = { id: "thirds", title: "Outcomes by arm", caption: "", wide };
  addArmCard(holder, performance, card, thirdsPicture, "Score");
}

/**
 * @param {RuleReport} report
 * @param {Performance} performance
 */
function showByAdvice({ advice, trains }, performance) {
  const { study, advised, advisedPicture, overall } = performance;
  if (!advised) return;
  byId("by-advice").hidden = false;
  const groups = advised.map((effect, i) => ({
    ...effect,
    label: `Advised ${study[ARMS[i]]}: ${count(effect.patients)} (${percent(effect.patients / overall.patients, 2)})`,
  }));
  say(
    "advice-note",
    strong(`The rule advises ${advice}.`),
    " These are the validation patients by what they are advised, and then by the arm that they got.",
    trains
      ? " Their scores never saw them, but the threshold was fitted to them, which flatters these two groups a little."
      : "",
  );
  const card = {
    id: "advised",
    title: `Outcomes by advice, and the ${study.measure} in each group`,
    intro: effectList(groups),
    caption: `A group with fewer than ${study.smallestGroup} patients in an arm is not drawn.`,
    wide: true,
  };
  addArmCard(byId("advice-figures"), performance, card, advisedPicture, "Advice");
}

/** @param {RuleReport} report */
function showTerms({ terms, size, advised, learner }) {
  const anyAbsent = terms.some((term) => term.absent);
  /** @type {[string, string][]} */
  const columns = [
    ["Biomarker", "name"],
    ["Weight", "number"],
    ["Share of the weight", "number"],
    ["A high value favours", ""],
  ];
  if (anyAbsent) columns.push(["Not used here", ""]);
  fillTable(
    "terms",
    columns,
    terms.map(({ label, weight, share, favours, absent }) =>
      [label, decimal(weight), percent(share, 2), favours, absent ?? ""].slice(0, columns.length),
    ),
  );
  say(
    "terms-note",
    learner ? `The learner is ${learner.words}. ` : "",
    "A weight is for one standard deviation of the biomarker. ",
    advised
      ? "The validation speaks for the score as a whole, not for any one of them."
      : "As the rule advises nothing, they may be no more than chance.",
    terms.length < size ? ` These are the first ${count(terms.length)}; rule.json has all.` : "",
  );
}

const ruleReport = /** @type {RuleReport} */ (pageData());
const answer = byId("verdict").textContent ?? "";
const answerEnd = answer.search(/[.:] |$/) + 1;
say("verdict", strong(answer.slice(0, answerEnd)), answer.slice(answerEnd));
showRuleTiles(ruleReport);
showWarnings(ruleReport.warnings);
if (ruleReport.performance) {
  say(
    "seen-note",
    ruleReport.trains
      ? "Every figure of performance comes from patients whom the scoring rule had not seen."
      : "These figures hold only for patients who took no part in the training.",
  );
  showGain(ruleReport, ruleReport.performance);
  showByScore(ruleReport.performance);
  showByAdvice(ruleReport, ruleReport.performance);
}
if (ruleReport.learner) byId(`${ruleReport.learner.key}-method`).hidden = false;
showTerms(ruleReport);
showRun(ruleReport.run, ruleReport.biomarkers);
