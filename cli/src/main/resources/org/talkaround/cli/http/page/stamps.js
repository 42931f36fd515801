/** @import { Camera } from "./camera.js" */
/** @import { World } from "./world.js" */
import { circle, Colour, colourOfGroup, GROUP_COLOURS, MARKS } from "./symbols.js";
import { State } from "./world.js";

const DIM_ALPHA = "90";
const STATES = 64;
const NOTABLE = State.TALKING | State.RELAYING | State.CUT_OFF;
const SMALLEST_WITH_ALL_MARKS_PX = 2;

/**
 * Draws one UE on a small canvas of its own.
 * @param {string} colour @param {number} state @param {number} radius
 */
export function stampOf(colour, state, radius, sidePx = 2 * Math.ceil(radius * 2.6 + 2.5)) {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = Math.ceil(sidePx * devicePixelRatio);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, canvas.width / 2, canvas.height / 2);
  pen.lineWidth = radius > 4 ? 1.6 : 1.1;
  circle(pen, 0, 0, radius);
  if (state & State.ON) {
    pen.fillStyle = colour;
    pen.fill();
  } else {
    pen.strokeStyle = Colour.off;
    pen.stroke();
  }
  for (const mark of MARKS.filter(({ bit }) => state & bit)) {
    pen.beginPath();
    mark.shape(pen, 0, 0, radius);
    pen.strokeStyle = mark.colour;
    pen.stroke();
  }
  return canvas;
}

/** Draws UEs by copying pictures of them, which is many times quicker than drawing each one's shapes. */
export class Stamps {
  /** @type {Map<number, HTMLCanvasElement>} */
  #made = new Map();
  #madeFor = "";

  /**
   * @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {World} world
   * @param {number[]} ues @param {number} radius
   */
  draw(pen, camera, world, ues, radius) {
    const ratio = devicePixelRatio;
    if (this.#madeFor !== `${radius} ${ratio}`) {
      this.#madeFor = `${radius} ${ratio}`;
      this.#made.clear();
    }
    const crowded = radius < SMALLEST_WITH_ALL_MARKS_PX;
    const ordinary = ues.filter((ue) => !world.is(ue, NOTABLE));
    const notable = ues.filter((ue) => world.is(ue, NOTABLE));
    if (crowded) {
      drawSpecks(pen, camera, world, ordinary, 2 * radius);
    }
    pen.save();
    pen.resetTransform();
    for (const ue of crowded ? notable : [...ordinary, ...notable]) {
      const stamp = this.#of(world.scenario.ues[ue].groups.at(0), world.states[ue] & (crowded ? NOTABLE | State.ON : ~0), radius);
      const [left, top] = [camera.left(world.x[ue]) * ratio, camera.top(world.y[ue]) * ratio];
      pen.drawImage(stamp, Math.round(left - stamp.width / 2), Math.round(top - stamp.height / 2));
    }
    pen.restore();
  }

  /** @param {number | undefined} group @param {number} state @param {number} radius */
  #of(group, state, radius) {
    const key = (group === undefined ? GROUP_COLOURS.length : group % GROUP_COLOURS.length) * STATES + state;
    const stamp = this.#made.get(key) ?? stampOf(colourOfGroup(group), state, radius);
    this.#made.set(key, stamp);
    return stamp;
  }
}

/**
 * In a crowd there is no room for a ring or a cross, so a UE takes the colour of its mark, and one with none is dimmed.
 * @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {World} world
 * @param {number[]} ues @param {number} sidePx
 */
function drawSpecks(pen, camera, world, ues, sidePx) {
  const side = Math.floor(sidePx);
  /** @type {Map<string, number[]>} */
  const byColour = new Map();
  for (const ue of ues) {
    const colour = world.is(ue, State.ON)
      ? (MARKS.find(({ bit }) => world.is(ue, bit))?.colour ?? colourOfGroup(world.scenario.ues[ue].groups.at(0)) + DIM_ALPHA)
      : Colour.off;
    const alike = byColour.get(colour) ?? [];
    byColour.set(colour, alike);
    alike.push(ue);
  }
  for (const [colour, alike] of byColour) {
    pen.fillStyle = colour;
    for (const ue of alike) {
      pen.fillRect(Math.round(camera.left(world.x[ue]) - side / 2), Math.round(camera.top(world.y[ue]) - side / 2), side, side);
    }
  }
}
