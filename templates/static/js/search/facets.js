// Filters search results. A record must match every facet, and any one of the chosen values within a facet.

export const FACETS = ["class", "type", "country", "region", "subject", "language", "active"];

const SYNONYMS = { yes: "true", 1: "true", no: "false", 0: "false" };

/** Reads the query and the chosen values from a URL's query string. */
export function stateOf(search) {
  const parameters = new URLSearchParams(search);
  const chosen = Object.fromEntries(FACETS.map((facet) => [facet, parameters.getAll(facet).filter(Boolean)]));
  chosen.active = chosen.active.map((value) => SYNONYMS[value.toLowerCase()] ?? value);
  return { query: parameters.get("q") ?? "", chosen };
}

export function addressOf({ query, chosen }) {
  const pairs = FACETS.flatMap((facet) => chosen[facet].map((value) => [facet, value]));
  const search = String(new URLSearchParams(query ? [["q", query], ...pairs] : pairs));
  return search && `?${search}`;
}

export const isSame = (one, other) => one.toLowerCase() === other.toLowerCase();

/** Returns the records that pass, and how many each value would match if the other facets stayed the same. */
export function narrow(records, tables, chosen) {
  const limits = FACETS.filter((facet) => chosen[facet]?.length).map((facet) => {
    const wanted = tables[facet].values.map((value) => chosen[facet].some((each) => isSame(each, value)));
    return { facet, rows: tables[facet].rows, wants: (value) => wanted[value] };
  });
  const nearMisses = Object.fromEntries(FACETS.map((facet) => [facet, []]));
  const passed = !limits.length
    ? records
    : records.filter((record) => {
        const failed = limits.filter(({ rows, wants }) => !rows[record].some(wants));
        if (failed.length === 1) nearMisses[failed[0].facet].push(record);
        return !failed.length;
      });
  const countsOf = (facet) => tally(tables[facet], passed, nearMisses[facet]);
  return { passed, countsOf };
}

function tally({ values, rows }, ...groups) {
  const counts = new Int32Array(values.length);
  for (const records of groups) {
    for (let n = 0; n < records.length; n++) {
      const row = rows[records[n]];
      for (let v = 0; v < row.length; v++) counts[row[v]]++;
    }
  }
  return counts;
}
