// Creates DOM elements. A string among the children is always treated as text, never as markup.

export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.filter(Boolean));
  return made;
}

/** Fills in each `{name}` in a message. Numbers are formatted for the page's language. */
export const filled = (words, values) =>
  words.replace(/\{(\w+)\}/g, (whole, name) => values[name]?.toLocaleString(document.documentElement.lang) ?? whole);
