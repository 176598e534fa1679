// This is the only definition of when search treats two spellings as the same word. The build folds nothing: the index
// holds text as it was written, and both the index and the query are folded here.

import { romanized } from "./kana.js";

/** Separates texts that are folded together. A record cannot contain this character. */
export const BETWEEN = "\0";

// Letters that Unicode does not decompose, and forms of one letter that keyboards mix up.
const LETTERS = {
  ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ħ: "h", ı: "i", ŧ: "t", ŋ: "n", ə: "e",
  ς: "σ", ך: "כ", ם: "מ", ן: "נ", ף: "פ", ץ: "צ", ة: "ه", ى: "ي", ی: "ي", ک: "ك", ٱ: "ا",
};
const LETTER = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
// Accents, Hebrew and Arabic vowel points, and invisible characters. Indic and Thai vowel signs are letters, and stay.
const IGNORED =
  /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u0591-\u05bd\u05bf-\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670\u00ad\u02b9-\u02bf\u200b-\u200f\u2060\ufe00-\ufe0f]/g;
const POSSESSIVE = /['’]s\b/g;
const DOTTED_INITIAL = /\b([a-z])\.(?=[a-z]\b)/g;
const NO_LETTER = /[^\p{L}\p{N}\p{M}\0 ]+/gu;
// All spellings of a marked or long vowel fold to one vowel: ü ue, ø oe, å aa, ō ou oo.
const SPELT_OUT_VOWEL = /(a)[ae]+|(o)[oue]+|(u)[ue]+/g;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

/** Converts to lower case, removes accents, and writes kana in Latin letters. */
export function unaccented(text) {
  return romanized(text.replaceAll("´", "'").normalize("NFKC"))
    .normalize("NFKD")
    .toLowerCase()
    .replace(IGNORED, "")
    .replace(LETTER, (letter) => LETTERS[letter])
    .replace(ARABIC_DIGIT, (digit) => digit.charCodeAt(0) % 16)
    .replace(POSSESSIVE, "s");
}

/** Returns the words in the form in which they are compared, separated by single spaces. */
export function fold(text) {
  return unaccented(text)
    .replace(DOTTED_INITIAL, "$1")
    .replace(NO_LETTER, " ")
    .replace(SPELT_OUT_VOWEL, "$1$2$3")
    .replace(/ {2,}/g, " ")
    .replace(/ \0 ?|\0 /g, BETWEEN)
    .trim();
}

/** Whether the text is in a script without spaces between words, so that any part of it may be a word. */
export const isUnspaced = (text) => UNSPACED.test(text);
