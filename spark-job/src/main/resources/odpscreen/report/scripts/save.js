// Files that the reader can take from the page.

import { element } from "./dom.js";
import { FONT, INK } from "./theme.js";

/**
 * A chart with the words that a reader needs of it.
 * @typedef {{ title: string, subtitle: string, picture: SVGSVGElement, notes: string[] }} Sheet
 */

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 12;
const LINE_HEIGHT = 18;
/** No letter of the smaller text is wider on average. */
const LETTER_WIDTH = 6.4;
const PNG_SCALE = 3;

/**
 * @param {string} name
 * @param {Blob} content
 */
function offerFile(name, content) {
  const link = element("a", "");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function svgNode(tag, attributes) {
  const node = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/**
 * Breaks a text at spaces into lines of at most so many letters.
 * @param {string} text
 * @param {number} letters
 */
function wrapped(text, letters) {
  return text.match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{${letters}}`, "gu")) ?? [];
}

/**
 * The chart between its title and its notes, on white. The library's own export is not used: it
 * writes labels into the file without escaping them.
 * @param {Sheet} sheet
 */
function standalone({ title, subtitle, picture, notes }) {
  const inner = picture.viewBox.baseVal;
  const letters = Math.floor(inner.width / LETTER_WIDTH);
  let y = MARGIN;
  /**
   * @param {string} words
   * @param {string} font
   */
  const textLine = (words, font = "12px") => {
    y += LINE_HEIGHT;
    const text = svgNode("text", {
      x: MARGIN,
      y: y - 4,
      fill: INK,
      style: `font: ${font} ${FONT}`,
    });
    text.textContent = words;
    return text;
  };
  const above = [
    textLine(title, "600 15px"),
    ...wrapped(subtitle, letters).map((words) => textLine(words)),
  ];
  const body = svgNode("g", { transform: `translate(${MARGIN} ${y + MARGIN})` });
  body.append(...picture.childNodes);
  y += inner.height + 2 * MARGIN;
  const below = notes.flatMap((note) => wrapped(note, letters)).map((words) => textLine(words));
  const [width, height] = [inner.width + 2 * MARGIN, y + MARGIN];
  const root = svgNode("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  root.append(svgNode("rect", { width, height, fill: "#fff" }), ...above, body, ...below);
  return new XMLSerializer().serializeToString(root);
}

/** @param {string} title */
function fileStem(title) {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
  return words.join("-").slice(0, 80);
}

/** @param {Sheet} sheet */
export function saveSvg(sheet) {
  const file = new Blob([standalone(sheet)], { type: "image/svg+xml" });
  offerFile(`${fileStem(sheet.title)}.svg`, file);
}

/** @param {Sheet} sheet */
export function savePng(sheet) {
  const image = new Image();
  image.addEventListener("load", () => {
    const canvas = element("canvas", "");
    canvas.width = image.width * PNG_SCALE;
    canvas.height = image.height * PNG_SCALE;
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((png) => png && offerFile(`${fileStem(sheet.title)}.png`, png));
  });
  const source = new TextEncoder().encode(standalone(sheet));
  const binary = Array.from(source, (byte) => String.fromCharCode(byte)).join("");
  image.src = `data:image/svg+xml;base64,${btoa(binary)}`;
}

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 * @param {string | number | null} value
 */
function csvCell(value) {
  if (typeof value !== "string") return value === null ? "NA" : String(value);
  const inert = /^\s*[=+\-@]/.test(value) && !Number.isFinite(Number(value)) ? `'${value}` : value;
  return `"${inert.replaceAll('"', '""')}"`;
}

/**
 * @param {string} name
 * @param {(string | number | null)[][]} rows
 */
export function saveCsv(name, rows) {
  const lines = rows.map((row) => `${row.map(csvCell).join(",")}\r\n`);
  // Without the byte-order mark, Excel does not read the file as UTF-8.
  offerFile(name, new Blob(["\ufeff", ...lines], { type: "text/csv" }));
}
