import { $, counted, element } from "./dom.js";

const STORAGE_KEY = "hindi-g2p lexicon";
const ENTRIES_SHOWN = 100;
const CHANGES_KEPT = 200;

/** For each change, the entries that it replaced. */
const past = [];

/**
 * Each word with its pronunciation, or with a list of them, best first.
 * It is read afresh each time, so that two tabs do not overwrite each other.
 */
export function lexicon() {
  return new Map(Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}")));
}

function write(changes) {
  const entries = lexicon();
  const replaced = changes.map(([word]) => [word, entries.get(word)]);
  for (const [word, said] of changes) {
    entries.delete(word);
    if (said !== undefined) entries.set(word, said);
  }
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(Object.fromEntries(entries)));
  } catch {
    throw new Error("The browser has no room for so large a lexicon, and has kept it as it was.");
  }
  return replaced;
}

/** Takes pairs of a word and its pronunciation. An undefined pronunciation removes the word. */
export function setEntries(changes) {
  past.push(write(changes));
  if (past.length > CHANGES_KEPT) past.shift();
}

/** Gives the words that were put back as they had been. */
export function undo() {
  const replaced = past.pop() ?? [];
  write(replaced);
  return replaced.map(([word]) => word);
}

export function lexiconFile() {
  const line = (word, said) => `${word}\t${said.replace(/\s+/g, " ")}\n`;
  return [...lexicon()].flatMap(([word, said]) => [said].flat().map((each) => line(word, each))).join("");
}

export function showLexicon(actions) {
  const entries = [...lexicon()].reverse();
  $("entries").replaceChildren(...entries.slice(0, ENTRIES_SHOWN).map(([word, said]) => element(
    "li", {},
    element("button", { className: "link", lang: "hi", onclick: () => actions.choose(word) }, word),
    element("span", { className: "phones" }, [said].flat().join(", ")),
    element("button", { ariaLabel: `Remove ${word}`, onclick: () => actions.set(word, undefined) }, "Remove"),
  )));
  const partly = entries.length > ENTRIES_SHOWN ? `, the newest ${ENTRIES_SHOWN} shown` : "";
  $("entry-count").textContent = entries.length ? counted(entries.length, "word") + partly : "";
  $("no-entries").hidden = entries.length > 0;
  $("download-mine").hidden = $("clear-mine").hidden = !entries.length;
  $("undo").hidden = !past.length;
}
