// Prices one offer, and picks the cheapest of several. It mirrors repertory/model/service/pricing.py.

import { price, total } from "./charge.js";
import { decimal, exceeds } from "./decimal.js";

const REFUSALS = ["unsupported", "over-limit", "under-limit"];

export const distinct = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

function concerns(obligation, request, unstated) {
  const fits = ([part, value]) => (part in request.target ? request.target[part].includes(value) : unstated);
  return Object.entries(obligation.scope).every(fits);
}

const isHalfOf = (word, method) => method.startsWith(`${word} (`) || method.endsWith(` (${word})`);

function* gaps(obligations, request) {
  const isYielded = ({ product_function: needed }) => !needed || (request.target.function?.includes(needed) ?? true);
  for (const { scope, charge } of obligations.filter((o) => isYielded(o) && concerns(o, request, true))) {
    const unstated = Object.keys(scope).filter((part) => charge && !(part in request.target));
    yield* unstated.map((element) => ({ code: "unstated", element }));
  }
  const scopes = obligations.flatMap((obligation) => Object.entries(obligation.scope));
  const listed = new Set(scopes.filter(([part, value]) => request.target[part]?.includes(value)).map(([part]) => part));
  for (const [element] of scopes) {
    if (!element.endsWith("_method") || !(element in request.target) || listed.has(element)) continue;
    const isVague = scopes.some(([part, value]) => part === element && request.target[part].some((word) => isHalfOf(word, value)));
    yield { code: isVague ? "unstated" : "unlisted", element };
  }
}

function charged(terms, { counted, supported, charge, heading }, request) {
  if (!counted) return [[], charge && supported ? [{ code: "not-counted", ...heading }] : []];
  if (!supported) return [[], [{ code: "unsupported", ...heading }]];
  return charge ? price(charge, request.quantities, terms.places) : [[], []];
}

function* brokenLimits(obligation, { quantities }) {
  for (const { code, measurement_type, unit, limit } of obligation.limits) {
    const [asked, bound] = [Object.hasOwn(quantities, unit) ? quantities[unit] : limit, limit].map(decimal);
    if (code === "over-limit" ? exceeds(asked, bound) : exceeds(bound, asked)) yield { code, measurement_type, limit };
  }
}

export function priced(terms, offer, request) {
  const obligations = offer.descriptions.flatMap((position) => terms.descriptions[position].obligations);
  const applying = obligations.filter((obligation) => concerns(obligation, request, false));
  const [lines, notices] = [[], []];
  for (const obligation of applying) {
    const [own, remarks] = charged(terms, obligation, request);
    lines.push(...own.map((line) => ({ ...obligation.heading, ...line })));
    notices.push(...remarks, ...brokenLimits(obligation, request));
  }
  return {
    service_description: offer.descriptions.map((position) => terms.descriptions[position].key),
    service_level: offer.service_level,
    total: total(lines, terms.places),
    lines,
    notices: distinct([...notices, ...gaps(obligations.filter(({ counted }) => counted), request)]),
    attributes: distinct(applying.flatMap(({ attributes }) => attributes)),
  };
}

export const refusals = (offer) => offer.notices.filter((notice) => REFUSALS.includes(notice.code));

function isCheaper(one, other) {
  const [ours, theirs] = [one, other].map((offer) => new Map(Object.entries(offer.total)));
  const currencies = [...ours.keys(), ...theirs.keys()];
  const isEverDearer = (a, b) => currencies.some((each) => exceeds(decimal(a.get(each) ?? "0"), decimal(b.get(each) ?? "0")));
  return ours.size > 0 && (!theirs.size || (isEverDearer(theirs, ours) && !isEverDearer(ours, theirs)));
}

export const cheapest = (offers) => offers.reduce((best, offer) => (isCheaper(offer, best) ? offer : best));
