// A field joins many folded texts into one string, which is scanned for each word. A scan finds a word inside a
// compound or a Japanese name as easily as at a word's start, and needs no index to be built or sent.

import { BETWEEN, fold } from "./folding.js";

/** The grades of a match between a word and a text, from worst to best. */
const [TYPO, INSIDE, START, WHOLE] = [1, 2, 3, 4];

const isEdge = (code) => !(code > 32);

export class Field {
  /** `pairs` is a flat list that alternates a record's number and the number of one of its texts. */
  constructor(texts, pairs) {
    this.text = BETWEEN + fold(texts.join(BETWEEN)) + BETWEEN;
    this.pairs = Int32Array.from(pairs);
    this.starts = new Int32Array(texts.length + 1);
    for (let n = 0, at = 0; n <= texts.length; n++) this.starts[n] = at = this.text.indexOf(BETWEEN, at) + 1;
  }

  /** Makes a field from each record's own texts. */
  static ofRows(rows) {
    const [texts, pairs] = [[], []];
    rows.forEach((row, n) => row.forEach((text) => pairs.push(n, texts.push(text) - 1)));
    return new Field(texts, pairs);
  }

  /** Takes a long text for each record from `first` on. A word that repeats is folded and scanned only once. */
  static ofProse(texts, first) {
    const [numbers, pairs] = [new Map(), []];
    texts.forEach((text, n) => {
      for (const word of text.split(/\s+/)) {
        let number = numbers.get(word);
        if (number === undefined) numbers.set(word, (number = numbers.size));
        pairs.push(first + n, number);
      }
    });
    return new Field([...numbers.keys()], pairs);
  }

  /** Takes the spellings of values that records share, and the numbers of each record's values. */
  static ofTable(spellings, rows) {
    const texts = [];
    const numbers = spellings.map((each) => [...new Set(each)].map((text) => texts.push(text) - 1));
    const pairs = [];
    rows.forEach((row, record) => row.forEach((value) => numbers[value].forEach((n) => pairs.push(record, n))));
    return new Field(texts, pairs);
  }

  get size() {
    return this.starts.length - 1;
  }

  lengthOf(n) {
    return this.starts[n + 1] - this.starts[n] - 1;
  }

  /** Calls `visit(text's number, position)` at each occurrence. If it returns true, the rest of the text is skipped. */
  #each(string, visit) {
    const { text, starts } = this;
    for (let n = 0, at = text.indexOf(string); at >= 0;) {
      while (starts[n + 1] <= at) n++;
      at = text.indexOf(string, visit(n, at) ? starts[n + 1] : at + string.length);
    }
  }

  /** Returns the grade of each text, and how many of its characters the word covers. */
  scan({ text: word, mayBeInside }, measures) {
    const grades = new Uint8Array(this.size);
    const covered = measures ? new Uint16Array(this.size) : null;
    this.#each(word, (n, at) => {
      const begins = isEdge(this.text.charCodeAt(at - 1));
      if (!begins && !mayBeInside) return false;
      const ends = isEdge(this.text.charCodeAt(at + word.length));
      const grade = !begins ? INSIDE : ends ? WHOLE : START;
      if (covered && grade > grades[n]) covered[n] = word.length + (grade === WHOLE);
      else if (covered && grade === WHOLE) covered[n] += word.length + 1;
      grades[n] = Math.max(grades[n], grade);
      return !covered && grade === WHOLE;
    });
    return { grades, covered };
  }

  /** Adds the texts that match with one typo. One half of the word must be intact, so it looks for each half. */
  forgive({ text: word, maySlipInside }, { grades, covered }) {
    const middle = word.length >> 1;
    const typoPattern = typoPatternOf(word);
    const tryAt = (n, at) => {
      typoPattern.lastIndex = at;
      const mayBegin = at >= this.starts[n] && (maySlipInside || isEdge(this.text.charCodeAt(at - 1)));
      if (grades[n] || !mayBegin || !typoPattern.test(this.text)) return grades[n] > 0;
      if (covered) covered[n] = word.length;
      return (grades[n] = TYPO);
    };
    this.#each(word.slice(0, middle), tryAt);
    this.#each(word.slice(middle + 1), (n, at) => [0, 1, 2].some((back) => tryAt(n, at - middle - back)));
  }

  /** The records that have exactly this folded text. */
  holdersOf(folded) {
    const isIt = new Uint8Array(this.size);
    this.#each(folded + BETWEEN, (n, at) => (isIt[n] = at === this.starts[n]));
    const holders = [];
    for (let p = 0; p < this.pairs.length; p += 2) if (isIt[this.pairs[p + 1]]) holders.push(this.pairs[p]);
    return holders;
  }
}

/** Matches the word with a letter missing, extra, wrong or swapped with the next. A folded word needs no escaping. */
function typoPatternOf(word) {
  const forms = [];
  for (let n = 0; n < word.length; n++) {
    const [before, letter, after] = [word.slice(0, n), word[n], word.slice(n + 1)];
    forms.push(`${before}[^\\0 ]?${after}`);
    if (n) forms.push(`${before}[^\\0]${letter}${after}`);
    if (after) forms.push(before + after[0] + letter + after.slice(1));
  }
  return new RegExp(forms.join("|"), "y");
}
