// Converts a typed query to the words to search for.

import { BETWEEN, fold, isUnspaced } from "./folding.js";

const MAX_WORDS = 40;
const MAX_QUERY_LENGTH = 400;
const MIN_LENGTH_INSIDE = 3;
const MIN_LENGTH_FOR_TYPO = 5;
const MIN_LONG_WORD = 8;
const MAX_LENGTH_FOR_TYPO = 60;

export const foldQuery = (typed) => fold(typed.slice(0, MAX_QUERY_LENGTH).replaceAll(BETWEEN, " "));

function wordOf(text, unspaced) {
  const hasDigit = /\d/.test(text);
  const length = text.length + (isUnspaced(text) ? 1 : 0);
  return {
    text,
    mayBeInside: unspaced || text.length >= MIN_LENGTH_INSIDE,
    mayHaveSlip: !hasDigit && length >= MIN_LENGTH_FOR_TYPO && length <= MAX_LENGTH_FOR_TYPO,
    isLong: length >= MIN_LONG_WORD,
    // A short word with a typo matches inside other words by chance. But folding may have removed an e or a u.
    maySlipInside: unspaced || length >= MIN_LONG_WORD || /^[eu]/.test(text),
    isSmall: !hasDigit && !unspaced && text.length <= 3,
  };
}

function wordsIn(pieces) {
  const words = new Map();
  for (const piece of pieces) {
    for (const text of foldQuery(piece).split(" ")) if (text) words.set(text, wordOf(text, isUnspaced(piece)));
  }
  return [...words.values()].slice(0, MAX_WORDS);
}

const piecesOf = (typed) => typed.slice(0, MAX_QUERY_LENGTH).split(/\s+/);

export const wordsOf = (typed) => wordsIn(piecesOf(typed));

let segmenter;

/** Like wordsOf, but splits 札幌中央図書館 into 札幌, 中央 and 図書館 if the browser supports it. */
export function segmentsOf(typed) {
  if (!Intl.Segmenter || !isUnspaced(typed)) return wordsOf(typed);
  segmenter ??= new Intl.Segmenter("ja", { granularity: "word" });
  const cut = (piece) => (isUnspaced(piece) ? [...segmenter.segment(piece)].map(({ segment }) => segment) : piece);
  return wordsIn(piecesOf(typed).flatMap(cut));
}
