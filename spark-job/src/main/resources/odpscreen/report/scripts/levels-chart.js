// The share of each arm at each ordered level, a pair of stacked bars for each group of patients.

import { count, percent, plural, shortened } from "./format.js";
import { ARMS, axis, INK, LEGEND, tip } from "./theme.js";

/** @import { Group, Shares, Study } from "./data" */
/** @import { EChartsOption } from "echarts" */

const LABEL_WIDTH = 168;

/** A bar that is narrower has no room for its number. */
const LEAST_LABELLED = 0.12;

/**
 * @param {Study} study
 * @param {Group<Shares>[]} groups
 * @param {number} width
 * @returns {EChartsOption}
 */
export function levelsChart(study, groups, width) {
  // A null leaves a gap between two groups.
  const bars = groups.flatMap((group, i) => [
    ...(i > 0 ? [null] : []),
    ...ARMS.map((arm) => ({ group, arm })),
  ]);
  const last = study.levels.length - 1;
  const letters = Math.max(4, Math.floor(width / study.levels.length / 8) - 4);
  return {
    legend: {
      ...LEGEND,
      itemWidth: 12,
      itemGap: 8,
      formatter: (level) => shortened(study.levels[Number(level)], letters),
    },
    grid: { left: LABEL_WIDTH, right: 22, top: last > 6 ? 52 : 32, bottom: 44 },
    xAxis: {
      ...axis("x", `Patients, by ${shortened(study.outcome, 22)}`, (x) => percent(x)),
      max: 1,
    },
    yAxis: {
      type: "category",
      inverse: true,
      axisTick: { show: false },
      axisLine: { show: false },
      axisLabel: { color: INK, fontSize: 11, interval: 0, lineHeight: 12 },
      data: bars.map((bar) =>
        bar
          ? `${shortened(bar.group.label, 26)}\n${shortened(study[bar.arm], 16)}, n = ${count(bar.group[bar.arm].patients)}`
          : "",
      ),
    },
    series: study.levels.map((name, level) => {
      const shares = bars.map((bar) => bar && bar.group[bar.arm].shares[level]);
      const lightness = 90 - (65 * level) / last;
      return {
        type: "bar",
        name: String(level),
        stack: "levels",
        barCategoryGap: "14%",
        color: `hsl(260, 40%, ${lightness}%)`,
        itemStyle: { borderColor: "#fff", borderWidth: 0.5 },
        data: shares.map((share) => share ?? "-"),
        label: {
          show: true,
          fontSize: 10,
          color: lightness > 58 ? "#000" : "#fff",
          formatter: ({ dataIndex }) => {
            const share = shares[dataIndex] ?? 0;
            return share < LEAST_LABELLED ? "" : percent(share, 2);
          },
        },
        tooltip: tip((i) => {
          const bar = bars[i];
          if (!bar) return [];
          const patients = plural(bar.group[bar.arm].patients, "patient");
          return [
            `${bar.group.label}, ${study[bar.arm]}: ${patients}`,
            `${name}: ${percent(shares[i] ?? 0, 2)}`,
          ];
        }),
      };
    }),
  };
}
