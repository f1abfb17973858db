const DEFAULTS = { text: "", word: "", model: "default", notation: "ipa", after: "" };
const EXAMPLE = { text: "नमकीन लोकसभा धड़कनें धड़कने, दांत और शांत। जनता को ₹1,250 मिले।", word: "लोकसभा" };
const STORAGE_KEY = "hindi-g2p lexicon";

/** What the page shows. The URL's fragment holds it. */
export const view = {};

export function readView() {
  const shared = new URLSearchParams(location.hash.slice(1));
  for (const [name, value] of Object.entries(DEFAULTS)) view[name] = shared.get(name) ?? value;
  if (!shared.size) Object.assign(view, EXAMPLE);
}

export function writeView(remember) {
  const changed = Object.entries(view).filter(([name, value]) => name === "text" || value !== DEFAULTS[name]);
  history[remember ? "pushState" : "replaceState"](null, "", `#${new URLSearchParams(changed)}`);
}

/** Read afresh each time, so that two tabs do not overwrite each other. */
export function lexicon() {
  return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
}

export function setEntry(word, ipa) {
  localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...lexicon(), [word]: ipa }));
}

export async function post(route, body, type = "application/json") {
  let response;
  try {
    response = await fetch(`api/${route}`, { method: "POST", headers: { "Content-Type": type }, body });
  } catch {
    throw new Error("The workbench's server does not answer. Is hindi-g2p serve still running?");
  }
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  throw new Error(error ?? response.statusText);
}

export function ask(route, fields) {
  return post(route, JSON.stringify({ model: view.model, notation: view.notation, lexicon: lexicon(), ...fields }));
}
