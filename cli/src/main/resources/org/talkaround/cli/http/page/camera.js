/** @import { World } from "./world.js" */

const LEGEND_PX = 190;
const MARGIN_PX = 60;
const SMALLEST_SPAN_METRES = 100;
const [LEAST_SCALE, MOST_SCALE] = [1e-6, 200];

/** Which ground the map shows. North is up, and the scale is in CSS pixels a metre. */
export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = 1;
  height = 1;

  /** @param {number} x */
  left(x) {
    return this.width / 2 + (x - this.x) * this.scale;
  }

  /** @param {number} y */
  top(y) {
    return this.height / 2 - (y - this.y) * this.scale;
  }

  /** @param {number} left @param {number} top */
  placeAt(left, top) {
    return { x: this.x + (left - this.width / 2) / this.scale, y: this.y - (top - this.height / 2) / this.scale };
  }

  /** @param {number} rightPx @param {number} downPx */
  pan(rightPx, downPx) {
    this.x -= rightPx / this.scale;
    this.y += downPx / this.scale;
  }

  /** The ground under the given point stays there. @param {number} factor */
  zoom(factor, left = this.width / 2, top = this.height / 2) {
    const fixed = this.placeAt(left, top);
    this.scale = Math.min(MOST_SCALE, Math.max(LEAST_SCALE, this.scale * factor));
    this.pan(left - this.left(fixed.x), top - this.top(fixed.y));
  }

  /** Shows every UE, clear of the legend. @param {World} world */
  fit(world) {
    const [across, up] = [extentOf(world.x), extentOf(world.y)];
    const legendPx = this.width > 3 * LEGEND_PX ? LEGEND_PX : 0;
    this.x = across.middle;
    this.y = up.middle;
    this.scale = Math.max(
      LEAST_SCALE,
      Math.min((this.width - legendPx - 2 * MARGIN_PX) / across.span, (this.height - 2 * MARGIN_PX) / up.span),
    );
    this.pan(legendPx / 2, 0);
  }

  /** The round number of metres that takes up at most so many pixels. @param {number} pixels */
  roundMetres(pixels) {
    const metres = pixels / this.scale;
    const decade = 10 ** Math.floor(Math.log10(metres));
    return decade * ([5, 2].find((step) => step * decade <= metres) ?? 1);
  }
}

/** @param {Float32Array} values */
function extentOf(values) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return { middle: (least + most) / 2, span: Math.max(SMALLEST_SPAN_METRES, most - least) };
}
