// Cards that set the arms against each other across groups of patients.

import { byId, element, say } from "./dom.js";
import { addCard, addFigure } from "./figure.js";
import { capitalised, decimal, plural } from "./format.js";
import { MEANS_HEIGHT, meansChart } from "./means-chart.js";
import { otherArm, risingArm } from "./rows.js";
import { SURVIVAL_HEIGHT, survivalChart } from "./survival-chart.js";

/** @import { Effect, Picture, Split, Study, TimeGrid } from "./data" */
/** @import { Figure } from "./figure.js" */

/** As many as page.css leaves in sight. */
const UNFOLDED = 4;

/**
 * An estimate, over its interval.
 * @param {Omit<Effect, "label" | "patients">} effect
 */
export function withInterval({ estimate, low, high }) {
  const interval = estimate === null ? "" : ` (${decimal(low)} to ${decimal(high)})`;
  return element("span", "beside", decimal(estimate), element("span", "faint range", interval));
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
 * @param {number} direction
 * @param {string} higher such as "higher values"
 */
export function gainSentence(study, direction, higher) {
  const rising = risingArm({ direction });
  if (!rising) return "";
  const arm = study.plot === "survival-curve" ? otherArm(rising) : rising;
  return `In the model, ${higher} go with ${study.gain} on ${study[arm]}, relative to ${study[otherArm(arm)]}.`;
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
  const survival = study.plot === "survival-curve";
  const reading = survival
    ? "Look for a gap between the arms that differs from panel to panel."
    : "Look for lines that are not parallel; the bars are 95% intervals.";
  addFigure(parent, {
    ...card,
    caption: `${reading} ${card.caption}`,
    height: survival ? SURVIVAL_HEIGHT : MEANS_HEIGHT,
    option: (width) =>
      survival
        ? survivalChart(study, grid, picture, width)
        : meansChart(study, picture, along, width),
  });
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
