// The page is built from nodes and text, never from markup, so that users' text stays text.

const LONGEST_UNBROKEN = 44;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** @param {string} id */
export function byId(id) {
  const node = document.getElementById(id);
  if (!node) throw new Error(`The page has no #${id}`);
  return node;
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {string} label
 * @param {() => void} action
 */
export function button(label, action) {
  const node = element("button", "", label);
  node.type = "button";
  node.addEventListener("click", action);
  return node;
}

/** @param {string} text */
export function strong(text) {
  return element("strong", "", text);
}

/**
 * Fills an element, and hides it while it has nothing to say.
 * @param {string} id
 * @param {(Node | string)[]} children
 */
export function say(id, ...children) {
  const node = byId(id);
  node.replaceChildren(...children);
  node.hidden = !node.textContent;
}

/** @param {[Node | string, string][]} pairs */
export function definitions(pairs) {
  return pairs.flatMap(([term, value]) => [element("dt", "", term), element("dd", "", value)]);
}

/**
 * Plain text gets a tooltip, as a narrow column cuts it, and is marked if it is too long for one printed line.
 * @param {string} style
 * @param {(Node | string)[]} content
 */
export function tableCell(style, ...content) {
  const cell = element("td", style, ...content);
  const [text] = content;
  if (typeof text === "string" && !style.includes("number")) {
    cell.title = text;
    cell.classList.toggle("long", text.length > LONGEST_UNBROKEN);
  }
  return cell;
}

/**
 * Fills a table that needs no sorting or pages.
 * @param {string} id
 * @param {[string, string][]} columns each one's title and style
 * @param {(Node | string)[][]} rows
 */
export function fillTable(id, columns, rows) {
  const titles = columns.map(([title, style]) => element("th", style, title));
  const lines = rows.map((cells) =>
    element("tr", "", ...cells.map((content, i) => tableCell(columns[i][1], content))),
  );
  say(id, element("thead", "", element("tr", "", ...titles)), element("tbody", "", ...lines));
}

/**
 * @param {string} title
 * @param {string} total
 * @param {[Node | string, string][]} parts
 */
export function tile(title, total, parts) {
  return element(
    "div",
    "tile",
    element("h3", "", title),
    element("p", "big", total),
    element("dl", "", ...definitions(parts)),
  );
}

/** @param {string[]} warnings */
export function showWarnings(warnings) {
  if (warnings.length === 0) return;
  const title = warnings.length === 1 ? "Warning" : `${warnings.length} warnings`;
  const items = warnings.map((warning) => element("li", "", warning));
  say("warnings", element("div", "warnings", strong(title), element("ul", "", ...items)));
}

/** @returns {unknown} */
export function pageData() {
  return JSON.parse(byId("data").textContent ?? "");
}
