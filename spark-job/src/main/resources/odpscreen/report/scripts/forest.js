// Estimates with their intervals, as text and as small forest plots.

import { withInterval } from "./arm-card.js";
import { element } from "./dom.js";
import { capitalised } from "./format.js";

/** @import { Study } from "./data" */
/** @import { Estimate } from "./rows.js" */

/** An interval that reaches this many times as far as the middle one is clipped. */
const WIDEST = 2.5;

/** @param {Pick<Study, "effectName">} study */
export function effectTitle({ effectName }) {
  return `${capitalised(effectName)} (95% CI)`;
}

/**
 * The estimate with its unit and its interval, as text.
 * @param {Estimate} estimate
 */
export function effectText(estimate) {
  return estimate.linear === null
    ? element("span", "faint", "no estimate")
    : withInterval(estimate, ` per ${estimate.unit}`);
}

/**
 * How far from no effect a forest plot reaches. One huge interval must not flatten the others.
 * @param {Estimate[]} estimates
 */
export function reachOf(estimates) {
  const reaches = estimates
    .flatMap(({ linear, margin }) => (linear === null ? [] : [Math.abs(linear) + margin]))
    .sort((a, b) => a - b);
  const middle = reaches[(reaches.length - 1) >> 1];
  return Math.min(reaches.at(-1) ?? 1, WIDEST * (middle ?? 1));
}

/**
 * The interval as a small forest plot, with no effect in the middle. An end beyond the plot is an arrow.
 * @param {Estimate} estimate
 * @param {number} reach the effect at either edge
 */
export function forest({ linear, margin }, reach) {
  if (linear === null) return element("span", "interval");
  /** @param {number} value */
  const place = (value) => 50 + 46 * Math.max(-1, Math.min(1, value / reach));
  const span = element("span", "");
  span.classList.toggle("beyond-low", linear - margin < -reach);
  span.classList.toggle("beyond-high", linear + margin > reach);
  span.style.left = `${place(linear - margin)}%`;
  span.style.right = `${100 - place(linear + margin)}%`;
  const point = element("span", "point");
  point.style.left = `${place(linear)}%`;
  return element("span", "interval", span, Math.abs(linear) > reach ? "" : point);
}
