// Scores each record against a query. A score of 0 means no match.

import { Field } from "./field.js";
import { foldQuery, segmentsOf, wordsOf } from "./query.js";

// The weight of a word in each field. A town is nearly equal to a name: thousands of libraries differ only by town.
const WEIGHTS = { name: 1, city: 0.99, identifier: 0.9, area: 0.7, topic: 0.6, parent: 0.45, detail: 0.35 };
// The weight of each grade: no match, with a typo, inside a word, at its start, the whole word.
const GRADES = [0, 0.4, 0.65, 0.8, 1];
// If two records have all the words, the one with less other text in its name, then in its town, ranks higher.
const COVERAGE = { name: 4, city: 2 };
// A name that the result does not show, such as a former one, counts for a little less.
const LATER_TEXT = 0.85;
const [AS_TYPED, ALL_WORDS, STRICT_MATCH, EXACT_NAME, EXACT_IDENTIFIER] = [4, 10, 20, 100, 200];
const FEW = 3;
const CACHE_SIZE = 60;

export class Ranking {
  #matches = new Map();

  /** `fields` is a list of [kind, Field]; `parents` has the number of each record's parent or holder, or -1. */
  constructor(fields, parents, identifiers) {
    Object.assign(this, { fields, parents, identifiers, size: parents.length });
  }

  addDetails(texts, first) {
    this.fields.push(["detail", Field.ofProse(texts, first)]);
    this.#matches.clear();
  }

  /** `isApproximate` is true if no record has the words exactly as they were typed. */
  scores(typed) {
    const words = wordsOf(typed);
    if (!typed.trim()) return { scores: new Float32Array(this.size).fill(ALL_WORDS), isApproximate: false };
    const scores = this.#withAll(
      words.map((word) => this.#match(word, false)),
      STRICT_MATCH,
    );
    const isExact = this.#raiseExact(typed, scores);
    const found = countOf(scores);
    if (found < FEW && !isExact) this.#addLooseMatches(typed, words, scores);
    return { scores, isApproximate: !found };
  }

  #raiseExact(typed, scores) {
    const folded = foldQuery(typed);
    const named = new Set(folded ? this.fields.find(([kind]) => kind === "name")[1].holdersOf(folded) : []);
    for (const record of named) scores[record] += EXACT_NAME;
    const identified = this.identifiers.named(typed).filter(({ record }) => record < this.size);
    for (const { record, rank } of identified) {
      // A key is often an ordinary word, such as a town's name, so it ranks below a record with exactly that name.
      const bonus = named.size && !named.has(record) && !/\d/.test(typed) ? EXACT_NAME / 2 : EXACT_IDENTIFIER * rank;
      scores[record] = Math.max(scores[record], bonus + (scores[record] % EXACT_IDENTIFIER));
    }
    return named.size + identified.length > 0;
  }

  /** Tries looser matches until one finds something: a typo, words without spaces, then an extra word. */
  #addLooseMatches(typed, words, scores) {
    const isEmpty = !countOf(scores);
    const loosely = words.map((word) => this.#match(word, word.mayHaveSlip && (isEmpty || word.isLong)));
    const spare = isEmpty && words.length > 2 ? 1 + (words.length > 4) : 0;
    const isUninformative = ({ word, worth }) => word.isSmall || this.#isCommon(word, worth);
    const readings = [
      () => this.#withAll(loosely, 0, spare, ({ word }) => word.isSmall && word.text.length < 3),
      () =>
        this.#withAll(
          segmentsOf(typed).map((word) => this.#match(word, false)),
          0,
        ),
      () => this.#withAll(loosely, 0, spare, isUninformative),
    ];
    const add = (more) => {
      for (let record = 0; record < this.size; record++) scores[record] ||= more[record];
    };
    // If a common word such as the kind of library is wrong, prefer the town as typed to one that differs by a typo.
    if (spare) add(this.#withAll(words.map((word) => this.#match(word, false)), AS_TYPED, spare, isUninformative));
    for (const reading of readings) {
      add(reading());
      if (countOf(scores)) return;
    }
  }

  /** A record may lack up to `spare` uninformative words, such as "di" or "library". */
  #withAll(matches, bonus, spare = 0, isUninformative = null) {
    const scores = new Float32Array(this.size);
    if (!matches.length) return scores;
    const lacks = new Uint8Array(this.size);
    for (const match of matches) {
      const { worth } = match;
      const cost = spare && isUninformative(match) ? 1 : spare + 1;
      for (let record = 0; record < this.size; record++) {
        if (worth[record]) scores[record] += (ALL_WORDS * worth[record]) / matches.length;
        else lacks[record] += cost;
      }
    }
    for (let record = 0; record < this.size; record++) {
      scores[record] = lacks[record] > spare ? 0 : scores[record] + bonus;
    }
    for (const kind in COVERAGE) this.#addCoverage(kind, matches, scores);
    return scores;
  }

  #isCommon(word, worth) {
    return !/\d/.test(word.text) && countOf(worth) > Math.max(20, this.size / 50);
  }

  #addCoverage(kind, matches, scores) {
    const field = this.fields.find(([each]) => each === kind)[1];
    const covered = matches.map((match) => match.covered[kind]);
    const best = new Float32Array(this.size);
    for (let p = 0; p < field.pairs.length; p += 2) {
      const record = field.pairs[p];
      if (!scores[record]) continue;
      const text = field.pairs[p + 1];
      let sum = 0;
      for (const each of covered) sum += each[text];
      const share = Math.min(1, sum / (field.lengthOf(text) + 1));
      best[record] = Math.max(best[record], p && field.pairs[p - 2] === record ? share * LATER_TEXT : share);
    }
    for (let record = 0; record < this.size; record++) scores[record] += COVERAGE[kind] * best[record];
  }

  /** Matches are cached, because only the last word changes as someone types. */
  #match(word, withTypo) {
    const key = `${JSON.stringify(word)} ${withTypo}`;
    const match = this.#matches.get(key) ?? this.#scan(word, withTypo);
    this.#matches.delete(key);
    this.#matches.set(key, match);
    if (this.#matches.size > CACHE_SIZE) this.#matches.delete(this.#matches.keys().next().value);
    return match;
  }

  #scan(word, withTypo) {
    const match = { word, worth: new Float32Array(this.size), covered: {} };
    for (const [kind, field] of this.fields) {
      // In nearly every description, any one or two letters begin some word, and any three occur inside one.
      if (kind === "detail" && word.text.length < 3 && !word.mayBeInside) continue;
      const mayBeInside = word.mayBeInside && !(kind === "detail" && word.isSmall);
      const found = field.scan({ text: word.text, mayBeInside }, kind in COVERAGE);
      if (withTypo && kind !== "identifier" && (kind !== "detail" || word.isLong)) field.forgive(word, found);
      if (found.covered) match.covered[kind] = found.covered;
      credit(match.worth, field.pairs, found.grades, WEIGHTS[kind]);
      if (kind === "name") this.#creditParts(match.worth);
    }
    return match;
  }

  /** A branch or a collection is found by its parent's name too. Names are the first field to be scanned. */
  #creditParts(worth) {
    const own = worth.slice();
    for (let record = 0; record < this.size; record++) {
      const parent = this.parents[record];
      if (parent >= 0) worth[record] = Math.max(own[record], own[parent] * WEIGHTS.parent);
    }
  }
}

function credit(worth, pairs, grades, weight) {
  if (!countOf(grades)) return;
  for (let p = 0; p < pairs.length; p += 2) {
    const grade = grades[pairs[p + 1]];
    if (grade) worth[pairs[p]] = Math.max(worth[pairs[p]], weight * GRADES[grade]);
  }
}

function countOf(scores) {
  let count = 0;
  for (let record = 0; record < scores.length; record++) if (scores[record]) count++;
  return count;
}

/** Returns the first `count` items in sorted order, without sorting them all. */
export function firstOf(items, count, compare) {
  let [kept, bar] = [[], null];
  for (const item of items) {
    if (bar !== null && compare(item, bar) >= 0) continue;
    if (kept.push(item) < 2 * count) continue;
    kept = kept.sort(compare).slice(0, count);
    bar = kept.at(-1);
  }
  return kept.sort(compare).slice(0, count);
}
