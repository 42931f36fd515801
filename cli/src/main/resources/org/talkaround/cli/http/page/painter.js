/** @import { Camera } from "./camera.js" */
/** @import { World } from "./world.js" */
import { drawCells, drawGrid, drawLinks, drawScaleBar } from "./ground.js";
import { Stamps } from "./stamps.js";
import { circle, Colour } from "./symbols.js";
import { NOBODY, State } from "./world.js";

/** How many UEs may be in sight for each kind of detail to be drawn. */
const MOST_WITH_NAMES = 60;
const MOST_UNCROWDED = 1000;
const DOT_SIZES = [
  { most: MOST_WITH_NAMES, radius: 6 },
  { most: 250, radius: 4.5 },
  { most: MOST_UNCROWDED, radius: 3 },
  { most: 3000, radius: 2 },
];
const SMALLEST_RADIUS_PX = 1.25;
const LINE_PX = 13;
const OVERHANG_PX = 20;

/** Draws the map, at most once a frame and only when asked. */
export class Painter {
  isCrowded = false;
  #due = false;
  #stamps = new Stamps();

  /** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {World} world */
  constructor(canvas, camera, world) {
    this.canvas = canvas;
    this.camera = camera;
    this.world = world;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    this.#resize();
    new ResizeObserver(() => this.#resize()).observe(canvas);
  }

  repaint() {
    if (!this.#due) {
      this.#due = true;
      requestAnimationFrame(() => {
        this.#due = false;
        this.#paint();
      });
    }
  }

  #resize() {
    this.camera.width = this.canvas.clientWidth;
    this.camera.height = this.canvas.clientHeight;
    this.canvas.width = Math.round(this.camera.width * devicePixelRatio);
    this.canvas.height = Math.round(this.camera.height * devicePixelRatio);
    this.repaint();
  }

  #paint() {
    const { pen, camera, world } = this;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.font = "12px system-ui, sans-serif";
    pen.lineWidth = 1;
    pen.fillStyle = Colour.ground;
    pen.fillRect(0, 0, camera.width, camera.height);
    if (world.scenario.has_positions) {
      drawGrid(pen, camera);
      drawCells(pen, camera, world);
    } else {
      drawLinks(pen, camera, world);
    }
    const seen = this.#inSight();
    const radius = DOT_SIZES.find(({ most }) => seen.length <= most)?.radius ?? SMALLEST_RADIUS_PX;
    this.isCrowded = seen.length > MOST_UNCROWDED;
    if (!this.isCrowded) {
      this.#drawPaths(seen, false, `${Colour.hearing}48`, 1);
    }
    this.#drawPaths(seen, true, `${Colour.relay}${radius > 4 ? "d0" : "70"}`, radius > 4 ? 1.75 : 1);
    this.#stamps.draw(pen, camera, world, seen, radius);
    this.#drawMoves(radius);
    if (seen.length <= MOST_WITH_NAMES) {
      this.#drawNames(seen, radius, Colour.muted);
    }
    this.#drawChosen(radius);
    drawScaleBar(pen, camera, world);
  }

  #inSight() {
    const { camera, world } = this;
    const northWest = camera.placeAt(-OVERHANG_PX, -OVERHANG_PX);
    const southEast = camera.placeAt(camera.width + OVERHANG_PX, camera.height + OVERHANG_PX);
    const seen = [];
    for (let ue = 0; ue < world.size; ue++) {
      const [x, y] = [world.x[ue], world.y[ue]];
      if (x >= northWest.x && x <= southEast.x && y >= southEast.y && y <= northWest.y) {
        seen.push(ue);
      }
    }
    return seen;
  }

  /**
   * The last hop of the voice that each UE hears. A relay path is every hop to or from a relay.
   * @param {number[]} seen @param {boolean} relayed @param {string} colour @param {number} widthPx
   */
  #drawPaths(seen, relayed, colour, widthPx) {
    const { pen, camera, world } = this;
    pen.strokeStyle = colour;
    pen.lineWidth = widthPx;
    for (const ue of seen) {
      const from = world.heardFrom[ue];
      if (from !== NOBODY && relayed === (world.is(ue, State.RELAYING) || world.is(from, State.RELAYING))) {
        pen.beginPath();
        pen.moveTo(camera.left(world.x[from]), camera.top(world.y[from]));
        pen.lineTo(camera.left(world.x[ue]), camera.top(world.y[ue]));
        pen.stroke();
      }
    }
  }

  /** @param {number} radius */
  #drawMoves(radius) {
    const { pen, camera, world } = this;
    pen.strokeStyle = Colour.text;
    pen.lineWidth = 1;
    pen.setLineDash([4, 4]);
    for (const [ue, to] of world.moves) {
      pen.beginPath();
      pen.moveTo(camera.left(world.x[ue]), camera.top(world.y[ue]));
      pen.lineTo(camera.left(to.x), camera.top(to.y));
      circle(pen, camera.left(to.x), camera.top(to.y), radius + 4);
      pen.stroke();
    }
    pen.setLineDash([]);
  }

  /**
   * A name that would cover a UE or an earlier name is left out, unless it is a talker's.
   * @param {number[]} ues @param {number} radius @param {string} colour
   */
  #drawNames(ues, radius, colour) {
    const { pen, camera, world } = this;
    pen.textAlign = "center";
    pen.lineJoin = "round";
    pen.lineWidth = 4;
    pen.strokeStyle = Colour.ground;
    pen.fillStyle = colour;
    const taken = ues.map((ue) => ({ left: camera.left(world.x[ue]), middle: camera.top(world.y[ue]), half: radius }));
    const talks = (/** @type {number} */ ue) => world.is(ue, State.TALKING);
    for (const ue of [...ues.filter(talks), ...ues.filter((other) => !talks(other))]) {
      const name = world.idOf(ue);
      const marked = ue === world.selected || world.is(ue, State.TALKING | State.RELAYING);
      const [left, top] = [camera.left(world.x[ue]), camera.top(world.y[ue]) + radius * (marked ? 3.2 : 1.6) + 14];
      const [middle, half] = [top - 4, pen.measureText(name).width / 2 + 2];
      const covers = taken.some(
        (other) => Math.abs(other.left - left) < other.half + half && Math.abs(other.middle - middle) < LINE_PX,
      );
      if (talks(ue) || !covers) {
        taken.push({ left, middle, half });
        pen.strokeText(name, left, top);
        pen.fillText(name, left, top);
      }
    }
  }

  /** @param {number} radius */
  #drawChosen(radius) {
    const { pen, camera, world } = this;
    if (world.selected !== NOBODY) {
      pen.beginPath();
      circle(pen, camera.left(world.x[world.selected]), camera.top(world.y[world.selected]), radius * 2.6 + 5);
      pen.strokeStyle = Colour.cell;
      pen.lineWidth = 2;
      pen.stroke();
    }
    for (const ue of [world.selected, world.hovered].filter((chosen) => chosen !== NOBODY)) {
      this.#drawNames([ue], radius, Colour.text);
    }
  }
}
