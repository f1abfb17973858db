const DEFAULTS = { text: "", word: "", model: "default", notation: "ipa", after: "", layout: "", column: "" };
const EXAMPLE = { text: "नागरिकता के online फॉर्म की फीस ₹1,250 है। परंपरा से दांत और शांत अलग बोले जाते हैं।", word: "नागरिकता" };
const LONGEST_TEXT_IN_URL = 20_000;
const TEXT_KEY = "hindi-g2p text";

/** What the page shows. The URL's fragment holds it, except for a long text, which the tab keeps. */
export const view = {};

export function readView() {
  const shared = new URLSearchParams(location.hash.slice(1));
  for (const [name, value] of Object.entries(DEFAULTS)) view[name] = shared.get(name) ?? value;
  if (shared.has("long")) view.text = sessionStorage.getItem(TEXT_KEY) ?? "";
  if (!shared.size) Object.assign(view, EXAMPLE);
}

let stored;

export function writeView(remember) {
  const fields = new URLSearchParams(Object.entries(view).filter(([name, value]) => name !== "text" && value !== DEFAULTS[name]));
  if (view.text.length <= LONGEST_TEXT_IN_URL) {
    fields.set("text", view.text);
  } else {
    fields.set("long", "");
    if (stored !== view.text) store((stored = view.text));
  }
  history[remember ? "pushState" : "replaceState"](null, "", `#${fields}`);
}

/** A text that is too long even for the tab is gone after a reload, and no older one takes its place. */
function store(text) {
  try {
    sessionStorage.setItem(TEXT_KEY, text);
  } catch {
    sessionStorage.removeItem(TEXT_KEY);
  }
}
