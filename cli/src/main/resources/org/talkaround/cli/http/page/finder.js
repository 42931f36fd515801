/** @import { World } from "./world.js" */
import { byId, notify } from "./dom.js";

const MOST_SUGGESTIONS = 12;

/**
 * Lets a UE be found by its id.
 * @param {World} world
 * @param {(ue: number) => void} show
 */
export function attachFinder(world, show) {
  const wanted = byId("wanted", HTMLInputElement);
  const matches = () => {
    const part = wanted.value.toLowerCase();
    return [...world.numbers.keys()].filter((id) => id.toLowerCase().includes(part)).slice(0, MOST_SUGGESTIONS);
  };
  wanted.addEventListener("input", () => byId("matches").replaceChildren(...matches().map((id) => new Option(id, id))));
  byId("find").addEventListener("submit", (event) => {
    event.preventDefault();
    const ue = world.numbers.get(wanted.value) ?? world.numbers.get(matches()[0]);
    if (ue === undefined) {
      notify(`No UE's id contains '${wanted.value}'`, "bad");
    } else {
      wanted.value = "";
      show(ue);
    }
  });
}
