import { $, element } from "./dom.js";

const SMALLEST_DRAWING = 0.62;

export function showDetail(word, after, pick) {
  $("letters").replaceChildren(...word.letters.map(letter));
  $("pronunciation").textContent = word.pronunciation;
  $("alternatives").replaceChildren(...word.alternatives.map((each, index) => alternative(word, each, index, pick)));
  $("models").replaceChildren(...word.models.map((each) => model(word, each)));
  $("after").replaceChildren(new Option("the search", ""), ...word.rules.map((rule) => new Option(rule)));
  $("after").value = after;
  const repairs = word.repairs.map((output) => ({ rule: "repair", output, changed: true, cost: 0, notes: [] }));
  $("steps").replaceChildren(...[...repairs, ...word.steps].map(step));
  $("detail").hidden = false;
  drawLattice(word.lattice);
}

function letter({ text, schwa }) {
  const caption = { silent: "∅ silent", spoken: "ə" }[schwa] ?? "";
  return element("span", { className: schwa ?? "" }, text, element("small", { lang: "en" }, caption));
}

function alternative(word, { pronunciation, ipa, probability, cost }, index, pick) {
  const percent = probability < 0.001 ? "<0.1%" : `${(100 * probability).toFixed(1)}%`;
  const inUse = word.listed ? pronunciation === word.pronunciation : index === 0;
  const use = element("button", { ariaLabel: `Use ${pronunciation}`, onclick: () => pick(word.word, index ? ipa : undefined) }, "Use");
  return element(
    "tr", {},
    element("td", { className: "phones" }, pronunciation),
    element("td", { className: "share" }, element("progress", { value: probability, ariaHidden: "true" }), percent),
    element("td", { className: "number" }, cost.toFixed(2)),
    element("td", { className: "number" }, inUse ? element("small", {}, "in use") : use),
  );
}

function model(word, { name, pronunciation }) {
  const sounds = (text) => text.replace(/[.ˈ]/g, "");
  return element(
    "tr", { className: sounds(pronunciation) === sounds(word.pronunciation) ? "" : "differs" },
    element("th", { scope: "row" }, name),
    element("td", { className: "phones" }, pronunciation),
  );
}

function step({ rule, summary, output, changed, cost, notes }) {
  return element(
    "li", { className: changed || cost || notes.length ? "" : "idle" },
    element("div", {}, element("b", {}, rule), element("small", {}, summary)),
    element("div", { className: "phones" }, changed ? output : null, ...notes.map((note) => element("small", {}, note))),
    element("div", { className: "number" }, cost ? cost.toFixed(2) : ""),
  );
}

/** It shrinks to fit, but only so far; past that it scrolls. */
function drawLattice(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  for (const title of svg.querySelectorAll("title")) title.remove();
  $("lattice").replaceChildren(svg);
  const width = svg.width.baseVal.value;
  Object.assign(svg.style, { width: "100%", maxWidth: `${width}px`, minWidth: `${SMALLEST_DRAWING * width}px` });
}
