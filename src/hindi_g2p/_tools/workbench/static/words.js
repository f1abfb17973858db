import { $, counted, element, reveal } from "./dom.js";
import { view } from "./state.js";

// A long text is cut into passages, and a passage gets its elements only as it nears the screen.
const TOKENS_IN_PASSAGE = 160;
const PIXELS_PER_TOKEN = 8;
const TYPOS_SHOWN = 200;

let tokens = [];
let passages = [];
let onChoose;

const nearing = new IntersectionObserver(
  (sightings) => sightings.filter((each) => each.isIntersecting).forEach((each) => fill(each.target)),
  { root: $("words"), rootMargin: "300px" },
);

const endsLine = (token) => token.kind === "space" && /[\r\n]/.test(token.text);
const whyUnspoken = (token) => !token.word && (token.error ?? (token.kind === "foreign" && "It is in another script, or is a symbol with no reading."));
const repaired = (token) => token.repairs.length > 0;

function wordButton(token, index) {
  const marks = [token.listed && "listed", token.unsure && "unsure", repaired(token) && "repaired"];
  const button = element(
    "button", { className: marks.filter(Boolean).join(" "), tabIndex: -1, onclick: () => onChoose(token.word, token) },
    element("span", { lang: "hi" }, token.text),
    element("small", { className: "phones" }, token.pronunciation),
  );
  button.title = [
    token.spoken !== token.text && `Read as ${token.spoken}`,
    token.unsure && `Unsure: ${Math.round(100 * token.probability)}%`,
    ...token.repairs,
  ].filter(Boolean).join("\n");
  button.ariaPressed = String(token.word === view.word);
  button.dataset.index = index;
  return button;
}

function tokenElement(token, index) {
  if (token.word) return wordButton(token, index);
  if (token.kind === "space") return endsLine(token) ? element("span", { className: "break" }) : null;
  if (whyUnspoken(token)) return element("span", { className: "refused", title: whyUnspoken(token) }, token.text);
  return element("span", token.kind === "markup" ? { className: "markup", title: "Markup, which is not spoken" } : {}, token.text);
}

function fill(passage) {
  if (passage.filled) return;
  const { first, end } = passage;
  passage.replaceChildren(...tokens.slice(first, end).map((token, at) => tokenElement(token, first + at)).filter(Boolean));
  passage.filled = true;
  passage.style.height = "";
}

/** Cuts after a line or a sentence if it can, since each passage begins on a new line. */
function cutPassages() {
  const cut = [];
  for (let first = 0, end = 1; end <= tokens.length; end++) {
    const last = tokens[end - 1];
    const length = end - first;
    const closes = endsLine(last) || /^[।॥.?!]/.test(last.text);
    if (end < tokens.length && length < TOKENS_IN_PASSAGE * (closes ? 1 : 2)) continue;
    const passage = Object.assign(element("div", { className: "passage" }), { first, end });
    passage.style.height = `${PIXELS_PER_TOKEN * length}px`;
    cut.push(passage);
    first = end;
  }
  return cut;
}

function buttonAt(index) {
  fill(passages.find((passage) => index < passage.end));
  return $("words").querySelector(`[data-index="${index}"]`);
}

/** `forms` are the distinct tokens, and `order` has the number of the form at each place in the text. */
export function showWords({ forms, order }) {
  const focused = $("words").contains(document.activeElement) && document.activeElement.dataset.index;
  const former = tokens;
  tokens = order.map((number) => forms[number]);
  if (former.length === tokens.length && former.every((token, index) => token.text === tokens[index].text)) {
    for (const passage of passages.filter((each) => each.filled)) fill(Object.assign(passage, { filled: false }));
    if (focused) buttonAt(Number(focused))?.focus({ preventScroll: true });
  } else {
    nearing.disconnect();
    passages = cutPassages();
    passages.slice(0, 1).forEach(fill);
    $("words").replaceChildren(...passages);
    for (const passage of passages) nearing.observe(passage);
  }
  const spoken = forms.reduce((sum, form) => sum + (form.word ? form.count : 0), 0);
  $("summary").textContent = tokens.length ? counted(spoken, "word") : "";
  $("colours").hidden = !tokens.length;
  showTypos(forms);
  markChosen();
}

function showTypos(forms) {
  const lost = forms.filter(whyUnspoken);
  const mended = forms.filter(repaired);
  const counts = [lost.length && `${counted(lost.length, "item")} not spoken`, mended.length && `${counted(mended.length, "typo")} repaired`];
  $("typo-count").textContent = counts.filter(Boolean).join(", ");
  $("typos").hidden = !lost.length && !mended.length;
  const typos = [...lost, ...mended];
  const item = (form) => element(
    "li", {},
    element("button", { className: "link", lang: "hi", onclick: () => goTo(form) }, form.word ? `${form.text} → ${form.spoken}` : form.text),
    element("small", {}, form.word ? form.repairs.join("; ") : whyUnspoken(form)),
  );
  const rest = typos.length > TYPOS_SHOWN ? [element("li", {}, `and ${typos.length - TYPOS_SHOWN} more`)] : [];
  $("typo-list").replaceChildren(...typos.slice(0, TYPOS_SHOWN).map(item), ...rest);
}

function goTo(form) {
  const index = tokens.indexOf(form);
  const passage = passages.find((each) => index < each.end);
  reveal($("words"), buttonAt(index) ?? [...passage.children].find((node) => node.textContent === form.text));
  if (form.word) onChoose(form.word, form);
}

/** The chosen word is marked wherever it stands. One button is the stop for the Tab key. */
export function markChosen() {
  const buttons = [...$("words").querySelectorAll("button")];
  const chosen = new Set(buttons.filter((button) => tokens[button.dataset.index].word === view.word));
  const stop = buttons.includes(document.activeElement) ? document.activeElement : [...chosen][0] ?? buttons[0];
  for (const button of buttons) {
    button.ariaPressed = String(chosen.has(button));
    button.tabIndex = button === stop ? 0 : -1;
  }
}

export function revealChosen() {
  const index = tokens.findIndex((token) => token.word === view.word);
  if (index >= 0) reveal($("words"), buttonAt(index));
}

export function connectWords(choose) {
  onChoose = choose;
  $("words").onkeydown = (event) => {
    const at = Number(event.target.dataset.index);
    const later = () => tokens.findIndex((token, index) => index > at && token.word);
    const earlier = () => tokens.findLastIndex((token, index) => index < at && token.word);
    const find = {
      ArrowRight: later,
      ArrowDown: later,
      ArrowLeft: earlier,
      ArrowUp: earlier,
      Home: () => tokens.findIndex((token) => token.word),
      End: () => tokens.findLastIndex((token) => token.word),
    }[event.key];
    const to = find?.() ?? -1;
    if (to < 0) return;
    event.preventDefault();
    buttonAt(to).focus();
    markChosen();
  };
}
