import { getBytes, getJson, poll } from "./api.js";
import { Camera } from "./camera.js";
import { Charts } from "./charts.js";
import { byId, figure } from "./dom.js";
import { attachFinder } from "./finder.js";
import { attachGestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { Legend } from "./legend.js";
import { Painter } from "./painter.js";
import { Transport } from "./transport.js";
import { NOBODY, World } from "./world.js";

const SCALE_OF_A_FIND = 0.5;

const world = new World(await getJson("scenario"));
const { scenario } = world;
document.title = `${scenario.name} · Talkaround`;
byId("name").textContent = scenario.name;
byId("facts").textContent =
  `${figure(world.size)} UEs · floor ${scenario.floor} · relay ${scenario.relay} · seed ${scenario.seed}`;
if (!scenario.has_positions) {
  byId("hint").textContent = "This scenario has links in place of positions, so its UEs cannot be moved.";
}

const transport = new Transport();
const charts = new Charts();
const legend = new Legend(world);
const camera = new Camera();
const painter = new Painter(byId("map", HTMLCanvasElement), camera, world);
const inspector = new Inspector(world, transport, show);
attachGestures(painter, select);
attachFinder(world, show);
byId("deselect").addEventListener("click", () => select(NOBODY));

const onSilence = () => transport.showSilence();
// The server spaces its views in the same way, so asking more often would bring nothing new.
poll(Math.max(100, world.size / 40), refreshMap, onSilence);
poll(250, () => transport.refresh(), onSilence);
poll(500, () => inspector.refresh(), onSilence);
poll(1000, refreshFiguresAndCells, onSilence);

/** @param {number} ue */
function select(ue) {
  inspector.select(ue);
  painter.repaint();
}

/** Selects a UE, and brings it to the middle. @param {number} ue */
function show(ue) {
  camera.x = world.x[ue];
  camera.y = world.y[ue];
  if (painter.isCrowded) {
    camera.scale = Math.max(camera.scale, SCALE_OF_A_FIND);
  }
  select(ue);
}

async function refreshMap() {
  const isFirst = Number.isNaN(world.timeS);
  if (world.update(await getBytes("view"))) {
    if (isFirst) {
      camera.fit(world);
    }
    legend.update();
    painter.repaint();
  }
}

async function refreshFiguresAndCells() {
  await charts.refresh();
  const cells = await getJson("cells");
  if (JSON.stringify(cells) !== JSON.stringify(world.cells)) {
    world.cells = cells;
    painter.repaint();
  }
}
