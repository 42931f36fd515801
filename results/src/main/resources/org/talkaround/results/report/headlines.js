// The title, and the figures that are read first.
import { byId, element, entitle } from "./dom.js";
import { counted, decimal, inSeconds, percent } from "./format.js";
import { figure, figures, run } from "./run-data.js";

export function showHeadlines() {
  entitle(run.title, [
    `${counted(figure("ues"), "UE")} in ${counted(figure("groups"), "group")} for ${inSeconds(figure("simulated_seconds"))}`,
    ...["floor.scheme", "relay.scheme", "seed", "digest"].map((name) => `${name.split(".")[0]} ${figures.get(name)}`),
  ].join(" · "));
  const sum = (/** @type {number[]} */ counts) => counts.reduce((total, count) => total + count, 0);
  const cards = [
    ["Voice delivered", percent(figure("voice.delivery_ratio")), `of ${counted(figure("voice.expected"), "packet")}`],
    ["Access time, 95%", ...delayCard("floor.access_time_ms")],
    ["Mouth to ear, 95%", ...delayCard("voice.mouth_to_ear_ms")],
    ["Cut off", decimal(sum(run.audience.byCause)), `of ${decimal(sum(run.audience.byScore))} missed over ${100 * run.audience.outageShare}%`],
    ["Transmissions", decimal(figure("radio.transmissions_per_delivery"), 2), "for each delivered packet"],
    ["Voice quality", decimal(run.audience.score ?? NaN, 1), "of 4.5; an indicator only"],
  ];
  byId("headlines").append(...cards.map(([label, value, detail]) =>
    element("section", "", element("h2", "", label), element("strong", "", value), element("p", "", detail))));
}

/** @param {string} name */
function delayCard(name) {
  return figure(`${name}.count`) > 0 ? [`${decimal(figure(`${name}.p95`))} ms`, `median ${decimal(figure(`${name}.p50`))} ms`] : ["–", "no samples"];
}
