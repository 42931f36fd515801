// What lies under and over the UEs: the grid, cells, links and the scale bar.
/** @import { Camera } from "./camera.js" */
/** @import { World } from "./world.js" */
import { figure } from "./dom.js";
import { circle, Colour } from "./symbols.js";

const SCALE_BAR_PX = 150;

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera */
export function drawGrid(pen, camera) {
  const stepPx = camera.roundMetres(SCALE_BAR_PX) * camera.scale;
  pen.fillStyle = Colour.grid;
  for (let left = camera.left(0) % stepPx; left < camera.width; left += stepPx) {
    pen.fillRect(Math.round(left), 0, 1, camera.height);
  }
  for (let top = camera.top(0) % stepPx; top < camera.height; top += stepPx) {
    pen.fillRect(0, Math.round(top), camera.width, 1);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {World} world */
export function drawCells(pen, camera, world) {
  pen.save();
  pen.textAlign = "center";
  for (const cell of world.cells) {
    const [left, top] = [camera.left(cell.position[0]), camera.top(cell.position[1])];
    const colour = cell.working ? Colour.cell : Colour.cutOff;
    pen.beginPath();
    circle(pen, left, top, cell.coverage * camera.scale);
    pen.fillStyle = colour + (cell.working ? "12" : "00");
    pen.fill();
    pen.strokeStyle = `${colour}70`;
    pen.setLineDash(cell.working ? [] : [6, 6]);
    pen.stroke();
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(left, top - 8);
    pen.lineTo(left + 5, top + 5);
    pen.lineTo(left - 5, top + 5);
    pen.fill();
    pen.fillText(cell.working ? cell.id : `${cell.id} (failed)`, left, top - 14);
  }
  pen.restore();
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {World} world */
export function drawLinks(pen, camera, world) {
  pen.strokeStyle = "#273349";
  for (const [one, other] of world.scenario.links) {
    pen.beginPath();
    pen.moveTo(camera.left(world.x[one]), camera.top(world.y[one]));
    pen.lineTo(camera.left(world.x[other]), camera.top(world.y[other]));
    pen.stroke();
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {World} world */
export function drawScaleBar(pen, camera, world) {
  const [right, bottom] = [camera.width - 16, camera.height - 16];
  pen.save();
  pen.fillStyle = Colour.muted;
  pen.textAlign = "right";
  if (world.scenario.has_positions) {
    const metres = camera.roundMetres(SCALE_BAR_PX);
    const lengthPx = metres * camera.scale;
    pen.fillRect(right - lengthPx, bottom, lengthPx, 2);
    pen.fillRect(right - lengthPx, bottom - 4, 2, 4);
    pen.fillRect(right - 2, bottom - 4, 2, 4);
    const label = metres >= 1000 ? `${figure(metres / 1000)} km` : `${figure(metres, metres < 1 ? 1 : 0)} m`;
    pen.fillText(label, right - 6, bottom - 6);
  } else {
    pen.fillText("Laid out by links, not to scale", right, bottom);
  }
  pen.restore();
}
