import { showDerivation } from "./derivation.js";
import { $, element } from "./dom.js";
import { showLattice } from "./lattice.js";

const CAPTIONS = { schwa: "schwa", nukta: "nukta", "nasal vowel": "nasal V", "nasal consonant": "nasal C" };

/** `token` is the place in the text where the word was chosen, if it was. */
export function showDetail(word, token, actions) {
  const focused = $("detail").contains(document.activeElement) && document.activeElement;
  $("origin").replaceChildren(...origin(word, token, actions));
  $("letters").replaceChildren(...word.letters.map((each, index) => letter(each, index, (entry) => actions.set(word.key, entry))));
  $("pronunciation").textContent = word.pronunciation;
  $("reset").hidden = !word.listed;
  $("alternatives").replaceChildren(...word.alternatives.map((each, index) => alternative(word, each, index, actions)));
  $("models").replaceChildren(...word.models.map((each) => model(word, each)));
  $("detail").hidden = false;
  showLattice(word);
  showDerivation(word.derivation);
  if (focused && (!focused.isConnected || focused.hidden)) {
    ((focused.id && !focused.hidden && $(focused.id)) || $("detail")).focus({ preventScroll: true });
  }
}

function origin(word, token, actions) {
  const parts = token?.parts ?? [];
  if (parts.length > 1) {
    const link = (part) => element("button", { className: "link", lang: "hi", ariaPressed: String(part === word.key), onclick: () => actions.choose(part, token) }, part);
    return [element("b", {}, token.text), " is read as ", ...parts.flatMap((part) => [link(part), " "])];
  }
  if (token?.by_context && !word.listed) {
    return ["In this text, ", element("b", {}, token.text), ` is read as ${token.spoken}. On its own it is read as below.`];
  }
  if (token?.repairs.length) return [element("b", { lang: "hi" }, token.text), ` was repaired: ${token.repairs.join("; ")}`];
  return word.origin ? [element("b", {}, word.key), ` ${word.origin}`] : [];
}

function letter({ text, schwa, switches }, index, set) {
  const buttons = switches.map(({ name, letter: owner, on, entry }, place) => element(
    "button",
    {
      id: `letter-${index}-${place}`,
      className: `switch ${name.replace(" ", "-")}`,
      lang: "en",
      ariaPressed: String(on),
      ariaLabel: `${name} of ${owner}`,
      title: `Turn the ${name} of ${owner} ${on ? "off" : "on"}`,
      onclick: () => set(entry),
    },
    CAPTIONS[name],
  ));
  // The letter itself works its first switch, or where a nasal has two readings, takes the other.
  const twoReadings = switches.some(({ name }) => name === "nasal consonant");
  const main = buttons[twoReadings ? switches.findIndex(({ name, on }) => name.startsWith("nasal") && !on) : 0];
  const face = element("button", { id: `letter-${index}`, className: "face", tabIndex: -1, disabled: !main, title: main?.title ?? "", onclick: main?.onclick }, text);
  return element("div", { className: `letter ${schwa ?? ""}` }, face, ...buttons);
}

function alternative(word, { pronunciation, respelling, entry, probability, cost }, index, actions) {
  const percent = probability < 0.001 ? "<0.1%" : `${(100 * probability).toFixed(1)}%`;
  const use = element("button", { ariaLabel: `Use ${pronunciation}`, onclick: () => actions.set(word.key, entry) }, "Use");
  return element(
    "tr", {},
    element("td", { className: "rank" }, element("kbd", {}, String(index + 1))),
    element("td", { className: "phones" }, pronunciation, respelling && element("small", { lang: "hi" }, ` ${respelling}`)),
    element("td", { className: "share" }, element("progress", { value: probability, ariaHidden: "true" }), percent),
    element("td", { className: "number" }, cost.toFixed(2)),
    element("td", { className: "number" }, sounds(pronunciation) === sounds(word.pronunciation) ? element("small", {}, "in use") : use),
  );
}

const sounds = (text) => text.replace(/[.ˈ]/g, "");

function model(word, { name, pronunciation }) {
  return element(
    "tr", { className: pronunciation && sounds(pronunciation) === sounds(word.pronunciation) ? "" : "differs" },
    element("th", { scope: "row" }, name),
    element("td", { className: "phones" }, pronunciation ?? "–"),
  );
}
