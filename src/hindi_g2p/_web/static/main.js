import { showDetail } from "./detail.js";
import { $, element, save } from "./dom.js";
import { ask, lexicon, post, readView, setEntry, view, writeView } from "./state.js";

const SURE = 0.9;
const TYPING_PAUSE = 250;

/** Shows any failure, in place of the last message. */
const guarded = (action) => async (...given) => {
  $("message").textContent = "";
  try {
    await action(...given);
  } catch (error) {
    $("message").textContent = error.message;
  }
};

/** Gives null if a later request to the same route has overtaken this one. */
const latest = {};
async function freshest(route, fields) {
  const ticket = (latest[route] = Symbol());
  const answer = await (await ask(route, fields)).json();
  return latest[route] === ticket ? answer : null;
}

function wordButton(token) {
  const unsure = token.probability !== null && token.probability < SURE;
  const word = token.spoken.split(" ")[0];
  const button = element(
    "button", { className: token.listed ? "listed" : unsure ? "unsure" : "", tabIndex: -1, onclick: () => choose(word) },
    element("span", { lang: "hi" }, token.text),
    element("small", { className: "phones" }, token.pronunciation),
  );
  if (unsure) button.title = `Unsure: ${Math.round(100 * token.probability)}%`;
  button.dataset.word = word;
  return button;
}

function tokenElement(token) {
  if (token.pronunciation) return wordButton(token);
  if (token.kind === "space") return token.text.includes("\n") ? element("span", { className: "break" }) : null;
  return element("span", { className: token.error ? "refused" : "", title: token.error ?? "" }, token.text);
}

const wordButtons = () => [...$("words").querySelectorAll("button")];

function markChosen() {
  const buttons = wordButtons();
  const chosen = buttons.filter((button) => button.dataset.word === view.word);
  const stop = buttons.includes(document.activeElement) ? document.activeElement : chosen[0] ?? buttons[0];
  for (const button of buttons) {
    button.ariaPressed = String(chosen.includes(button));
    button.tabIndex = button === stop ? 0 : -1;
  }
}

async function showText() {
  const answer = await freshest("text", { text: view.text });
  if (!answer) return;
  $("words").replaceChildren(...answer.tokens.map(tokenElement).filter(Boolean));
  $("message").append(answer.tokens.map((token) => token.error).filter(Boolean).join("\n"));
  markChosen();
}

async function showWord() {
  markChosen();
  $("detail").hidden ||= !view.word;
  const answer = view.word && (await freshest("word", { word: view.word, after: view.after }));
  if (answer) showDetail(answer, view.after, pick);
}

function showLexicon() {
  const entries = Object.entries(lexicon());
  $("entries").replaceChildren(...entries.map(([word, ipa]) => element(
    "li", {},
    element("span", { lang: "hi" }, word),
    element("span", { className: "phones" }, ipa),
    element("button", { ariaLabel: `Remove ${word}`, onclick: () => pick(word, undefined) }, "Remove"),
  )));
  $("no-entries").hidden = entries.length > 0;
  $("download-mine").hidden = !entries.length;
}

const showAll = guarded(async () => {
  for (const name of ["text", "model", "notation"]) $(name).value = view[name];
  showLexicon();
  await Promise.all([showText(), showWord()]);
});

const choose = guarded(async (word) => {
  view.word = word;
  writeView(true);
  await showWord();
  if ($("detail").getBoundingClientRect().top > innerHeight - 150) $("detail").scrollIntoView({ behavior: "smooth" });
});

const pick = guarded(async (word, ipa) => {
  setEntry(word, ipa);
  await showAll();
  $("detail").focus({ preventScroll: true });
});

const setText = guarded(async (text) => {
  view.text = text;
  writeView(false);
  await showText();
  const words = wordButtons().map((button) => button.dataset.word);
  if (!words.includes(view.word)) {
    view.word = words[0] ?? "";
    writeView(false);
    await showWord();
  }
});

const listen = guarded(async (text) => {
  const audio = new Audio(URL.createObjectURL(await (await ask("speech", { text })).blob()));
  audio.onended = () => URL.revokeObjectURL(audio.src);
  await audio.play();
});

let typing;
$("text").oninput = () => {
  clearTimeout(typing);
  view.text = $("text").value;
  typing = setTimeout(() => setText(view.text), TYPING_PAUSE);
};
for (const name of ["model", "notation", "after"]) {
  $(name).onchange = () => {
    if (name === "model") view.after = "";
    view[name] = $(name).value;
    writeView(true);
    showAll();
  };
}
$("words").onkeydown = (event) => {
  const buttons = wordButtons();
  const at = buttons.indexOf(event.target);
  const to = { ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (!buttons[to]) return;
  event.preventDefault();
  buttons[to].focus();
  markChosen();
};
$("load").onclick = () => $("file").click();
$("file").onchange = guarded(async () => {
  const [file] = $("file").files;
  $("file").value = "";
  const { text } = await (await post("file", file, "application/octet-stream")).json();
  $("text").value = text;
  await setText(text);
});
$("download").onclick = guarded(async () => {
  const { name, base64, notes } = await (await ask("lexicon", { text: view.text, format: $("format").value })).json();
  save(name, Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  $("message").textContent = notes.join("\n");
});
$("download-mine").onclick = () => save("my-lexicon.tsv", Object.entries(lexicon()).map((row) => `${row.join("\t")}\n`).join(""));
$("spell").onsubmit = guarded(async (event) => {
  event.preventDefault();
  $("spellings").replaceChildren();
  const { spellings } = await (await ask("spellings", { ipa: $("ipa").value })).json();
  const found = spellings.map((word) => element("button", { lang: "hi", onclick: () => choose(word) }, word));
  $("spellings").replaceChildren(...(found.length ? found : ["No spelling sounds like that."]));
});
$("listen-text").onclick = () => listen(view.text);
$("listen-word").onclick = () => listen(view.word);
$("idle").onchange = () => $("steps").classList.toggle("all", $("idle").checked);
onpopstate = () => {
  readView();
  showAll();
};

const options = await (await fetch("api/options")).json();
$("model").append(...options.models.map(({ name, summary }) => Object.assign(new Option(name), { title: summary })));
$("notation").append(...options.notations.map((name) => new Option(name)));
$("format").append(...options.formats.map((name) => new Option(name)));
for (const button of document.querySelectorAll(".speech")) button.hidden = !options.speech;
readView();
showAll();
