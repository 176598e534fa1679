// Reads the translated words that a page gives to its scripts.

export const wordsIn = (...ids) =>
  Object.assign({}, ...ids.map((id) => JSON.parse(document.getElementById(id)?.textContent ?? "{}")));
