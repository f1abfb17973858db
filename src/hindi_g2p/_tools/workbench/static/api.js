import { lexicon } from "./lexicon.js";
import { view } from "./state.js";

async function call(route, request) {
  let response;
  try {
    response = await fetch(`api/${route}`, request);
  } catch {
    throw new Error("The workbench's server does not answer. Is hindi-g2p serve still running?");
  }
  if (response.ok) return response;
  const { error, options } = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error ?? response.statusText), { options });
}

const post = (route, body, type) => call(route, { method: "POST", headers: { "Content-Type": type }, body });

export const fetchOptions = async () => (await call("options")).json();

export function ask(route, fields) {
  const settings = { model: view.model, notation: view.notation, nuktas: view.nuktas, foreign: "speak", lexicon: Object.fromEntries(lexicon()) };
  return post(route, JSON.stringify({ ...settings, ...fields }), "application/json");
}

export async function upload(route, file, fields) {
  const query = new URLSearchParams({ name: file.name, ...fields });
  return (await post(`${route}?${query}`, file, "application/octet-stream")).json();
}

/**
 * Makes a function that asks about the view as it is now, and shows the answer. A refusal clears
 * the old answer. One request is out at a time, and its answer is dropped if the view has moved on.
 */
export function refresher(request, show, clear) {
  let running, outdated;
  async function run() {
    do {
      outdated = false;
      try {
        const answer = await request();
        if (!outdated) show(answer);
      } catch (error) {
        if (outdated) continue;
        clear(error);
        throw error;
      }
    } while (outdated);
  }
  return () => {
    outdated = true;
    return (running ??= run().finally(() => (running = undefined)));
  };
}
