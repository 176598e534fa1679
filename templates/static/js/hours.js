// Decides whether something is open, and what its hours are on a day. A schedule comes from
// repertory/entries/hours.py, and may also have the dates of public holidays. This module does not use the DOM.

import { DAY, covers, isoDay, midnightOf, partOn, weekdayOf } from "./periods.js";
import { setsOn, suspensionsOn } from "./schedule.js";

export { DAY, midnightOf, wallClock, weekdayOf } from "./periods.js";

const DAYS_AHEAD = 400;

/** Returns the names of the holidays on a day, each as [name, language]. It is null if they are not known. */
function holidaysOn({ holidays }, midnight) {
  const day = isoDay(midnight);
  return holidays && holidays.first <= day && day <= holidays.last ? (holidays.days[day] ?? []) : null;
}

/** `guess` says whether to take a day for a holiday if that is not known. */
function rulesOn(schedule, midnight, guess) {
  if (schedule.closures.some((period) => covers(period, midnight))) return [];
  const names = holidaysOn(schedule, midnight);
  return setsOn(schedule.sets, midnight).map((set) => {
    const isHoliday = Boolean(set.holiday) && (names ? names.length > 0 : guess);
    return { ...set, isHoliday, ranges: isHoliday ? set.holiday : (set.week?.[weekdayOf(midnight)] ?? null) };
  });
}

function without(openings, [start, end]) {
  const pieces = ([from, to]) => [[from, Math.min(to, start)], [Math.max(from, end), to]];
  return openings.flatMap(pieces).filter(([from, to]) => from < to);
}

/** An opening belongs to the day on which it begins. It ends at midnight if the next day is an exceptional closure. */
function openingsOn(schedule, midnight, guess) {
  const tomorrow = midnight + DAY;
  const isClosedForHoliday = (rules) => rules.length && rules.every((rule) => rule.isHoliday && !rule.ranges.length);
  const openings = rulesOn(schedule, midnight, guess).flatMap(({ ranges, suspensions }) => {
    const periods = [...suspensions.map(({ period }) => period), ...schedule.closures];
    if (!ranges?.length || periods.some((period) => covers(period, midnight))) return [];
    const gaps = periods.flatMap((period) => [...partOn(period, midnight), ...partOn(period, tomorrow)]);
    const isCut = () => isClosedForHoliday(rulesOn(schedule, tomorrow, guess)) || suspensionsOn(schedule.sets, tomorrow).length;
    if (ranges.at(-1)[1] > DAY && isCut()) gaps.push([tomorrow, Infinity]);
    return gaps.reduce(without, ranges.map(([from, to]) => [midnight + from, midnight + to]));
  });
  return joined(openings.sort(([a], [b]) => a - b));
}

function joined(openings) {
  const found = [];
  for (const [from, to] of openings) {
    if (found.length && from <= found.at(-1)[1]) found.at(-1)[1] = Math.max(found.at(-1)[1], to);
    else found.push([from, to]);
  }
  return found;
}

/** Returns the current or next continuous opening. Its end is null if there is none within DAYS_AHEAD. */
function nextOpening(schedule, now, guess) {
  let found = null;
  for (let day = -1; day <= DAYS_AHEAD; day++) {
    const midnight = midnightOf(now) + day * DAY;
    if (found && found[1] < midnight) return found;
    for (const [from, to] of openingsOn(schedule, midnight, guess)) {
      if (!found && to > now) found = [from, to];
      else if (found && from <= found[1]) found[1] = Math.max(found[1], to);
    }
  }
  return found && [found[0], null];
}

function whyNotOpen(rules, isSuspended) {
  const running = rules.filter((rule) => !rule.suspensions.some(({ period }) => isSuspended(period)));
  if (!rules.length) return "out-of-season";
  if (!running.length) return "suspended";
  return running.some((rule) => rule.ranges) ? "closed" : "unknown";
}

function guessedStatus(schedule, now, guess) {
  const [from, to] = nextOpening(schedule, now, guess) ?? [null, null];
  if (from !== null && from <= now) return { state: "open", change: to };
  const isSuspended = (period) => partOn(period, midnightOf(now)).some(([start, end]) => start <= now && now < end);
  return { state: whyNotOpen(rulesOn(schedule, midnightOf(now), guess), isSuspended), change: from };
}

/**
 * `state` is open, closed, suspended, out-of-season, unknown or holiday-unknown. `change` is when it next closes or
 * opens. Past the last known holiday, only what is true both on a holiday and on an ordinary day is given.
 */
export function statusAt(schedule, now) {
  const usual = guessedStatus(schedule, now, false);
  const onHoliday = schedule.sets.some((set) => set.holiday) ? guessedStatus(schedule, now, true) : usual;
  if (usual.state !== onHoliday.state) {
    return { state: [usual.state, onHoliday.state].includes("open") ? "holiday-unknown" : usual.state, change: null };
  }
  return { state: usual.state, change: usual.change === onHoliday.change ? usual.change : null };
}

/**
 * Returns one day as it really is. `openings` are in minutes after its midnight. `holidays` are its names, or null if
 * the hours would differ on a holiday and the holidays are not known. `suspensions` say where each was written.
 */
export function dayOf(schedule, midnight) {
  const rules = rulesOn(schedule, midnight, false);
  const [openings, onHoliday] = [false, true].map((guess) => openingsOn(schedule, midnight, guess));
  const pauses = rules.flatMap((rule) => rule.suspensions).filter(({ period }) => partOn(period, midnight).length);
  return {
    state: openings.length ? "open" : whyNotOpen(rules, (period) => covers(period, midnight)),
    openings: openings.map((opening) => opening.map((time) => time - midnight)),
    holidays: holidaysOn(schedule, midnight) ?? (String(openings) === String(onHoliday) ? [] : null),
    suspensions: [...new Map(pauses.map(({ at }) => [String(at), at])).values()],
    rules: rules.map(({ position, isHoliday }) => ({ position, isHoliday })),
  };
}
