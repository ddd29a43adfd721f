// Cards that set the arms against each other across groups of patients.

import { byId, element, say } from "./dom.js";
import { addCard, addFigure } from "./figure.js";
import { capitalised, decimal, plural } from "./format.js";
import { levelsChart } from "./levels-chart.js";
import { MEANS_HEIGHT, meansChart } from "./means-chart.js";
import { SURVIVAL_HEIGHT, survivalChart } from "./survival-chart.js";

/** @import { Effect, Picture, Split, Study, TimeGrid } from "./data" */
/** @import { Figure } from "./figure.js" */

/** As many as screen.css leaves in sight. */
const UNFOLDED = 4;

/**
 * An estimate, over its interval.
 * @param {Omit<Effect, "label" | "patients">} effect
 */
export function withInterval({ estimate, low, high }, unit = "") {
  const interval = estimate === null ? "" : ` (${decimal(low)} to ${decimal(high)})`;
  return element(
    "span",
    "beside",
    decimal(estimate),
    unit && element("span", "faint", unit),
    element("span", "faint range", interval),
  );
}

/** @param {Effect | undefined} effect */
export function effectCell(effect) {
  if (!effect) return element("span", "", decimal(null));
  const cell = effect.estimate === null ? element("span", "faint", "none") : withInterval(effect);
  cell.title = `${effect.label}: ${plural(effect.patients, "patient")}`;
  return cell;
}

/**
 * @param {string} name
 * @param {Node | string} value
 */
export function namedEstimate(name, value) {
  return element("p", "", element("small", "", name), value);
}

/**
 * @param {Study} study
 * @param {Split} split
 */
export function splitEstimates({ measure }, split) {
  return (split ?? []).map((effect) =>
    namedEstimate(
      `${capitalised(measure)}, ${effect.label.toLowerCase()} (95% CI)`,
      effectCell(effect),
    ),
  );
}

/**
 * @param {Study} study
 * @param {number} direction the sign of the interaction
 * @param {string} rising such as "As the value rises"
 */
export function trendSentence({ trends }, direction, rising) {
  return direction ? `${rising}, ${trends[Number(direction > 0)]}.` : "";
}

/**
 * @param {HTMLElement} parent
 * @param {{ study: Study, grid: TimeGrid }} page
 * @param {Omit<Figure, "option">} card
 * @param {Picture} picture
 * @param {string} along what tells the groups apart
 */
export function addArmCard(parent, { study, grid }, card, picture, along) {
  if (picture.length === 0) {
    const why = `No picture: any split leaves fewer than ${study.smallestGroup} patients of an arm in a group. The estimate rests on very few people.`;
    addCard(parent, card, element("p", "withheld", why));
    return;
  }
  const { reading, height, option } = armChart(study, grid, picture, along);
  const weighted =
    "Outcomes are weighted by inverse propensity; numbers of patients are plain counts.";
  const notes = [
    hasCurves(study) || study.plot === "levels" ? weighted : `Bars are 95% intervals. ${weighted}`,
  ];
  addFigure(parent, { ...card, caption: `${reading} ${card.caption}`, height, option, notes });
}

/** @param {Study} study */
export function hasCurves({ plot }) {
  return plot.endsWith("-curve");
}

/**
 * The outcome's own kind of chart, and how to read it.
 * @param {Study} study
 * @param {TimeGrid} grid
 * @param {Picture} picture
 * @param {string} along
 * @returns {Pick<Figure, "option"> & { reading: string, height: number }}
 */
function armChart(study, grid, picture, along) {
  if (hasCurves(study)) {
    const gap =
      study.plot === "area-under-curve"
        ? "The mean time is the shaded area under a curve, up to the dotted horizon. Look for an area between the arms"
        : `Look for a gap between the arms${study.horizon === null ? "" : ", at the dotted horizon,"}`;
    return {
      reading: `${gap} that differs from panel to panel.`,
      height: SURVIVAL_HEIGHT,
      option: (width) => survivalChart(study, grid, picture, width),
    };
  }
  if (study.plot === "levels") {
    return {
      reading:
        "Darker is higher. Look for a shift between the arms that differs from group to group.",
      height: MEANS_HEIGHT,
      option: (width) => levelsChart(study, picture, width),
    };
  }
  return {
    reading:
      study.plot === "rate"
        ? "Look for a ratio between the arms that differs from group to group; the bars are 95% intervals."
        : "Look for lines that are not parallel; the bars are 95% intervals.",
    height: MEANS_HEIGHT,
    option: (width) => meansChart(study, picture, along, width),
  };
}

/**
 * Folds all but the first few cards behind a button. Call it before they are added.
 * @param {string} holderId
 * @param {string} buttonId
 * @param {number} cards
 */
export function foldCards(holderId, buttonId, cards) {
  const fold = () => {
    const folded = byId(holderId).classList.toggle("folded");
    say(buttonId, folded ? `Show ${cards - UNFOLDED} more` : "Show fewer");
  };
  if (cards > UNFOLDED) fold();
  byId(buttonId).addEventListener("click", fold);
}
