// Compares days with the periods of repertory/model/service/periods.py. Every time here is a count of minutes on the
// wall clock of the service's time zone, so no arithmetic is needed for the reader's zone or for daylight saving time.

export const DAY = 24 * 60;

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

export const isoDay = (time) => new Date(time * 60000).toISOString().slice(0, 10);
export const fromIsoDay = (day) => Date.parse(`${day}T00:00Z`) / 60000;

/** A wall-clock time is formatted as if it were UTC, so that the reader's own zone has no effect. */
export function timeWords(time, language, fields) {
  const locale = language === "en" ? "en-001" : language; // Plain "en" has the date order of the United States.
  return new Date(time * 60000).toLocaleString(locale, { timeZone: "UTC", ...fields });
}

/** Whether any part of the day that begins at `midnight` is in the period. */
export function touches({ start = -Infinity, end = Infinity, yearly }, midnight) {
  if (!yearly) return start < midnight + DAY && midnight < end;
  const [[first, last], date] = [yearly, new Date(midnight * 60000)];
  const asked = (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
  return first <= last ? first <= asked && asked <= last : asked >= first || asked <= last;
}

/** Whether the whole day is in the period. */
export function covers(period, midnight) {
  const { start = -Infinity, end = Infinity, yearly } = period;
  return yearly ? touches(period, midnight) : start <= midnight && midnight + DAY <= end;
}

/** Returns the part of a period that lies in a day, as a list of at most one [from, to]. */
export function partOn(period, midnight) {
  const { start = -Infinity, end = Infinity } = period;
  return touches(period, midnight) ? [[Math.max(start, midnight), Math.min(end, midnight + DAY)]] : [];
}

/** The first day that a period no longer covers, given a day that it does. It is null if the period has no end. */
export function dayAfter(period, midnight) {
  if (!period.yearly) return period.end <= fromIsoDay("9999-12-31") ? midnightOf(period.end) : null;
  const ahead = Array.from({ length: 367 }, (_, days) => midnight + days * DAY);
  return ahead.find((later) => !touches(period, later)) ?? null;
}
