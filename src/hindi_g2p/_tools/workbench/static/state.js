import { draft, keepDraft, showDrafts } from "./drafts.js";

const DEFAULTS = { text: "", word: "", model: "default", notation: "ipa", nuktas: "restore", after: "", layout: "", column: "" };
const EXAMPLE = { text: "नागरिकता के online फॉर्म की फीस ₹1,250 है। परंपरा से दांत और शांत अलग बोले जाते हैं।", word: "नागरिकता" };
const LONGEST_TEXT_IN_URL = 20_000;
// Where version 0.2 kept a tab's long text.
const FORMER_KEY = "hindi-g2p text";
const TEXT_NOT_HERE = `This address is for a text of over ${LONGEST_TEXT_IN_URL.toLocaleString("en")} characters, which is too long for an address to hold. Only the browser in which it was opened kept it, and this one does not have it. Paste it, or load its file, again.`;

/**
 * What the page shows. The URL's fragment holds it, except for a long text, which it names.
 * `source` is the file that the text came from, until the text is edited.
 */
export const view = {};

/** Every entry of the history for one text has the same draft, so that Back undoes no typing. */
export const currentDraft = () => history.state?.draft;

/** Gives the reason if the address names a text that cannot be shown. */
export function readView() {
  const shared = new URLSearchParams(location.hash.slice(1));
  for (const [name, value] of Object.entries(DEFAULTS)) view[name] = shared.get(name) ?? value;
  if (!shared.size) Object.assign(view, EXAMPLE);
  if (!currentDraft()) history.replaceState({ draft: crypto.randomUUID() }, "");
  const long = shared.get("long");
  const text = draft(currentDraft()) ?? (long === null ? view.text : long ? draft(long) : sessionStorage.getItem(FORMER_KEY));
  if (text !== view.text && !text?.includes(view.word)) view.word = "";
  view.text = text ?? "";
  showDrafts(view.text);
  return text == null ? TEXT_NOT_HERE : "";
}

export function writeView(remember, id = currentDraft()) {
  // A file's layout would not fit the text that was taken out of it.
  const leftOut = ["text", "source", ...(view.source ? ["layout", "column"] : [])];
  const fields = new URLSearchParams(Object.entries(view).filter(([name, value]) => !leftOut.includes(name) && value !== DEFAULTS[name]));
  if (view.text.length <= LONGEST_TEXT_IN_URL) {
    fields.set("text", view.text);
  } else {
    fields.set("long", id);
    keepDraft(id, view.text);
  }
  history[remember ? "pushState" : "replaceState"]({ draft: id }, "", `#${fields}`);
  showDrafts(view.text);
}

export function editText(text) {
  view.text = text;
  keepDraft(currentDraft(), text);
}

/** The text that it replaces is one step back in the history. */
export function openText(text) {
  view.text = text;
  writeView(true, crypto.randomUUID());
}
