// Numbers as they are read, the same in every locale.

/** @param {number} value */
export function decimal(value, places = 0) {
  return Number.isFinite(value) ? value.toLocaleString("en-US", { minimumFractionDigits: places, maximumFractionDigits: places }) : "–";
}

/** @param {number} share */
export function percent(share) {
  return Number.isFinite(share) ? `${decimal(100 * share, 1)}%` : "–";
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${decimal(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number} seconds */
export function inSeconds(seconds) {
  return `${seconds.toLocaleString("en-US", { maximumFractionDigits: 2 })} s`;
}

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  const characters = [...text];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join("")}…`;
}

/** The greatest of 1, 2 and 5 times a power of ten that is at most the limit. @param {number} limit */
export function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((digit) => digit * power <= limit) ?? 1);
}
