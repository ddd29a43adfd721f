// The figures of the method itself: z-scores, the prior, and discoveries by level.

import { count, percent } from "./format.js";
import { area, bars } from "./marks.js";
import { methodMeanings } from "./method-names.js";
import { ACCENT, axis, GREY, GRID, guide, INK, LEGEND, line, pairs, PENS } from "./theme.js";

/** @import { Prior, Quantiles, Report, SelectionCounts } from "./data" */
/** @import { Figure } from "./figure.js" */
/** @import { FdrSelection } from "./selection.js" */

const USUAL_TOP_LEVEL = 0.2;
const NARROW = 460;
const GATHERED =
  " Scores that chance could explain by a few unusual patients are lowered, and may gather at ±1.9.";

/**
 * @param {Report} report
 * @returns {Figure}
 */
export function histogramFigure({ histogram, selection }) {
  const { low, width, counts, z } = histogram;
  const bins = counts
    .map((height, i) => [low + i * width, low + (i + 1) * width, height])
    .filter(([, , height]) => height > 0);
  const reach = Math.max(4, Math.ceil(Math.max(...bins.flatMap(([a, b]) => [-a, b])) / 2) * 2);
  const ends = counts[0] + counts[counts.length - 1] > 0;
  return {
    id: "histogram",
    title: "The z-scores and the fitted mixture",
    caption: `Each biomarker has a z-score for its interaction with treatment. Bars that stand above the dashed curve in the tails suggest real effects; the solid curve should follow the bars.${selection.signalP === null ? "" : GATHERED}${ends ? ` The outer bars hold everything beyond ±${-low}.` : ""}`,
    option: () => ({
      legend: LEGEND,
      xAxis: {
        ...axis("x", selection.signalP === null ? "z (estimate / standard error)" : "z-score"),
        min: -reach,
        max: reach,
        interval: 2,
      },
      yAxis: { ...axis("y", "Biomarkers", compactCount), minInterval: 1 },
      series: [
        bars("Observed", "#cdd3db", bins),
        line("Mixture", PENS["odp-p"], pairs(z, histogram.mixture)),
        line("No effect", { ...PENS.guide, colour: INK }, pairs(z, histogram.nulls), 1.5),
      ],
    }),
  };
}

/**
 * @param {Prior[]} priors
 * @param {string} unit
 * @returns {Figure}
 */
export function priorFigure(priors, unit) {
  const shares = priors.map(({ title, nullShare }) => `${percent(nullShare, 3)} (${title})`);
  return {
    id: "prior",
    title: "The estimated prior of effects",
    caption: `The model puts ${shares.join(" or ")} of the biomarkers at exactly no effect, and spreads the rest as shown. Humps away from 0 mean sizeable effects. A hump at 0 is hard to tell from no effect, so do not read the share as a count.`,
    option: () => ({
      legend: LEGEND,
      xAxis: { ...axis("x", `Interaction coefficient β, per ${unit}`), scale: true },
      yAxis: axis("y", "Share of the effects, at each knot", (share) => percent(share)),
      series: priors.map(({ key, title, knots, masses }) => ({
        ...line(title, PENS[key], pairs(knots, masses)),
        areaStyle: { opacity: 0.08 },
      })),
    }),
  };
}

/**
 * @param {SelectionCounts} counts
 * @param {FdrSelection} selection
 * @returns {Figure}
 */
export function discoveriesFigure({ levels, methods }, selection) {
  return {
    id: "by-level",
    title: "The methods side by side",
    caption: `How many biomarkers each method selects as the FDR is relaxed; the upright line is the level chosen above. ${methodMeanings(methods.map(({ key }) => key))}`,
    option: (width) => {
      const highest = Math.max(USUAL_TOP_LEVEL, Math.ceil(selection.level * 10) / 10);
      const shown = levels.filter((level) => level <= highest).length;
      const most = Math.max(1, ...methods.map(({ counts }) => counts[shown - 1]));
      return {
        legend: { ...LEGEND, data: methods.map(({ title }) => title) },
        grid: { ...GRID, top: width < NARROW ? 58 : GRID.top },
        xAxis: { ...axis("x", "False discovery rate", (level) => percent(level)), max: highest },
        yAxis: { ...axis("y", "Biomarkers selected", compactCount), minInterval: 1 },
        series: [
          guide([selection.level, 0], [selection.level, most]),
          ...methods.map(({ key, title, counts }) => ({
            ...line(title, PENS[key], pairs(levels, counts.slice(0, shown))),
            clip: false,
          })),
        ],
      };
    },
  };
}

/**
 * @param {Quantiles} quantiles
 * @returns {Figure}
 */
export function quantileFigure({ redraws, expected, observed, low, high }) {
  const across = Math.ceil(Math.max(1, expected[expected.length - 1]));
  const up = Math.ceil(Math.max(across, ...[...observed, ...low, ...high].map(Math.abs)) / 2) * 2;
  return {
    id: "qq",
    title: "The z-scores against chance (QQ plot)",
    caption: `At each rank the band holds 95% of ${count(redraws)} imitations of this study with no predictive biomarker, made by drawing each patient's treatment again. A stray point means little; a tail that bends well out of the band is more than chance gives, even among correlated biomarkers.${GATHERED}`,
    option: () => ({
      legend: { ...LEGEND, data: ["Observed", "Chance (redrawn arms)"] },
      xAxis: { ...axis("x", "Expected z-score"), min: -across, max: across },
      yAxis: { ...axis("y", "Observed z-score"), min: -up, max: up, interval: up / 2 },
      series: [
        area("Chance (redrawn arms)", `${GREY}88`, [
          ...pairs(expected, low),
          ...pairs(expected, high).reverse(),
        ]),
        guide([-across, -across], [across, across]),
        {
          type: "scatter",
          name: "Observed",
          color: ACCENT,
          symbolSize: 4,
          silent: true,
          progressive: 0,
          z: 4,
          data: pairs(expected, observed),
        },
      ],
    }),
  };
}

/** @param {number} value */
function compactCount(value) {
  return value < 10_000 ? count(value) : value.toLocaleString("en-US", { notation: "compact" });
}
