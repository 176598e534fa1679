// Finds the records that have a key or an identifier, however it is typed.

/** The ranks of a match. A higher rank is more certain. */
export const [NEARLY, FORMER, CURRENT, KEY] = [1, 2, 3, 4];

const MAX_LENGTH = 2000;
const PLAIN = /^[\w[\]-]*$/;
const SIXTEEN_DIGITS = /^(\d{4}[ -]?){3}\d{3}[\dx]$/;

/** Returns the form that all spellings of one identifier share. */
function canonical(typed) {
  const text = PLAIN.test(typed) ? typed.toLowerCase() : normalizeTyped(typed).replace(/^https?:\/\/(www\.)?|\/$/g, "");
  return SIXTEEN_DIGITS.test(text) ? text.replace(/[ -]/g, "") : text;
}

function normalizeTyped(typed) {
  const caseless = typed.normalize("NFKC").toUpperCase().toLowerCase();
  return caseless
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

const unpunctuated = (text) => text.replace(/[\s!-/:-@[-`{-~]+/g, "");

/** Returns the whole text, and the text split wherever a prefix may end: "ISIL ", "doi:", "https://ror.org/". */
function prefixSplitsOf(typed) {
  const text = normalizeTyped(typed.slice(0, MAX_LENGTH));
  const cuts = [...text.matchAll(/[ :/=]+|(?=\[)/g)].slice(0, 12).map((cut) => cut.index + cut[0].length);
  return [0, ...cuts].map((at) => ({ prefix: text.slice(0, at), value: canonical(text.slice(at)) }));
}

/** A prefix must name the authority, alone or within a URL. A key may have the prefix of an OAI identifier. */
function isPrefixOf(prefix, { authority, rank }) {
  if (!prefix) return true;
  if (rank === KEY) return /^oai:[^:]+:$/.test(prefix);
  const name = normalizeTyped(authority);
  return (
    Boolean(name) && (/^\S+[:/=]$/.test(prefix) ? prefix.includes(name) : unpunctuated(prefix) === unpunctuated(name))
  );
}

export class Identifiers {
  #byLetters = new Map();

  /** `file` is identifiers.json. The retired records are numbered after the others. */
  constructor(file) {
    this.file = file;
    file.slugs.forEach((_, record) => {
      this.#add({ record, rank: KEY, authority: "", value: this.keyOf(record) });
      for (const identifier of this.of(record)) this.#add(identifier);
    });
  }

  #add(identifier) {
    const letters = unpunctuated(canonical(identifier.value));
    const known = this.#byLetters.get(letters);
    if (known) known.push(identifier);
    else this.#byLetters.set(letters, [identifier]);
  }

  keyOf(record) {
    return this.file.keys[record] || this.file.slugs[record];
  }

  classOf(record) {
    return this.file.classes.values[this.file.classes.rows[record][0]];
  }

  /** Returns the record's address relative to the root of the site. */
  pathOf(record) {
    return `${this.file.folders[this.classOf(record)]}/${this.file.slugs[record]}/`;
  }

  isRetired(record) {
    return record >= this.file.identifiers.length;
  }

  /** Returns a record's identifiers. The first is the one to cite. */
  of(record) {
    const { identifiers, schemes } = this.file;
    return (identifiers[record] ?? []).map((value, n) => {
      const scheme = schemes.values[schemes.rows[record][n]];
      return { record, rank: scheme[0] === "+" ? CURRENT : FORMER, authority: scheme.slice(1), value };
    });
  }

  /** Returns all matches, best first. A `NEARLY` match differs in punctuation, so it may be another record's. */
  named(typed) {
    const found = prefixSplitsOf(typed).flatMap(({ prefix, value }) =>
      ((value && this.#byLetters.get(unpunctuated(value))) || [])
        .filter((identifier) => isPrefixOf(prefix, identifier))
        .map((identifier) => (canonical(identifier.value) === value ? identifier : { ...identifier, rank: NEARLY })),
    );
    return found.sort((a, b) => b.rank - a.rank);
  }

  /** Returns the matching record if it is unambiguous, and all the candidates. */
  resolve(typed) {
    const found = this.named(typed);
    // The key of a retired record must not hide an identifier that another record has taken over.
    const live = found.filter(({ record, rank }) => rank > NEARLY && !this.isRetired(record));
    const sure = live.length ? live : found.filter(({ rank }) => rank > NEARLY);
    const best = sure.filter(({ rank }) => rank === sure[0].rank);
    const asTyped = best.filter(({ value }) => typed.trim().endsWith(value));
    const meant = recordsOf(asTyped.length ? asTyped : best);
    return {
      record: meant.length === 1 ? meant[0] : null,
      choices: recordsOf(sure.length ? best : found),
      isNear: !sure.length,
    };
  }
}

const recordsOf = (identifiers) => [...new Set(identifiers.map(({ record }) => record))];

/** Formats an identifier as `ISIL DE-1`. A URI or a local code has no prefix. */
export const shown = ({ authority, value }) => (authority && authority !== "URI" ? `${authority} ${value}` : value);
