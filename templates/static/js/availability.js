// Finds the policies in force on a day, and whether the service is closed or suspended then. It mirrors
// repertory/model/service/availability.py.

import { covers, isoDay, touches } from "./periods.js";
import { resumption, suspensionsOn } from "./schedule.js";

export function closureNotices(terms, midnight) {
  const found = terms.closures.filter(({ period }) => covers(period, midnight));
  return found.slice(0, 1).map(({ period, ...notice }) => notice);
}

export const isInForce = (policy, midnight) => touches(policy.period, midnight);

export const isSuspended = (terms, policy, midnight) =>
  policy.effect === "permit" && suspensionNotices(terms, policy.sets, midnight).length > 0;

export function suspensionNotices(terms, positions, midnight) {
  const sets = positions.map((position) => terms.sets[position]);
  return suspensionsOn(sets, midnight).map(({ at }) => {
    const resumes = resumption(sets, midnight);
    const isKnown = resumes !== null && !closureNotices(terms, resumes).length;
    return { code: "suspended", suspension: at, resumes: isKnown ? isoDay(resumes) : null };
  });
}
