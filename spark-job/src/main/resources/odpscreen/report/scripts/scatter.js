// The plots with a point for each biomarker: the volcano and the Manhattan plot.

import { capitalised, count, percent, probability, shortened, tick } from "./format.js";
import { ACCENT, axis, GREY, INK, LEGEND, SOFT, tip } from "./theme.js";

/** @import { Manhattan, Points, Report } from "./data" */
/** @import { EChartsOption, ScatterSeriesOption } from "echarts" */
/** @import { Figure } from "./figure.js" */
/** @import { Row } from "./rows.js" */
/** @import { FdrSelection } from "./selection.js" */

const HEIGHT_NAME = "−log10 p of the z-score";
const THINNED = "Points that would overlap are drawn once; hover over a top one for its name.";
const OTHER = "The others";

/**
 * @param {string} name
 * @param {string} colour
 * @param {number[][]} data
 * @returns {ScatterSeriesOption}
 */
function dots(name, colour, data, size = 5) {
  return {
    type: "scatter",
    name,
    color: colour,
    data,
    symbolSize: size,
    itemStyle: { opacity: 1 },
    // One path for all points, which keeps the page and a saved figure light.
    large: true,
    largeThreshold: 1,
    progressive: 0,
    silent: true,
  };
}

/**
 * @param {Points} points
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 * @param {(x: number) => boolean} [darker] which unselected points get the second grey
 * @returns {EChartsOption}
 */
function pointLayers({ crowd, best }, rows, selection, darker = () => false) {
  const chosen = `${capitalised(selection.noun)}s at ${percent(selection.level)} FDR`;
  /** @type {number[][][]} */
  const [light, dark, selected] = [[], [], []];
  crowd.x.forEach((x, i) => {
    const unselected = darker(x) ? dark : light;
    (selection.includes(crowd.q[i]) ? selected : unselected).push([x, crowd.y[i]]);
  });
  const named = rows.flatMap((row) => {
    const [x, y] = [best.x[row.place] ?? null, best.y[row.place] ?? null];
    return x === null || y === null ? [] : [{ row, x, y }];
  });
  return {
    legend: { ...LEGEND, itemWidth: 9, data: [chosen, OTHER] },
    yAxis: { ...axis("y", HEIGHT_NAME), min: 0 },
    series: [
      dots(OTHER, GREY, light),
      dots("", "#8993a1", dark),
      dots(chosen, ACCENT, selected, 6),
      {
        type: "scatter",
        symbolSize: 6,
        z: 3,
        emphasis: { itemStyle: { borderColor: INK, borderWidth: 2 } },
        data: named.map(({ row, x, y }) => ({
          value: [x, y],
          itemStyle: { color: selection.isFound(row) ? ACCENT : "transparent", opacity: 1 },
        })),
        tooltip: tip((i) => {
          const { label, q, qLead } = named[i].row;
          return [shortened(label, 48), `q-value ${probability(q ?? qLead)}`];
        }),
      },
    ],
  };
}

/**
 * @param {Report} report
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 * @returns {Figure}
 */
export function volcanoFigure({ volcano, study }, rows, selection) {
  const wild =
    volcano.leftOut > 0 ? ` Left out as too imprecise to plot: ${count(volcano.leftOut)}.` : "";
  return {
    id: "volcano",
    followsLevel: true,
    title: "Effect against evidence (volcano plot)",
    caption: `Far from the middle is a large effect, and high up is strong evidence. More than the p-value decides the list, so those on it need not be the highest. ${THINNED}${wild}`,
    option: () => ({
      ...pointLayers(volcano, rows, selection),
      xAxis: axis("x", capitalised(`${study.ratio ? "log " : ""}${study.effectName}`)),
    }),
  };
}

/**
 * Names as many chromosomes as there is room for.
 * @param {Manhattan["chromosomes"]} chromosomes
 * @param {number} pixelsPerBase
 */
function chromosomeNames(chromosomes, pixelsPerBase) {
  let taken = -Infinity;
  return chromosomes.flatMap(({ name, from, to }) => {
    const middle = (from + to) / 2;
    const half = (3.2 * name.length + 2) / pixelsPerBase;
    if (middle - half < taken) return [];
    taken = middle + half;
    return [{ value: [middle, 0], label: { formatter: () => name } }];
  });
}

/**
 * @param {Manhattan} manhattan
 * @param {Row[]} rows
 * @param {FdrSelection} selection
 * @returns {Figure}
 */
export function manhattanFigure(manhattan, rows, selection) {
  const { chromosomes, leftOut } = manhattan;
  const [{ from, name }] = chromosomes;
  const { to } = chromosomes[chromosomes.length - 1];
  const unplaced = leftOut > 0 ? ` Left out for want of a position: ${count(leftOut)}.` : "";
  return {
    id: "manhattan",
    followsLevel: true,
    title: "Evidence along the genome (Manhattan plot)",
    caption: `A tower of neighbouring points marks a region, not one marker. ${THINNED}${unplaced}`,
    wide: true,
    option: (width) => {
      /** @param {number} x */
      const darker = (x) => chromosomes.findIndex((chromosome) => x <= chromosome.to) % 2 === 1;
      const layers = pointLayers(manhattan, rows, selection, darker);
      if (chromosomes.length === 1) {
        const along = axis("x", `Position on chromosome ${name} (Mb)`, (x) => tick(x / 1e6));
        return { ...layers, xAxis: { ...along, scale: true } };
      }
      /** @type {ScatterSeriesOption} */
      const names = {
        type: "scatter",
        silent: true,
        symbolSize: 1,
        itemStyle: { color: "transparent", opacity: 1 },
        label: { show: true, position: "bottom", distance: 8, color: SOFT, fontSize: 11 },
        data: chromosomeNames(chromosomes, (width - 74) / (to - from)),
      };
      return {
        ...layers,
        xAxis: {
          ...axis("x", "Chromosome", () => ""),
          min: from,
          max: to,
          axisTick: { show: false },
        },
        series: [layers.series ?? [], names].flat(),
      };
    },
  };
}
