// Shows results as list items, and lets the arrow keys move among them.

import { element, filled } from "../dom.js";

const isolated = (text, lang) => text && element("bdi", lang ? { lang } : {}, text);
const named = (name) => name && isolated(name.text, name.language);
const joined = (parts, between) => parts.filter(Boolean).flatMap((part, n) => [n && between, part]);
const line = (...parts) => parts.some(Boolean) && element("small", {}, ...joined(parts, " · "));

function item(entry, words, home) {
  const { path, title, otherName, parent, place, kinds, identifier, isFormer, isActive, state } = entry;
  return element(
    "li",
    { className: "result" },
    element("a", { href: home + path, lang: title.language, dir: "auto" }, title.text),
    !isActive && " ",
    !isActive && element("span", { className: "badge warn" }, words.states[state] ?? words.inactive),
    line(named(otherName)),
    line(place.length && element("b", {}, ...joined(place.map(named), ", ")), named(parent)),
    line(kinds.join(", "), isolated(isFormer ? filled(words.formerly, { identifier }) : identifier)),
  );
}

const drawn = new WeakMap();

/** Whether a part of the page has something new to show. Most keystrokes late in a word change nothing. */
export function isNewFor(part, content) {
  const [before, now] = [drawn.get(part), JSON.stringify(content)];
  drawn.set(part, now);
  return now !== before;
}

/** The keyboard focus stays on the same result, or moves to the result that replaces it. */
export function showResults(list, directory, records, query, home) {
  const entries = records.map((record) => directory.entry(record, query));
  if (!isNewFor(list, entries)) return;
  const position = linksIn(list).indexOf(document.activeElement);
  const was = document.activeElement?.href;
  list.replaceChildren(...entries.map((entry) => item(entry, directory.words, home)));
  const links = linksIn(list);
  if (position >= 0) (links.find((link) => link.href === was) ?? links[position] ?? links[0])?.focus();
}

export function summaryOf({ words }, { records, isApproximate }) {
  return filled(!records.length ? words.none : isApproximate ? words.approximate : words.count, {
    count: records.length,
  });
}

const linksIn = (container) => [...container.querySelectorAll("a")];

/** The down and up arrows move from the search box through the links, and Escape returns to the box. */
export function followArrows(input, container) {
  const move = (event) => {
    if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    const stops = [input, ...linksIn(container).filter((link) => link.offsetParent)];
    const at = stops.indexOf(event.target);
    const next = { ArrowDown: stops[at + 1], ArrowUp: stops[at - 1], Escape: at > 0 && input }[event.key];
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  input.addEventListener("keydown", move);
  container.addEventListener("keydown", move);
}
