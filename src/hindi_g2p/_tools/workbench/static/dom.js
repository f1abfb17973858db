export const $ = (id) => document.getElementById(id);

/** Strings become text nodes, so nothing that a user types is ever read as markup. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child != null));
  return node;
}

export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** Scrolls the box alone, where scrollIntoView would move the page too. */
export function reveal(box, node) {
  const outer = box.getBoundingClientRect();
  const inner = node.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
}

/** Pairs of a symbol and its meaning. */
export function showKey(node, key) {
  node.replaceChildren(...key.map(([symbol, meaning]) => element("span", {}, element("b", {}, symbol), ` ${meaning}`)));
}
