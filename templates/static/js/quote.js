// Returns a decision with its price. It mirrors repertory/model/service/quotes.py, and both are tested against the
// cases in tests/quote_cases.yaml.

import { price, total } from "./charge.js";
import { decide, isOpen, nearMisses } from "./policy.js";

const distinct = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

function concerns(obligation, request, unstated) {
  const fits = ([part, value]) => (part in request.target ? request.target[part].includes(value) : unstated);
  return Object.entries(obligation.scope).every(fits);
}

function* gaps(obligations, request) {
  const isYielded = ({ product_function: needed }) => !needed || (request.target.function?.includes(needed) ?? true);
  for (const { scope, charge } of obligations.filter((o) => isYielded(o) && concerns(o, request, true))) {
    const unstated = Object.keys(scope).filter((part) => charge && !(part in request.target));
    yield* unstated.map((element) => ({ code: "unstated", element }));
  }
  const scopes = obligations.flatMap((obligation) => Object.entries(obligation.scope));
  const listed = new Set(scopes.filter(([part, value]) => request.target[part]?.includes(value)).map(([part]) => part));
  for (const [element] of scopes) {
    if (element.endsWith("_method") && element in request.target && !listed.has(element)) yield { code: "unlisted", element };
  }
}

function priced(terms, offer, request) {
  const all = offer.descriptions.flatMap((position) => terms.descriptions[position].obligations);
  const obligations = all.filter((obligation) => obligation.counted || !obligation.supported);
  const [lines, notices] = [[], []];
  for (const { supported, charge, heading } of obligations.filter((o) => concerns(o, request, false))) {
    if (!supported) notices.push({ code: "unsupported", ...heading });
    if (!supported || !charge) continue;
    const [own, shortfalls] = price(charge, request.quantities, terms.places);
    lines.push(...own.map((line) => ({ ...heading, ...line })));
    notices.push(...shortfalls);
  }
  return {
    service_description: offer.descriptions.map((position) => terms.descriptions[position].key),
    service_level: offer.service_level,
    total: total(lines, terms.places),
    lines,
    notices: distinct([...notices, ...gaps(obligations, request)]),
  };
}

function atLevel(offers, request) {
  const levels = request.target.service_level;
  if (!levels) return offers;
  const exact = offers.filter((offer) => levels.includes(offer.level));
  return exact.length ? exact : offers.filter((offer) => offer.level === null);
}

function offersUnder(terms, grounds, request) {
  const permits = grounds.filter((policy) => policy.effect === "permit");
  const lists = terms.policies.length ? permits.map((policy) => policy.offers) : [null];
  return distinct(distinct(lists).flatMap((offers) => atLevel(offers ?? terms.general_offers, request)));
}

function isDenied(terms, offer, request) {
  const target = { ...request.target, service_level: [offer.level] };
  return offer.level !== null && decide(terms.algorithm, terms.policies, { ...request, target })[0] === "deny";
}

const refusals = (offer) => offer.notices.filter((notice) => notice.code === "unsupported");

/** `request` is {target: {part: [token]}, quantities: {unit: decimal}, conditions: {policy number: boolean}}. */
export function quote(terms, request) {
  let [decision, grounds] = decide(terms.algorithm, terms.policies, request);
  const found = offersUnder(terms, grounds, request);
  const allowed = found.filter((offer) => !isDenied(terms, offer, request)).map((o) => priced(terms, o, request));
  const offers = allowed.filter((offer) => !refusals(offer).length);
  if (found.length && !offers.length) [decision, grounds] = ["deny", []];
  const first = decision === "permit" || !terms.policies.length ? offers[0] : undefined;
  const open = grounds.filter((policy) => isOpen(policy, request));
  const misses = nearMisses(terms.policies, request);
  return {
    decision,
    total: first?.total ?? {},
    lines: first?.lines ?? [],
    notices: offers.length ? (first?.notices ?? []) : distinct(allowed.flatMap(refusals)),
    policies: grounds.map((policy) => policy.number),
    conditions: open.map(({ number, effect, condition }) => ({ policy: number, effect, condition })),
    might_apply: misses.filter((miss) => miss.effect !== decision),
    offers,
  };
}
