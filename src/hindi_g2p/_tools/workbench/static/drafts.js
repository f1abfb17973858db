import { $ } from "./dom.js";

const DRAFTS_KEPT = 20;
const LETTERS_SHOWN = 30;

/**
 * The texts that were typed, or are too long for an address, by id and oldest first. They are in
 * IndexedDB, where they take no room from the lexicon. If it fails, they last as long as the page.
 */
const drafts = new Map();
let database;

const done = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
const store = () => database?.transaction("drafts", "readwrite").objectStore("drafts");

export async function loadDrafts() {
  try {
    const opening = indexedDB.open("hindi-g2p");
    opening.onupgradeneeded = () => opening.result.createObjectStore("drafts", { keyPath: "id" });
    database = await done(opening);
    const stored = await done(store().getAll());
    for (const { id, text } of stored.sort((one, other) => one.time - other.time)) drafts.set(id, text);
  } catch {
    database = undefined;
  }
}

export const draft = (id) => drafts.get(id);

export function keepDraft(id, text) {
  if (drafts.get(id) === text) return;
  drafts.delete(id);
  drafts.set(id, text);
  store()?.put({ id, text, time: Date.now() });
  [...drafts.keys()].slice(0, -DRAFTS_KEPT).forEach(forget);
}

function forget(id) {
  drafts.delete(id);
  store()?.delete(id);
}

export function forgetDraftsBut(kept) {
  [...drafts.keys()].filter((id) => id !== kept).forEach(forget);
}

/** Lists each text but the one on the screen, newest first. */
export function showDrafts(shown) {
  const ids = new Map([...drafts].reverse().filter(([, text]) => text !== shown && /\S/.test(text)).map(([id, text]) => [text, id]));
  const label = (text) => text.slice(0, LETTERS_SHOWN) + (text.length > LETTERS_SHOWN ? "…" : "");
  $("drafts").replaceChildren(...[...ids].map(([text, id]) => new Option(label(text), id)));
  $("earlier").value = "";
  $("earlier").hidden = !ids.size;
}
