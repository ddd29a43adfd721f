// Survival or cumulative incidence by arm, a panel for each group of patients, over the numbers at risk.

import { count, percent, shortened, tick } from "./format.js";
import { armLegend, ARMS, axis, guide, line, pairs, PENS, SOFT, INK } from "./theme.js";

/** @import { Curve, Group, Study, TimeGrid } from "./data" */
/** @import { EChartsOption, LineSeriesOption, XAXisComponentOption } from "echarts" */

export const SURVIVAL_HEIGHT = 310;
const PANEL = { right: 14, top: 54, bottom: 86 };
const RISK_ROWS = { treated: 46, control: 62 };
const LEAST_TICK_PIXELS = 36;
const DIGIT_WIDTH = 6.5;
/** A narrower chart has no room for the arms' names beside the numbers at risk. */
const NAMES_FROM_WIDTH = 480;

/**
 * @param {Study} study
 * @param {TimeGrid} grid
 * @param {Group<Curve>[]} groups
 * @param {number} width
 * @returns {EChartsOption}
 */
export function survivalChart(study, { times, stepsPerTick }, groups, width) {
  // The numbers at risk are centred on their ticks, so the widest sets the room between ticks and panels.
  const most = Math.max(...groups.flatMap((group) => ARMS.map((arm) => group[arm].patients)));
  const numberWidth = DIGIT_WIDTH * count(most).length;
  const letters = width < NAMES_FROM_WIDTH ? 0 : Math.floor(width / 42);
  const names = ARMS.map((arm) => (letters > 0 ? shortened(study[arm], letters) : ""));
  const left = Math.max(
    62,
    DIGIT_WIDTH * Math.max(...names.map((name) => name.length)) + numberWidth / 2 + 12,
  );
  const gap = numberWidth + (letters > 0 ? 32 : 12);
  const panelWidth = (width - left - PANEL.right + gap) / groups.length - gap;
  const lefts = groups.map((_, i) => left + i * (panelWidth + gap));
  const steps = times.length - 1;
  const tickTime = times[stepsPerTick];
  const stride = Math.ceil(
    (Math.max(LEAST_TICK_PIXELS, numberWidth + 12) * steps) / (panelWidth * stepsPerTick),
  );
  const base = SURVIVAL_HEIGHT - PANEL.bottom;

  /**
   * @param {number} gridIndex
   * @param {string} name
   * @param {(value: number) => string} label
   */
  const timeAxis = (gridIndex, name, label, colour = SOFT) => ({
    ...axis("x", name),
    gridIndex,
    position: /** @type {const} */ ("bottom"),
    nameGap: 24,
    min: 0,
    max: times[steps],
    interval: stride * tickTime,
    axisLabel: {
      color: colour,
      fontSize: 11,
      formatter: label,
      showMaxLabel: steps % (stride * stepsPerTick) === 0,
    },
  });
  const incidence = study.plot === "incidence-curve";
  const share = incidence ? "Have had the event" : "Free of the event";
  const timeTitle = /^time$/i.test(study.time) ? "Time" : `Time (${study.time})`;
  const timeName = shortened(timeTitle, Math.floor((panelWidth + gap) / 6));

  /** @type {XAXisComponentOption[]} */
  const riskRows = groups.flatMap((group, i) =>
    ARMS.map((arm) => ({
      ...timeAxis(
        i,
        "",
        (time) => count(group[arm].atRisk[Math.round(time / tickTime)] ?? 0),
        PENS[arm].colour,
      ),
      offset: RISK_ROWS[arm],
      axisLine: { show: false, onZero: false },
      axisTick: { show: false },
    })),
  );

  return {
    legend: armLegend(study, width),
    title: groups.map((group, i) => ({
      text: group.label,
      left: lefts[i] + panelWidth / 2,
      top: PANEL.top - 22,
      padding: 0,
      textAlign: "center",
      textStyle: { fontSize: 12, color: INK },
    })),
    grid: lefts.map((edge) => ({
      left: edge,
      width: panelWidth,
      top: PANEL.top,
      bottom: PANEL.bottom,
    })),
    xAxis: [...groups.map((_, i) => timeAxis(i, timeName, tick)), ...riskRows],
    yAxis: groups.map((_, i) => ({
      ...axis("y", i === 0 ? share : "", (value) => (i === 0 ? percent(value) : "")),
      gridIndex: i,
      min: 0,
      max: 1,
      interval: 0.25,
    })),
    graphic: [
      { type: "text", x: 2, y: base + 36, style: { text: "At risk", fill: SOFT, fontSize: 11 } },
      ...ARMS.map((arm, i) => {
        const { colour, dash } = PENS[arm];
        const y = base + RISK_ROWS[arm] + 8;
        return names[i]
          ? {
              type: /** @type {const} */ ("text"),
              x: 2,
              y,
              style: { text: names[i], fill: colour, fontSize: 11 },
            }
          : {
              type: /** @type {const} */ ("line"),
              y: y + 5,
              shape: { x1: 2, y1: 0, x2: 28, y2: 0 },
              style: { stroke: colour, lineWidth: 2, lineDash: dash },
            };
      }),
    ],
    series: groups.flatMap((group, i) =>
      panelSeries(study, times, group).map((one) => ({ ...one, xAxisIndex: i, yAxisIndex: i })),
    ),
  };
}

/**
 * Both arms' curves, and what marks the measure: the horizon, and any area up to it.
 * @param {Study} study
 * @param {number[]} times
 * @param {Group<Curve>} group
 * @returns {LineSeriesOption[]}
 */
function panelSeries({ plot, horizon }, times, group) {
  const series = ARMS.flatMap((arm) => {
    const points = [[0, 1], ...pairs(times, group[arm].survival)].map(([time, free]) => [
      time,
      plot === "incidence-curve" ? 1 - free : free,
    ]);
    /** @type {LineSeriesOption} */
    const curve = { ...line(arm, PENS[arm], points), step: "end", clip: false };
    if (plot !== "area-under-curve" || horizon === null) return [curve];
    const before = points.filter(([time]) => time <= horizon);
    const edge = before.length < points.length ? [[horizon, before[before.length - 1][1]]] : [];
    const shade = { name: "", lineStyle: { width: 0 }, areaStyle: { opacity: 0.12 } };
    return [curve, { ...curve, ...shade, data: [...before, ...edge] }];
  });
  return horizon === null ? series : [...series, guide([horizon, 0], [horizon, 1])];
}
