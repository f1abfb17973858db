import { ask, fetchOptions, refresher, upload } from "./api.js";
import { showDetail } from "./detail.js";
import { $, counted, element, save } from "./dom.js";
import { draft, forgetDraftsBut, loadDrafts, showDrafts } from "./drafts.js";
import { lexicon, lexiconFile, setEntries, showLexicon, undo } from "./lexicon.js";
import { connectReview, markReview, neighbour, nextUnsettled, revealReviewed, reviewed, showReview } from "./review.js";
import { currentDraft, editText, openText, readView, view, writeView } from "./state.js";
import { connectWords, markChosen, revealChosen, showWords } from "./words.js";

const TYPING_PAUSE = 150;
const NO_READING = { forms: [], order: [] };

let reading = NO_READING;
// The answer about the chosen word, and the token by which it was chosen.
let detail, chosenToken;
// Why the text was refused. It stays on the screen for as long as the text does.
let refusal = "";

function tell(message, kind = "") {
  Object.assign($("message"), { textContent: message, className: kind });
}

/** Shows any failure, in place of the last message. */
const guarded = (action) => async (...given) => {
  tell(refusal);
  try {
    await action(...given);
  } catch (error) {
    tell(error.message);
  }
};

function showReading(answer) {
  reading = answer;
  showWords(answer);
  showReview(answer);
  $("retry").hidden = true;
}

function showLayout(recognised) {
  $("recognised").textContent = recognised ?? "";
  $("layouts").hidden = !recognised && !view.layout && !view.column;
}

function clearDetail() {
  detail = undefined;
  $("detail").hidden = true;
}

/** `options` are those that would settle the refusal. */
function clearResults({ message, options = [] }) {
  refusal = message;
  showReading(NO_READING);
  view.word = "";
  refreshWord();
  $("retry").hidden = !view.text;
  showLayout(null);
  $("layouts").hidden = !options.length && !view.layout && !view.column;
}

const textFields = () => ({ text: view.text, ...(view.source ? { layout: "text" } : { layout: view.layout, column: view.column }) });

const refreshText = refresher(
  async () => (await ask("reading", textFields())).json(),
  (answer) => {
    if ($("message").textContent === refusal) tell("");
    refusal = "";
    showReading(answer);
    if (!view.source) showLayout(answer.recognised);
  },
  clearResults,
);

const refreshWord = refresher(
  async () => view.word && { ...(await (await ask("word", { word: view.word, after: view.after })).json()), asked: view.word },
  (answer) => {
    if (!answer) return clearDetail();
    if (answer.key !== detail?.key) $("entry").value = $("entry-fault").textContent = "";
    detail = answer;
    showDetail(answer, chosenToken, actions);
  },
  clearDetail,
);

function mark() {
  markChosen();
  markReview();
}

/** The commonest unsure word, or else the one whose second reading comes closest. */
function openingWord() {
  const words = reading.forms.filter((form) => form.word);
  const closest = words.reduce((best, form) => ((form.probability ?? 1) < (best.probability ?? 1) ? form : best), words[0]);
  return nextUnsettled() ?? closest?.word ?? "";
}

async function readText() {
  writeView(false);
  await refreshText();
  if (reading.forms.some((form) => form.word === view.word)) return detail?.asked === view.word || refreshWord();
  view.word = openingWord();
  chosenToken = undefined;
  writeView(false);
  mark();
  revealChosen();
  await refreshWord();
}

async function showAll(read = readText) {
  for (const name of ["text", "model", "notation", "nuktas", "layout", "column"]) {
    if ($(name).value !== view[name]) $(name).value = view[name];
  }
  showLexicon(actions);
  await (view.word ? Promise.all([refreshWord(), refreshText()]) : read());
}

async function showAddress() {
  const { text } = view;
  const missing = readView();
  if (view.text !== text) view.source = undefined;
  chosenToken = undefined;
  $("text").readOnly = false;
  // The address of a missing text stays as it is, to be taken to the browser that has it.
  if (missing) clearDetail();
  else writeView(false);
  await showAll(missing ? refreshText : readText);
  if (missing) tell(missing);
}

/** The word is shown first, since the rest of a long text can wait a moment. */
async function lexiconChanged() {
  showLexicon(actions);
  markReview();
  try {
    await refreshWord();
  } finally {
    await refreshText();
  }
}

function select(word, token) {
  view.word = word;
  chosenToken = token;
  writeView(true);
  mark();
}

function selectInReview(word) {
  if (word === undefined) return;
  select(word);
  revealReviewed();
  revealChosen();
}

/** On a narrow page the word's details are below the lists. */
function scrollToDetail() {
  const { top } = $("detail").getBoundingClientRect();
  if (top > innerHeight - 150 || $("headword").getBoundingClientRect().bottom < 0) $("detail").scrollIntoView({ behavior: "smooth" });
}

/** The answer about the chosen word, which keys that are pressed quickly may have to wait for. */
async function currentDetail() {
  if (detail?.asked !== view.word) await refreshWord();
  return detail;
}

async function settle(word, entry) {
  if (entry !== undefined) setEntries([[word, entry]]);
  selectInReview(nextUnsettled());
  await lexiconChanged();
}

const actions = {
  choose: guarded(async (word, token) => {
    select(word, token);
    await refreshWord();
    scrollToDetail();
  }),
  review: guarded(async (word, { scroll } = {}) => {
    selectInReview(word);
    await refreshWord();
    if (scroll) scrollToDetail();
  }),
  next: () => actions.review(neighbour(1)),
  previous: () => actions.review(neighbour(-1)),
  set: guarded(async (word, entry) => {
    setEntries([[word, entry]]);
    await lexiconChanged();
  }),
  accept: guarded(async () => {
    const item = reviewed(view.word);
    const { key, entry } = item?.entry ? { key: item.word, entry: item.entry } : (await currentDetail()) ?? {};
    if (key) await settle(key, lexicon().has(key) ? undefined : entry);
  }),
  use: guarded(async (rank) => {
    const { key, alternatives } = (await currentDetail()) ?? {};
    if (alternatives?.[rank]) await settle(key, alternatives[rank].entry);
  }),
  undo: guarded(async () => {
    const words = undo();
    if (words.length === 1) selectInReview(words[0]);
    await lexiconChanged();
  }),
  edit: guarded(async () => (await currentDetail()) && $("entry").focus()),
};

const listen = guarded(async (fields) => {
  const audio = new Audio(URL.createObjectURL(await (await ask("speech", fields)).blob()));
  audio.onended = () => URL.revokeObjectURL(audio.src);
  await audio.play();
});

async function readFile() {
  let answer;
  try {
    answer = await upload("file", view.source, { layout: view.layout, column: view.column });
  } catch (error) {
    clearResults(error);
    throw error;
  }
  $("text").value = answer.text;
  if (view.text !== $("text").value) openText($("text").value);
  showLayout(answer.recognised);
  await readText();
}

function onFile(button, input, load) {
  button.onclick = () => input.click();
  input.onchange = guarded(async () => {
    const [file] = input.files;
    input.value = "";
    if (file) await load(file);
  });
}

function forgetLayout() {
  view.layout = view.column = $("layout").value = $("column").value = "";
}

function forgetFile() {
  if (view.source) forgetLayout();
  view.source = undefined;
}

let typing;
$("text").oninput = () => {
  clearTimeout(typing);
  forgetFile();
  editText($("text").value);
  typing = setTimeout(guarded(readText), TYPING_PAUSE);
};
$("retry").onclick = guarded(() => {
  forgetFile();
  return readText();
});
onFile($("load"), $("file"), (file) => {
  view.source = file;
  forgetLayout();
  return readFile();
});
$("earlier").onchange = guarded(() => {
  const id = $("earlier").value;
  if (id === "forget") {
    if (confirm("Remove the earlier texts from this browser?")) forgetDraftsBut(currentDraft());
    return showDrafts(view.text);
  }
  view.source = undefined;
  forgetLayout();
  openText(($("text").value = draft(id)));
  return readText();
});
for (const name of ["layout", "column"]) {
  $(name).onchange = guarded(() => {
    view[name] = $(name).value.trim();
    return view.source ? readFile() : readText();
  });
}
for (const name of ["model", "notation", "nuktas", "after"]) {
  $(name).onchange = guarded(() => {
    if (name === "model") view.after = "";
    view[name] = $(name).value;
    writeView(true);
    return name === "after" ? refreshWord() : showAll();
  });
}
$("download").onclick = guarded(async () => {
  const { name, base64, notes } = await (await ask("lexicon", { ...textFields(), format: $("format").value })).json();
  save(name, Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  tell(notes.join("\n"), "note");
});
$("listen-text").onclick = () => {
  const selection = $("text").value.slice($("text").selectionStart, $("text").selectionEnd);
  listen(selection ? { text: selection } : textFields());
};

onFile($("load-mine"), $("lexicon-file"), async (file) => {
  const { entries, notes } = await upload("entries", file, { model: view.model });
  const known = lexicon();
  const replaced = entries.filter(([word]) => known.has(word)).length;
  // Together with the words already there, they may be more than the server takes.
  await ask("reading", { text: "", lexicon: Object.fromEntries([...known, ...entries]) });
  setEntries(entries);
  await lexiconChanged();
  const outcome = `Loaded ${counted(entries.length, "word")} from ${file.name}`;
  tell([outcome + (replaced ? `, replacing ${replaced} of yours.` : "."), ...notes].join("\n"), "note");
});
$("download-mine").onclick = () => save("my-lexicon.tsv", lexiconFile());
$("clear-mine").onclick = guarded(async () => {
  if (!confirm(`Remove all ${counted(lexicon().size, "word")} from your lexicon?`)) return;
  setEntries([...lexicon().keys()].map((word) => [word, undefined]));
  await lexiconChanged();
});
$("undo").onclick = actions.undo;

$("accept").onclick = actions.accept;
$("next").onclick = actions.next;
$("reset").onclick = () => actions.set(detail.key, undefined);
$("listen-word").onclick = () => listen({ text: view.word });
$("respell").onsubmit = async (event) => {
  event.preventDefault();
  const { key } = detail;
  const entry = $("entry").value.trim();
  try {
    await ask("reading", { text: "", lexicon: { [key]: entry } });
  } catch (error) {
    $("entry-fault").textContent = error.message;
    return;
  }
  $("entry").value = $("entry-fault").textContent = "";
  $("detail").focus({ preventScroll: true });
  await actions.set(key, entry);
};
$("idle").onchange = () => $("steps").classList.toggle("all", $("idle").checked);

$("spell").onsubmit = guarded(async (event) => {
  event.preventDefault();
  $("spellings").replaceChildren();
  const { spellings } = await (await ask("spellings", { ipa: $("ipa").value })).json();
  const found = spellings.map((word) => element("button", { lang: "hi", onclick: () => actions.choose(word) }, word));
  $("spellings").replaceChildren(...(found.length ? found : ["No spelling sounds like that."]));
});

// A Hindi keyboard layout has no Latin letters, and then a key goes by its place.
const KEYS = { n: actions.next, j: actions.next, p: actions.previous, k: actions.previous, a: actions.accept, e: actions.edit, u: actions.undo };
onkeydown = (event) => {
  if (event.target.matches("textarea, select, input:not([type=checkbox])")) {
    if (event.key === "Escape") event.target.blur();
    return;
  }
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = (/^[a-z0-9]$/i.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "")).toLowerCase();
  const action = /^[1-6]$/.test(key) ? () => actions.use(key - 1) : KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
};
onpopstate = guarded(showAddress);
onstorage = guarded(lexiconChanged);
connectWords(actions.choose);
connectReview(actions);

guarded(async () => {
  const [options] = await Promise.all([fetchOptions(), loadDrafts()]);
  $("model").append(...options.models.map(({ name, summary }) => Object.assign(new Option(name), { title: summary })));
  $("notation").append(...options.notations.map((name) => new Option(name)));
  $("format").append(...options.formats.map((name) => new Option(name)));
  $("layout").append(...options.layouts.map((name) => new Option(name)));
  for (const button of document.querySelectorAll(".speech")) button.hidden = !options.speech;
  await showAddress();
})();
