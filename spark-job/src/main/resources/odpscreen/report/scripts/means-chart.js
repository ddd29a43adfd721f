// The response rate, event rate or mean outcome by arm, across a biomarker's groups.

import { count, decimal, percent, plural, shortened, tick } from "./format.js";
import { whiskers } from "./marks.js";
import { ARMS, armLegend, axis, GRID, INK, markedLine, PENS } from "./theme.js";

/** @import { Group, Mean, Study } from "./data" */
/** @import { EChartsOption } from "echarts" */

export const MEANS_HEIGHT = 280;
const DODGE = { treated: -0.05, control: 0.05 };

/**
 * @param {Study} study
 * @param {Group<Mean>[]} groups
 * @param {string} along what tells the groups apart
 * @param {number} width
 * @returns {EChartsOption}
 */
export function meansChart(study, groups, along, width) {
  const binary = study.plot === "proportion";
  /** @param {number} value */
  const show = (value) => (binary ? percent(value, 2) : decimal(value));
  /** @param {number} x */
  const groupLabel = (x) => {
    const group = groups[x];
    if (!group) return "";
    return `${group.label}\nn = ${count(group.treated.patients)} and ${count(group.control.patients)}`;
  };
  const outcome = shortened(study.outcome, 22);
  const perUnit = study.time ? `unit of ${shortened(study.time, 12)}` : "patient";
  const amounts =
    study.plot === "rate"
      ? { ...axis("y", `${outcome} per ${perUnit}`, tick), min: 0 }
      : { ...axis("y", `Mean ${outcome}`, tick), scale: true };
  return {
    legend: armLegend(study, width),
    grid: { ...GRID, bottom: 62 },
    xAxis: {
      ...axis("x", along),
      min: -0.5,
      max: groups.length - 0.5,
      interval: 0.5,
      nameGap: 46,
      axisTick: { show: false },
      axisLabel: { color: INK, fontSize: 11, lineHeight: 15, formatter: groupLabel },
    },
    yAxis: binary
      ? { ...axis("y", `Rate of ${outcome}`, (share) => percent(share)), min: 0 }
      : amounts,
    series: ARMS.flatMap((arm) => [
      whiskers(
        PENS[arm].colour,
        groups.map((group, i) => [i + DODGE[arm], group[arm].low, group[arm].high]),
      ),
      markedLine(
        arm,
        PENS[arm],
        groups.map((group, i) => [i + DODGE[arm], group[arm].mean]),
        (i) => {
          const { mean, low, high, patients } = groups[i][arm];
          return [
            `${groups[i].label}, ${study[arm]}: ${plural(patients, "patient")}`,
            `${show(mean)} (${show(low)} to ${show(high)})`,
          ];
        },
      ),
    ]),
  };
}
