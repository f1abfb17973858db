import { $, showKey } from "./dom.js";
import { view } from "./state.js";

// A drawing shrinks to fit, but no further than leaves its labels easy to read. Then it scrolls.
const SMALLEST_SCALE = 0.72;

let across, upright;

export function showLattice(word) {
  $("after").replaceChildren(new Option("the search", ""), ...word.rules.map((rule) => new Option(word.titles[rule], rule)));
  $("after").value = view.after;
  [across, upright] = [word.lattice, word.upright_lattice].map(drawing);
  showKey($("lattice-key"), word.lattice_key);
  fit();
}

function drawing(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  for (const title of svg.querySelectorAll("title")) title.remove();
  const width = svg.width.baseVal.value;
  Object.assign(svg.style, { width: "100%", maxWidth: `${width}px`, minWidth: `${SMALLEST_SCALE * width}px` });
  return { svg, width };
}

function fit() {
  if (!across) return;
  const fits = SMALLEST_SCALE * across.width <= $("lattice").clientWidth;
  const { svg } = fits || across.width <= upright.width ? across : upright;
  if (!svg.isSameNode($("lattice").firstChild)) $("lattice").replaceChildren(svg);
}

addEventListener("resize", fit);
