import { byId, element } from "./dom.js";

/** @typedef {{scheme: string, group?: string, state: Record<string, string>}} Protocol */

const LONGEST_UNFOLDED = 40;

/** @type {Set<string>} The labels of the long lines that the user has opened. */
const opened = new Set();

/** Shows each scheme's account of its state, with the long lines folded away under the others. @param {Protocol[]} protocols */
export function showProtocols(protocols) {
  byId("protocols").replaceChildren(...protocols.flatMap(sectionOf));
}

/** @param {Protocol} protocol */
function sectionOf({ scheme, group, state }) {
  const lines = Object.entries(state);
  const short = lines.filter(([, value]) => value.length <= LONGEST_UNFOLDED);
  const long = lines.filter(([, value]) => value.length > LONGEST_UNFOLDED);
  const remark = lines.length ? "" : "nothing held";
  return [
    element("h3", scheme, " ", element("span", group === undefined ? remark : `floor of ${group}`)),
    element("dl", ...short.flatMap(([label, value]) => [element("dt", label), element("dd", value || "none")])),
    ...long.map(([label, value]) => folded(label, value)),
  ];
}

/** @param {string} label @param {string} value */
function folded(label, value) {
  const summary = element("summary", label);
  const details = Object.assign(element("details", summary, value), { open: opened.has(label) });
  // The element is replaced as the run goes on, perhaps between the two halves of a click; a key's click has no detail.
  const toggle = () => {
    details.open = !details.open;
    opened[details.open ? "add" : "delete"](label);
  };
  summary.addEventListener("pointerdown", toggle);
  summary.addEventListener("click", (event) => {
    event.preventDefault();
    if (event.detail === 0) {
      toggle();
    }
  });
  return details;
}
