import { byId, clock, notify } from "./dom.js";

const UNAUTHORIZED = 401;

// The token comes in the fragment, which is never sent, and is taken out of the address bar at once.
if (location.hash.startsWith("#token=")) {
  sessionStorage.setItem("token", location.hash.slice("#token=".length));
  history.replaceState(null, "", location.pathname);
}

byId("login").addEventListener("submit", () => {
  sessionStorage.setItem("token", byId("token", HTMLInputElement).value.trim());
  location.reload();
});

/** @param {string} path @param {object} [body] */
async function request(path, body) {
  const token = sessionStorage.getItem("token");
  const response = await fetch(`api/${path}`, {
    method: body ? "POST" : "GET",
    headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
    body: body && JSON.stringify(body),
  });
  if (response.status === UNAUTHORIZED) {
    byId("login", HTMLDialogElement).showModal();
  }
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/** @param {string} path */
export async function getJson(path) {
  return (await request(path)).json();
}

/** @param {string} path */
export async function getBytes(path) {
  return (await request(path)).arrayBuffer();
}

/** @type {Promise<unknown>} */
let lastPost = Promise.resolve();

/**
 * Posts go one at a time, so that a release cannot overtake its press. A refusal is shown, and gives null.
 * @param {string} path
 * @param {object} [body]
 */
export function post(path, body = {}) {
  const answer = lastPost
    .then(async () => (await request(path, body)).json())
    .catch((/** @type {Error} */ refusal) => {
      notify(refusal.message, "bad");
      return null;
    });
  lastPost = answer;
  return answer;
}

/**
 * Gives a script step, and returns the virtual time in seconds at which it takes effect.
 * @param {{do: string, ue: string} & Record<string, unknown>} step
 * @returns {Promise<number | null>}
 */
export async function command(step) {
  const answer = await post("commands", step);
  if (answer) {
    notify(`${step.ue}: ${step.do} at ${clock(answer.at_s, 2)}`);
  }
  return answer && answer.at_s;
}

/**
 * Does a job again and again, with a rest between, while the page can be seen.
 * @param {number} restMs
 * @param {() => Promise<void>} job
 * @param {(failure: unknown) => void} onFailure
 */
export async function poll(restMs, job, onFailure) {
  for (;;) {
    const succeeded = await job().then(() => true, onFailure);
    await new Promise((wake) => setTimeout(wake, succeeded ? restMs : 2000));
    await new Promise(requestAnimationFrame);
  }
}
