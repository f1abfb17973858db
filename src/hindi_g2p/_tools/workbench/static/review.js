import { $, element, reveal } from "./dom.js";
import { lexicon } from "./lexicon.js";
import { view } from "./state.js";

/** The unsure words, commonest first. One that has been settled keeps its place until the text changes. */
let items = [];
let subject;

export function showReview({ forms }) {
  const settled = subject?.text === view.text && subject.model === view.model && subject.nuktas === view.nuktas ? items : [];
  const kept = new Map(settled.map((item) => [item.word, item.probability]));
  const found = new Map();
  for (const form of forms) {
    if (!form.unsure && !(form.listed && kept.has(form.word))) continue;
    const count = form.count + (found.get(form.word)?.count ?? 0);
    found.set(form.word, { ...form, count, probability: form.unsure ? form.probability : kept.get(form.word) });
  }
  subject = { ...view };
  items = [...found.values()].sort((one, other) => other.count - one.count || one.probability - other.probability);
  $("review").replaceChildren(...items.map(({ word, pronunciation, count, probability }, index) => element(
    "li", { id: `review-${index}`, role: "option" },
    element("span", { lang: "hi" }, word),
    element("span", { className: "phones" }, pronunciation),
    element("small", { className: "number", title: "Times in the text" }, `×${count}`),
    element("small", { className: "number", title: "Probability" }, `${Math.floor(100 * probability)}%`),
  )));
  $("reviewing").hidden = !forms.length;
  markReview();
}

export function markReview() {
  const listed = lexicon();
  $("review").removeAttribute("aria-activedescendant");
  items.forEach(({ word }, index) => {
    const row = $("review").children[index];
    row.classList.toggle("listed", listed.has(word));
    if (row.ariaSelected !== String(word === view.word)) row.ariaSelected = String(word === view.word);
    if (word === view.word) $("review").setAttribute("aria-activedescendant", row.id);
  });
  const left = items.filter(({ word }) => !listed.has(word)).length;
  $("remaining").textContent = items.length ? `${left} of ${items.length} left` : "No word is unsure";
  $("review").hidden = $("keys").hidden = $("next").hidden = !items.length;
}

export function revealReviewed() {
  const row = $("review").querySelector("[aria-selected=true]");
  if (row) reveal($("review"), row);
}

export const reviewed = (word) => items.find((item) => item.word === word);

/** The word `step` places from the chosen one, going round at the ends. */
export function neighbour(step) {
  const at = items.findIndex(({ word }) => word === view.word);
  return at < 0 ? nextUnsettled() ?? items[0]?.word : items.at((at + step) % items.length).word;
}

export function nextUnsettled() {
  const listed = lexicon();
  const after = items.findIndex(({ word }) => word === view.word) + 1;
  return [...items.slice(after), ...items.slice(0, after)].find(({ word }) => !listed.has(word))?.word;
}

export function connectReview(actions) {
  $("review").onclick = (event) => {
    const row = event.target.closest("li");
    if (row) actions.review(items[[...$("review").children].indexOf(row)].word, { scroll: true });
  };
  $("review").onkeydown = (event) => {
    const action = { ArrowDown: actions.next, ArrowUp: actions.previous, Enter: actions.accept }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
}
