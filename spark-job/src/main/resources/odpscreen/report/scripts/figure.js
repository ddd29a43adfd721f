// A chart in a card, with its title, its caption and its save buttons.

import { button, element } from "./dom.js";
import { savePng, saveSvg } from "./save.js";
import { FONT, GRID, INK } from "./theme.js";

/** @import { ECharts, EChartsOption } from "echarts" */
/** @import { Sheet } from "./save.js" */

/**
 * @typedef {object} Figure
 * @property {string} id
 * @property {string} title
 * @property {string} caption how to read it
 * @property {(width: number) => EChartsOption} option
 * @property {number} [height]
 * @property {boolean} [wide]
 * @property {boolean} [followsLevel] whether the FDR control changes it
 * @property {Node} [badge] beside the title
 * @property {Element} [intro] above the chart
 * @property {string[]} [notes] what a saved figure needs, to be read without its page
 */

const SAVED_WIDTH = 720;

/** @type {Set<() => void>} */
const waiting = new Set();

/** One chart a turn, so that the page can be read and scrolled while the rest are drawn. */
function drawNext() {
  const [draw] = waiting;
  waiting.delete(draw);
  if (waiting.size > 0) setTimeout(drawNext);
  draw?.();
  document.body.setAttribute("aria-busy", String(waiting.size > 0));
}

/** @param {() => void} draw */
function drawSoon(draw) {
  if (waiting.size === 0) setTimeout(drawNext);
  waiting.add(draw);
  document.body.setAttribute("aria-busy", "true");
}

addEventListener("beforeprint", () => {
  while (waiting.size > 0) drawNext();
});

/**
 * Draws a figure at its chart's size, and returns the picture.
 * @param {ECharts} chart
 * @param {Figure} figure
 */
function paint(chart, figure) {
  chart.setOption(
    {
      animation: false,
      textStyle: { fontFamily: FONT, color: INK },
      tooltip: { confine: true, textStyle: { fontSize: 12, color: INK } },
      grid: GRID,
      ...figure.option(chart.getWidth()),
    },
    true,
  );
  const picture = /** @type {SVGSVGElement} */ (chart.getDom().querySelector("svg"));
  picture.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  return picture;
}

/**
 * A figure as it is saved: at one width whatever the screen's, and with the estimates of its card.
 * @param {Figure} figure
 * @param {number} height
 * @returns {Sheet}
 */
function forPaper(figure, height) {
  const chart = echarts.init(element("div", ""), undefined, {
    renderer: "svg",
    width: SAVED_WIDTH,
    height,
  });
  const picture = /** @type {SVGSVGElement} */ (paint(chart, figure).cloneNode(true));
  chart.dispose();
  const estimates = [...(figure.intro?.querySelectorAll(".estimates p") ?? [])].map(
    ({ childNodes: [name, value] }) => `${name.textContent}: ${value.textContent}`,
  );
  return {
    title: figure.title,
    subtitle: document.title,
    picture,
    notes: [...estimates, ...(figure.notes ?? [])],
  };
}

/**
 * Adds a figure, and returns the function that draws it afresh.
 * @param {HTMLElement} parent
 * @param {Figure} figure
 */
export function addFigure(parent, figure) {
  const height = figure.height ?? 310;
  const holder = element("div", "chart");
  holder.style.height = `${height}px`;
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", figure.title);

  /** @type {ECharts | undefined} */
  let chart;
  const draw = () => {
    const width = holder.clientWidth;
    chart ??= echarts.init(holder, undefined, { renderer: "svg", width, height });
    if (chart.getWidth() !== width) chart.resize({ width, height });
    paint(chart, figure);
  };
  const redraw = () => drawSoon(draw);
  new ResizeObserver(() => {
    if (holder.clientWidth !== chart?.getWidth() && !matchMedia("print").matches) redraw();
  }).observe(holder);
  redraw();

  const saving = element(
    "div",
    "save",
    saveButton("SVG", () => saveSvg(forPaper(figure, height))),
    saveButton("PNG", () => savePng(forPaper(figure, height))),
  );
  addCard(parent, figure, holder, saving);
  return redraw;
}

/**
 * The card alone, around any content.
 * @param {HTMLElement} parent
 * @param {Omit<Figure, "option">} figure
 * @param {Node} content
 * @param {Node[]} tools
 */
export function addCard(parent, figure, content, ...tools) {
  const card = element(
    "figure",
    figure.wide ? "wide" : "",
    element("header", "", element("h3", "", figure.title), figure.badge ?? "", ...tools),
    figure.intro ?? "",
    content,
    element("figcaption", "", figure.caption),
  );
  card.id = figure.id;
  parent.append(card);
}

/**
 * @param {string} format
 * @param {() => void} save
 */
function saveButton(format, save) {
  const node = button(`↓ ${format}`, save);
  node.title = `Save this figure as ${format}`;
  return node;
}
