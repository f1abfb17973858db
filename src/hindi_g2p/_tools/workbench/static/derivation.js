import { $, element, showKey } from "./dom.js";

export function showDerivation({ word, rows, pronunciation, total, contest, key }) {
  const unmarked = (text) => [{ text, before: null }];
  $("steps").replaceChildren(
    step({ title: "Written", form: unmarked(word) }),
    ...rows.map((row) => step(row, row.idle ? "idle" : "")),
    step({ title: "Result and total cost", form: unmarked(pronunciation), cost: total }, "total"),
  );
  $("contest").hidden = !contest;
  if (contest) showContest(contest);
  showKey($("derivation-key"), key);
}

function step({ rule, title, summary, form, notes = [], cost = "" }, kind = "") {
  const name = element("b", { title: rule ? `${rule}, in the grammars` : "" }, title);
  return element(
    "div", { className: `step ${kind}`, role: "row" },
    element("div", { role: "rowheader" }, name, summary ? element("small", {}, summary) : null),
    element("div", { className: "phones", role: "cell" }, ...form.flatMap(piece), ...notes.map((note) => element("small", {}, note))),
    element("div", { className: "number", role: "cell" }, cost),
  );
}

function piece({ text, before }) {
  if (before === null) return [text];
  return [before && element("del", {}, before), text && element("mark", {}, text)].filter(Boolean);
}

function showContest({ runner_up, reasons, rest, margin }) {
  const row = (cost, className, ...cells) => element("tr", { className }, ...cells, element("td", { className: "number" }, cost));
  const pattern = (text) => element("td", { className: "phones" }, text);
  const label = (text) => element("th", { scope: "row", colSpan: 2 }, text);
  $("runner-up").textContent = runner_up;
  $("reasons").replaceChildren(
    ...reasons.map(({ chosen, rival, advantage }) => row(advantage, "", pattern(chosen), pattern(rival))),
    ...rest.map(([name, cost]) => row(cost, "", label(name))),
    row(margin, "total", label("In all")),
  );
}
