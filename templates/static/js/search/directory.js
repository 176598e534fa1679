// Searches and describes records in one language. The files come from repertory/publish/pages/search/index.py.

import { narrow } from "./facets.js";
import { Field } from "./field.js";
import { fold } from "./folding.js";
import { CURRENT, FORMER, Identifiers, KEY, shown } from "./identifiers.js";
import { unvoiced } from "./kana.js";
import { segmentsOf } from "./query.js";
import { firstOf, Ranking } from "./ranking.js";

// With equal scores, an open library ranks above a closed one, and above a service that is named after it.
const PENALTIES = { inactive: 0.75, service: 0.5 };
const OTHER_SCRIPT = /(?!\p{sc=Latin})\p{L}/u;

const withUnvoiced = (texts) => [...new Set([...texts, ...texts.map(unvoiced)])];
const firstIn = ({ values, rows }, record) => values[rows[record][0]];

const languageOf = (country) => new Intl.Locale("und", { region: country }).maximize().language;

/** A country's name in English, in its own main language and in the reader's, as far as the browser knows them. */
function countryNames(code) {
  return ["en", languageOf(code), undefined].map((language) =>
    new Intl.DisplayNames(language, { type: "region" }).of(code),
  );
}

export class Directory {
  #position;
  #namings;
  #penalties;
  #segmented = { query: "", words: [] };

  constructor(identifiers, index, language) {
    const languages = Object.keys(index.languages);
    this.#position = Math.max(0, languages.indexOf(language));
    Object.assign(this, index.languages[languages[this.#position]]);
    const splitNaming = (naming) => naming.split(";").map((half) => half.split(" "));
    this.#namings = { rows: index.namings.rows, values: index.namings.values.map(splitNaming) };
    this.identifiers = new Identifiers(identifiers);
    this.index = index;
    this.size = index.names.length;
    this.tables = { ...index.facets, class: identifiers.classes };
    this.compare = new Intl.Collator(language, { numeric: true }).compare;
    this.number = new Intl.NumberFormat(language).format;
    this.titles = index.names.map((names, record) => names[this.#titlePosition(record)]);
    const penalty = (record) =>
      (this.#state(record) ? PENALTIES.inactive : 0) + (PENALTIES[this.identifiers.classOf(record)] ?? 0);
    this.#penalties = index.names.map((_, record) => penalty(record));
    this.ranking = new Ranking(this.#fields(), index.parents, this.identifiers);
  }

  #fields() {
    const { names, cities, districts, typed_regions: regions } = this.index;
    const ofPlaces = ({ values, rows }) =>
      Field.ofTable(
        values.map((place) => withUnvoiced([place])),
        rows,
      );
    const ofFacet = (facet) => {
      const { values, rows } = this.tables[facet];
      return Field.ofTable(
        values.map((value, n) => this.#spellings(facet, value, n)),
        rows,
      );
    };
    return [
      ["name", Field.ofRows(names.map((all, record) => withUnvoiced([this.titles[record], ...all])))],
      ["city", ofPlaces(cities)],
      ["identifier", Field.ofRows(names.map((_, record) => this.identifiers.of(record).map(shown)))],
      ...[districts, regions].map((places) => ["area", ofPlaces(places)]),
      ...["region", "country"].map((facet) => ["area", ofFacet(facet)]),
      ...["subject", "type"].map((facet) => ["topic", ofFacet(facet)]),
    ];
  }

  /** A value is found by its name in any of the site's languages. */
  #spellings(facet, value, n) {
    const labels = Object.values(this.index.languages).map(({ labels }) => labels[facet]?.[n] ?? value);
    return facet === "country" ? [...labels, ...countryNames(value)] : facet === "type" ? [...labels, value] : labels;
  }

  addDetails({ details, first }) {
    this.ranking.addDetails(details, first);
  }

  /** Returns the label of each of a facet's values. */
  labelsOf(facet) {
    return this.labels[facet] ?? this.tables[facet].values;
  }

  /** `among(record)` may leave records out before they are counted. */
  search({ query, chosen = {} }, among = null) {
    const { scores, isApproximate } = this.ranking.scores(query);
    const [found, others] = [[], []];
    for (let record = 0; record < this.size; record++) {
      if (!scores[record]) continue;
      (!among || among(record) ? found : others).push(record);
      scores[record] -= this.#penalties[record];
    }
    const { passed, countsOf } = narrow(found, this.tables, chosen);
    const alphabetical = (a, b) => (a === b ? 0 : this.compare(a, b));
    const order = (a, b) =>
      scores[b] - scores[a] ||
      alphabetical(this.titles[a], this.titles[b]) ||
      alphabetical(this.#city(a), this.#city(b)) ||
      a - b;
    const first = (count, records = passed) => firstOf(records, count, order);
    return {
      records: passed,
      isApproximate,
      countsOf,
      first,
      leftOut: narrow(others, this.tables, chosen).passed.length,
    };
  }

  /** A result shows enough to distinguish records of the same name, and the name or identifier that matched. */
  entry(record, query = "") {
    const parent = this.index.parents[record];
    const identifier = this.#identifier(record, query);
    return {
      path: this.identifiers.pathOf(record),
      title: this.#name(record),
      otherName: this.#otherName(record, query),
      parent: parent < 0 ? null : this.#name(parent),
      place: this.#place(record),
      kinds: this.#kinds(record),
      identifier: identifier && shown(identifier),
      isFormer: identifier?.rank === FORMER,
      isActive: !this.#state(record),
      state: this.#state(record),
    };
  }

  #titlePosition(record) {
    return +firstIn(this.#namings, record)[1][this.#position];
  }

  #name(record, position = this.#titlePosition(record)) {
    return { text: this.index.names[record][position], language: firstIn(this.#namings, record)[0][position] };
  }

  /** Returns why a record cannot be visited, or undefined if both the record and its owner are active. */
  #state(record) {
    const { values, rows } = this.tables.active;
    return rows[record].map((number) => values[number]).find((state) => state !== "true");
  }

  #city(record) {
    return firstIn(this.index.cities, record) ?? "";
  }

  #label(facet, record) {
    return this.labelsOf(facet)[this.tables[facet].rows[record][0]];
  }

  #place(record) {
    const code = firstIn(this.tables.country, record);
    const typed = [firstIn(this.index.districts, record), this.#city(record)];
    const named = [
      this.#label("region", record),
      this.tables.country.values.length > 1 && this.#label("country", record),
    ];
    const isLocal = (text) => code && typed.includes(text) && OTHER_SCRIPT.test(text);
    return [...new Set([...typed, ...named])]
      .filter(Boolean)
      .map((text) => ({ text, language: isLocal(text) && languageOf(code) }));
  }

  /** "Group" is left out as uninformative. So is a party's class, which a type like "Public library" implies. */
  #kinds(record) {
    const { values, rows } = this.tables.type;
    const types = rows[record].filter((n) => values[n] !== "group").map((n) => this.labels.type[n]);
    const isParty = this.identifiers.classOf(record) === "party";
    return [...new Set(isParty ? types : [this.#label("class", record), ...types])].slice(0, 2);
  }

  #otherName(record, query) {
    const names = this.index.names[record];
    if (names.length === 1) return null;
    if (this.#segmented.query !== query) this.#segmented = { query, words: segmentsOf(query) };
    const { words } = this.#segmented;
    const hits = names.map(fold).map((name) => words.filter(({ text }) => name.includes(text)).length);
    const best = hits.indexOf(Math.max(...hits));
    return hits[best] > hits[this.#titlePosition(record)] ? this.#name(record, best) : null;
  }

  #identifier(record, query) {
    const asked = this.identifiers.named(query).find((each) => each.record === record && each.rank !== KEY);
    const own = this.identifiers.of(record);
    return own.find(({ value }) => value === asked?.value) ?? own.find(({ rank }) => rank === CURRENT);
  }
}
