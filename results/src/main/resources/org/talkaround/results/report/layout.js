// Places for UEs that have none, under the table model.

const SETTLING_ROUNDS = 60;

/**
 * Starts on a ring, and moves each UE in turn to where its distances best follow the hops to the others (stress
 * majorisation). A pair that is ever linked is one hop apart.
 * @param {number} size
 * @param {number[][]} links each a time, a sender and a receiver
 */
export function layOut(size, links) {
  const hops = hopsBetween(size, links);
  const places = hops.map((_, ue) => ({ x: hops[0][ue] + Math.cos((2 * Math.PI * ue) / size), y: Math.sin((2 * Math.PI * ue) / size) }));
  for (let round = 0; round < SETTLING_ROUNDS && size > 1; round++) {
    places.forEach((place, ue) => {
      let [x, y, weights] = [0, 0, 0];
      places.forEach((other, index) => {
        const weight = index === ue ? 0 : hops[ue][index] ** -2;
        const stretch = hops[ue][index] / (Math.hypot(place.x - other.x, place.y - other.y) || 1);
        x += weight * (other.x + (place.x - other.x) * stretch);
        y += weight * (other.y + (place.y - other.y) * stretch);
        weights += weight;
      });
      Object.assign(place, { x: x / weights, y: y / weights });
    });
  }
  return places;
}

/** Pairs that no path joins count as one hop further than the furthest. @param {number} size @param {number[][]} links */
function hopsBetween(size, links) {
  const neighbours = Array.from({ length: size }, () => /** @type {Set<number>} */ (new Set()));
  links.forEach(([, from, to]) => [neighbours[from].add(to), neighbours[to].add(from)]);
  const reached = neighbours.map((_, start) => {
    const hops = new Map([[start, 0]]);
    hops.forEach((count, ue) => neighbours[ue].forEach((next) => hops.has(next) || hops.set(next, count + 1)));
    return hops;
  });
  const furthest = Math.max(...reached.map((hops) => Math.max(...hops.values())));
  return reached.map((hops) => neighbours.map((_, ue) => hops.get(ue) ?? furthest + 1));
}
