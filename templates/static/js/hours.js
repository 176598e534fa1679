// Decides whether a service is open. The schedule comes from repertory/model/service/hours.py. Every time here is a
// count of minutes on the wall clock of the service's time zone, so no arithmetic is needed for the reader's zone or
// for daylight saving time.

export const DAY = 24 * 60;
const DAYS_AHEAD = 400;

/** The wall-clock time in a zone at an instant. */
export function wallClock(instant, timeZone) {
  const fields = { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" };
  const parts = new Intl.DateTimeFormat("en", { timeZone, hourCycle: "h23", ...fields }).formatToParts(instant);
  const at = Object.fromEntries(parts.map(({ type, value }) => [type, Number(value)]));
  return Date.UTC(at.year, at.month - 1, at.day, at.hour, at.minute) / 60000;
}

export const midnightOf = (time) => Math.floor(time / DAY) * DAY;

/** 0 is Monday. Day 0 of the clock, 1 January 1970, was a Thursday. */
export const weekdayOf = (time) => (((Math.floor(time / DAY) + 3) % 7) + 7) % 7;

const touches = ([start, end], from, to) => (start ?? -Infinity) < to && from < (end ?? Infinity);
const covers = ([start, end], from, to) => (start ?? -Infinity) <= from && to <= (end ?? Infinity);
const lengthOf = ([start, end]) => (end ?? Infinity) - (start ?? -Infinity);

/** Returns the sets of hours that apply on a day, with their suspensions. The shortest season overrides the others. */
export function setsOn(schedule, midnight) {
  const today = (period) => touches(period, midnight, midnight + DAY);
  const current = today(schedule.period) ? schedule.sets.filter((set) => today(set.period)) : [];
  const timed = current.filter((set) => set.week);
  const shortest = Math.min(...timed.map((set) => lengthOf(set.period)));
  const holds = (set) => set.week && lengthOf(set.period) === shortest;
  const shared = current.filter((set) => !holds(set)).flatMap((set) => set.suspensions);
  const holding = timed.length ? timed.filter(holds) : current;
  return holding.map((set) => ({ ...set, suspensions: [...set.suspensions, ...shared] }));
}

function without(openings, [start, end]) {
  const pieces = ([from, to]) => [[from, Math.min(to, start ?? -Infinity)], [Math.max(from, end ?? Infinity), to]];
  return openings.flatMap(pieces).filter(([from, to]) => from < to);
}

/** An opening belongs to the day on which it begins: a suspended day loses its hours past midnight too. */
function openingsOn(schedule, midnight) {
  return setsOn(schedule, midnight)
    .filter((set) => !set.suspensions.some((period) => covers(period, midnight, midnight + DAY)))
    .flatMap((set) => {
      const ranges = set.week?.[weekdayOf(midnight)] ?? [];
      return set.suspensions.reduce(without, ranges.map(([from, to]) => [midnight + from, midnight + to]));
    })
    .sort(([a], [b]) => a - b);
}

/** Returns the current or next continuous opening. Its end is null if there is none within DAYS_AHEAD. */
function nextOpening(schedule, now) {
  let found = null;
  for (let day = -1; day <= DAYS_AHEAD; day++) {
    const midnight = midnightOf(now) + day * DAY;
    if (found && found[1] < midnight) return found;
    for (const [from, to] of openingsOn(schedule, midnight)) {
      if (!found && to > now) found = [from, to];
      else if (found && from <= found[1]) found[1] = Math.max(found[1], to);
    }
  }
  return found && [found[0], null];
}

function whyNotOpen(schedule, now) {
  const sets = setsOn(schedule, midnightOf(now));
  const running = sets.filter((set) => !set.suspensions.some((period) => touches(period, now, now + 1)));
  if (!sets.length) return "out-of-season";
  if (!running.length) return "suspended";
  return running.some((set) => set.week?.[weekdayOf(now)]) ? "closed" : "unknown";
}

/** `state` is open, closed, suspended, out-of-season or unknown; `change` is when it next closes or opens. */
export function statusAt(schedule, now) {
  const [from, to] = nextOpening(schedule, now) ?? [null, null];
  if (from !== null && from <= now) return { state: "open", change: to };
  return { state: whyNotOpen(schedule, now), change: from };
}
