// The figures of several cohorts combined: a forest plot for each biomarker.

import { withInterval } from "./arm-card.js";
import { byId, pageData } from "./dom.js";
import { addFigure } from "./figure.js";
import { effectTitle, reachOf } from "./forest.js";
import { shortened, tick } from "./format.js";
import { copies } from "./methods.js";
import { usualEstimate } from "./rows.js";
import { ACCENT, axis, guide, INK, SOFT } from "./theme.js";

/** @import { Forest, MetaReport } from "./data" */
/** @import { Estimate } from "./rows.js" */
/** @import { EChartsOption, LineSeriesOption } from "echarts" */

const LINE_PIXELS = 26;
const NUMBERS_PIXELS = 150;

/**
 * One interval, with an arrow at an end that is beyond the plot.
 * @param {Estimate} estimate
 * @param {number} y
 * @param {number} reach
 * @param {boolean} together whether it is that of all the cohorts
 * @returns {LineSeriesOption}
 */
function intervalLine({ linear, margin }, y, reach, together) {
  /**
   * @param {number} x
   * @param {string} symbol its mark, where it is within the plot
   */
  const point = (x, symbol) => ({
    value: [Math.max(-reach, Math.min(reach, x)), y],
    symbol: Math.abs(x) > reach ? "triangle" : symbol,
    symbolRotate: Math.abs(x) > reach ? -90 * Math.sign(x) : 0,
  });
  return {
    type: "line",
    silent: true,
    clip: false,
    color: together ? ACCENT : SOFT,
    symbolSize: together ? 12 : 8,
    data:
      linear === null
        ? []
        : [
            point(linear - margin, "none"),
            point(linear, together ? "diamond" : "rect"),
            point(linear + margin, "none"),
          ],
  };
}

/**
 * @param {MetaReport} report
 * @param {Forest} biomarker
 * @param {number} width
 * @returns {EChartsOption}
 */
function forestChart(report, { lines }, width) {
  const estimates = lines.map((one) => usualEstimate(report, one));
  const reach = reachOf(estimates);
  const letters = Math.min(
    Math.floor(width / 28),
    Math.max(...lines.map(({ label }) => label.length)),
  );
  const last = lines.length - 1;
  /** @param {(place: number) => string} label */
  const rowAxis = (label) => ({
    ...axis("y", ""),
    inverse: true,
    min: -0.5,
    max: last + 0.5,
    interval: 0.5,
    splitLine: { show: false },
    axisLabel: { color: INK, formatter: (/** @type {number} */ y) => (lines[y] ? label(y) : "") },
  });
  return {
    grid: { left: 16 + 7 * letters, right: NUMBERS_PIXELS, top: 8, bottom: 44 },
    xAxis: {
      ...axis("x", effectTitle(report), (x) =>
        tick(Number((report.ratio ? Math.exp(x) : x).toPrecision(2))),
      ),
      min: -reach,
      max: reach,
      interval: reach / 2,
    },
    yAxis: [
      rowAxis((y) => shortened(lines[y].label, letters)),
      {
        ...rowAxis((y) =>
          estimates[y].linear === null
            ? "no estimate"
            : (withInterval(estimates[y]).textContent ?? ""),
        ),
        position: "right",
      },
    ],
    series: [
      guide([0, -0.5], [0, last + 0.5]),
      ...estimates.map((one, y) => intervalLine(one, y, reach, y === last)),
    ],
  };
}

const combined = /** @type {MetaReport} */ (pageData());
combined.forests.forEach((biomarker, i) => {
  const units = new Set(
    biomarker.lines.filter(({ effect }) => effect !== null).map(({ unit }) => unit),
  );
  const caption = `Per ${[...units].join(" or ") || "SD"}. The dashed line is no effect; an arrow marks an interval that goes beyond the plot.`;
  addFigure(byId("forests"), {
    id: `forest-${i + 1}`,
    title: shortened(biomarker.label, 60),
    caption,
    notes: [caption],
    height: 60 + LINE_PIXELS * biomarker.lines.length,
    option: (width) => forestChart(combined, biomarker, width),
  });
});
copies("copy-methods", "methods-text");
