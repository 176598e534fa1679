// Finds the sets of service times that apply on a day. It mirrors repertory/model/service/schedule.py, which explains
// the rules.

import { DAY, covers, dayAfter, touches } from "./periods.js";

const MAX_SUSPENSIONS_IN_A_ROW = 100;

function holidayHours(own, others) {
  const { start, end, yearly } = own.period;
  const isOneDay = yearly ? yearly[0] === yearly[1] : end - start === DAY;
  const standsAlone = own.week && (isOneDay || !own.week.some((openings) => openings?.length));
  const stating = [own, ...others].filter((set) => set.holiday && (!standsAlone || set.rank <= own.rank));
  return stating.sort((a, b) => a.rank - b.rank)[0]?.holiday ?? null;
}

/** Returns the sets in force, each with the suspensions and the holiday hours that it takes from the others. */
export function setsOn(sets, midnight) {
  const current = sets.filter((set) => touches(set.period, midnight));
  const best = Math.min(...current.filter((set) => set.week).map((set) => set.rank));
  const isBest = (set) => set.week && set.rank === best;
  const others = current.filter((set) => !isBest(set));
  const shared = others.flatMap((set) => set.suspensions);
  return (best === Infinity ? current : current.filter(isBest)).map((set) => ({
    ...set,
    suspensions: [...set.suspensions, ...shared],
    holiday: holidayHours(set, others),
  }));
}

/** Returns the suspensions that close the whole day. There are none if any set in force is not suspended. */
export function suspensionsOn(sets, midnight) {
  const found = setsOn(sets, midnight).map((set) => set.suspensions.filter(({ period }) => covers(period, midnight)));
  return found.every((pauses) => pauses.length) ? found.flat() : [];
}

/** Returns the first day, from this one on, that is not suspended. It is null if no such day is known. */
export function resumption(sets, midnight) {
  for (let count = 0; count < MAX_SUSPENSIONS_IN_A_ROW; count++) {
    const pauses = suspensionsOn(sets, midnight);
    const ends = pauses.map(({ period }) => dayAfter(period, midnight)).filter((end) => end !== null);
    if (!ends.length) return pauses.length ? null : midnight;
    midnight = Math.min(...ends);
  }
  return null;
}
