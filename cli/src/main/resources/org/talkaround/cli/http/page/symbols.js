// How UEs look, on the map and in its legend. A state has a shape as well as a colour.
import { State } from "./world.js";

export const Colour = {
  ground: "#0c111b",
  grid: "#161e2d",
  text: "#e6ecf5",
  muted: "#93a1b8",
  off: "#5b6880",
  hearing: "#3ddc97",
  relay: "#ffb547",
  cutOff: "#ff5d6c",
  collision: "#f783f0",
  cell: "#6ea8fe",
};

export const GROUP_COLOURS = ["#5b9dff", "#b692ff", "#4dd4e8", "#e8d9a0", "#f2a6c4", "#9db86a", "#c98f6b", "#7c83e8"];

/** A UE has the colour of its first group. @param {number | undefined} group */
export function colourOfGroup(group) {
  return group === undefined ? Colour.muted : GROUP_COLOURS[group % GROUP_COLOURS.length];
}

/**
 * Adds itself to the current path, around a dot of the given radius.
 * @typedef {(pen: CanvasRenderingContext2D, left: number, top: number, radius: number) => void} Shape
 */

/** @type {Shape} */
export function circle(pen, left, top, radius) {
  pen.moveTo(left + radius, top);
  pen.arc(left, top, radius, 0, 2 * Math.PI);
}

/** @type {Shape} */
function ring(pen, left, top, radius) {
  circle(pen, left, top, radius * 1.6);
}

/** @type {Shape} */
function waves(pen, left, top, radius) {
  circle(pen, left, top, radius * 1.7 + 1);
  circle(pen, left, top, radius * 2.6 + 1);
}

/** @type {Shape} */
function diamond(pen, left, top, radius) {
  const reach = radius * 2.6;
  pen.moveTo(left - reach, top);
  pen.lineTo(left, top - reach);
  pen.lineTo(left + reach, top);
  pen.lineTo(left, top + reach);
  pen.closePath();
}

/** @type {Shape} */
function square(pen, left, top, radius) {
  pen.rect(left - radius * 1.6, top - radius * 1.6, radius * 3.2, radius * 3.2);
}

/** @type {Shape} */
function cross(pen, left, top, radius) {
  const [near, far] = [radius * 1.4, radius * 2.5];
  pen.moveTo(left + near, top - near);
  pen.lineTo(left + far, top - far);
  pen.moveTo(left + near, top - far);
  pen.lineTo(left + far, top - near);
}

/** @type {{label: string, bit: number, colour: string, shape: Shape}[]} The most important first. */
export const MARKS = [
  { label: "Talking", bit: State.TALKING, colour: "#ffffff", shape: waves },
  { label: "Relaying", bit: State.RELAYING, colour: Colour.relay, shape: diamond },
  { label: "Cut off", bit: State.CUT_OFF, colour: Colour.cutOff, shape: square },
  { label: "Hearing", bit: State.HEARING, colour: Colour.hearing, shape: ring },
  { label: "Collision", bit: State.COLLIDED, colour: Colour.collision, shape: cross },
];
