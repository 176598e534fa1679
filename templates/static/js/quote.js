// Returns a decision with its price. It mirrors repertory/model/service/quotes.py, and both are tested against the
// cases in tests/quote_cases.yaml.

import { closureNotices, isInForce, isSuspended, suspensionNotices } from "./availability.js";
import { fromIsoDay } from "./periods.js";
import { decide, isApplicable, isOpen, nearMisses } from "./policy.js";
import { cheapest, distinct, priced, refusals } from "./pricing.js";

const WHO = ["user_category", "location", "target_party", "target_activity"];

const permits = (policy) => policy.effect === "permit";
const numbers = (policies) => policies.map((policy) => policy.number);

function denial(notices, request) {
  const lists = ["lines", "attributes", "policies", "conditions", "might_apply", "out_of_date_range", "offers"];
  const empty = Object.fromEntries(lists.map((name) => [name, []]));
  return { decision: "deny", day: request.day, total: {}, notices: distinct(notices), ...empty };
}

function unlistedFunctions({ functions }, { target: { function: asked } }) {
  const listed = new Map(functions);
  if (!listed.size || !asked || (asked.length && asked.every((token) => listed.has(token)))) return [];
  return [{ code: "unlisted-function", functions: [...listed.values()] }];
}

function suspensions(terms, inForce, running, [decision], request) {
  const day = fromIsoDay(request.day);
  if (!inForce.some(permits)) return decision === "deny" ? [] : suspensionNotices(terms, terms.general_sets, day);
  if (["permit", "indeterminate"].includes(decision)) return [];
  let [otherwise, grounds] = decide(terms.algorithm, inForce, request);
  if (otherwise === "not applicable" && !running.some(permits)) grounds = inForce;
  const stopped = grounds.filter((policy) => !running.includes(policy));
  return stopped.flatMap((policy) => suspensionNotices(terms, policy.sets, day));
}

/** Returns each offer with the policies that make it. */
function offersUnder(terms, grounds) {
  if (!terms.policies.length) return terms.general_offers.map((offer) => ({ offer, policies: [] }));
  const found = new Map();
  for (const policy of grounds.filter(permits)) {
    for (const offer of policy.offers ?? terms.general_offers) {
      const key = JSON.stringify(offer);
      found.set(key, { offer, policies: [...(found.get(key)?.policies ?? []), policy] });
    }
  }
  return [...found.values()];
}

function atLevel(found, request) {
  const levels = request.target.service_level;
  if (!levels) return found;
  const exact = found.filter(({ offer }) => levels.includes(offer.level));
  if (exact.some(({ offer }) => offer.is_usual)) {
    return found.filter((each) => exact.includes(each) || (each.offer.is_usual && !each.offer.level));
  }
  return exact.length ? exact : found.filter(({ offer }) => offer.level === null);
}

function unofferedLevel(terms, decision, grounds, request) {
  const offered = offersUnder(terms, decision === "not applicable" ? terms.policies : grounds);
  const levels = new Map(offered.filter(({ offer }) => offer.level).map(({ offer }) => [offer.level, offer.service_level]));
  if (!request.target.service_level || !levels.size || atLevel(offered, request).length) return [];
  return [{ code: "unoffered-level", levels: [...levels.values()] }];
}

function denying(terms, policies, offer, request) {
  if (offer.level === null) return [];
  const target = { ...request.target, service_level: [offer.level] };
  const [decision, grounds] = decide(terms.algorithm, policies, { ...request, target });
  return decision === "deny" ? grounds : [];
}

function pricedFor(terms, { offer, policies }, request) {
  const price = priced(terms, offer, request);
  const who = ({ words }) => Object.fromEntries(WHO.filter((part) => part in words).map((part) => [part, words[part]]));
  const users = distinct(policies.map(who));
  const isSpecial = request.target.service_level?.some((level) => !terms.usual_levels.includes(level));
  if (offer.level === null && isSpecial) price.notices.push({ code: "unlisted-level" });
  return { ...price, policies: numbers(policies), for: users.every((each) => Object.keys(each).length) ? users : [] };
}

function best(offers) {
  const usual = offers.filter(({ offer }) => offer.is_usual);
  const competing = usual.length ? usual : offers.filter(({ offer }) => offer.level === offers[0].offer.level);
  return cheapest(competing.map(({ price }) => price));
}

function answer(terms, policies, [decision, grounds], request) {
  const found = atLevel(offersUnder(terms, grounds), request);
  const denials = found.map(({ offer }) => denying(terms, policies, offer, request));
  const allowed = found
    .filter((_, at) => !denials[at].length)
    .map((each) => ({ offer: each.offer, price: pricedFor(terms, each, request) }));
  const offers = allowed.filter(({ price }) => !refusals(price).length);
  let notices = found.length ? [] : unofferedLevel(terms, decision, grounds, request);
  if (found.length && !offers.length) {
    notices = distinct(allowed.flatMap(({ price }) => refusals(price)));
    [decision, grounds] = ["deny", notices.length ? [] : policies.filter((policy) => denials.flat().includes(policy))];
  }
  const chosen = offers.length && (decision === "permit" || !terms.policies.length) ? best(offers) : {};
  const open = grounds.filter((policy) => isOpen(policy, request));
  return {
    decision,
    day: request.day,
    total: chosen.total ?? {},
    lines: chosen.lines ?? [],
    notices: chosen.notices ?? notices,
    attributes: chosen.attributes ?? [],
    policies: numbers(grounds),
    conditions: open.map(({ number, effect, condition }) => ({ policy: number, effect, condition })),
    might_apply: nearMisses(policies, request).filter((miss) => miss.effect !== decision),
    offers: offers.map(({ price }) => price),
  };
}

/** `request` is {target: {part: [token]}, quantities: {unit: decimal}, conditions: {policy number: boolean}, day}. */
export function quote(terms, request) {
  const day = fromIsoDay(request.day);
  const inForce = terms.policies.filter((policy) => isInForce(policy, day));
  const running = inForce.filter((policy) => !isSuspended(terms, policy, day));
  const verdict = decide(terms.algorithm, running, request);
  const obstacles = [
    closureNotices(terms, day),
    unlistedFunctions(terms, request),
    suspensions(terms, inForce, running, verdict, request),
  ].find((notices) => notices.length);
  if (obstacles) return denial(obstacles, request);
  const lapsed = terms.policies.filter((policy) => !inForce.includes(policy) && isApplicable(policy, request));
  return { ...answer(terms, running, verdict, request), out_of_date_range: numbers(lapsed) };
}
