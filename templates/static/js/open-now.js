// Shows "open now" and the next seven days above each timetable, marks today's row, and updates them as time passes.

import { element, filled } from "./dom.js";
import { dayOf, statusAt } from "./hours.js";
import { wordsIn } from "./page-words.js";
import { DAY, midnightOf, timeWords, wallClock, weekdayOf } from "./periods.js";

const words = wordsIn("hours-words", "week-words");
const language = document.documentElement.lang;
const TONES = { open: "good", closed: "bad", suspended: "warn", "out-of-season": "warn" };
const CLOCK = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };

const written = (time, fields) => timeWords(time, language, fields);
const clock = (minutes) => (minutes === DAY ? "24:00" : new Date(minutes * 60000).toISOString().slice(11, 16));
const setAt = (hours, position) => hours.querySelectorAll(".hours-set")[position];
const separated = (nodes, between) => nodes.flatMap((node, at) => (at ? [between, node] : [node]));
const holidayNames = (day) => (day.holidays ?? []).map(([name, lang]) => element("bdi", { lang }, name));

function when(time, now) {
  const days = (midnightOf(time) - midnightOf(now)) / DAY;
  const date = days > 6 ? { day: "numeric", month: "long", year: "numeric" } : { weekday: "long" };
  return days ? `${written(time, date)}, ${written(time, CLOCK)}` : written(time, CLOCK);
}

function markToday(hours, schedule, today, now) {
  for (const { position, week } of schedule.sets) {
    const rule = today.rules.find((each) => each.position === position);
    const rows = [...setAt(hours, position).querySelectorAll(".hours-week tr")];
    const current = rule && (rule.isHoliday ? rows[week ? 7 : 0] : week && rows[weekdayOf(now)]);
    for (const row of rows) row.ariaCurrent = row === current ? "date" : null;
  }
}

/** The reason for a suspension is taken from the page, where it already has its language. */
function reasonFor(hours, [position, number]) {
  const note = setAt(hours, position).querySelectorAll(".hours-pause")[number]?.querySelector(".prose");
  return note ? element("bdi", note.lang ? { lang: note.lang } : {}, note.textContent.trim()) : words.suspended;
}

function dayRow(hours, day, midnight) {
  const isAllDay = String(day.openings) === `0,${DAY}`;
  const state = isAllDay ? "all-day" : ["open", "unknown"].includes(day.state) ? day.state : "closed";
  const ranges = day.openings.map((opening) => element("span", { dir: "ltr" }, opening.map(clock).join("–")));
  const remarks = [...holidayNames(day), ...day.suspensions.map((at) => reasonFor(hours, at))];
  if (!day.holidays) remarks.push(words["unless-holiday"]);
  const times = state === "open" ? separated(ranges, ", ") : [words[`day-${state}`]];
  return element(
    "tr",
    { className: `hours-${state}` },
    element("th", { scope: "row" }, written(midnight, { weekday: "short", day: "numeric", month: "short" })),
    element("td", {}, ...times, remarks.length && " ", remarks.length && element("small", {}, ...separated(remarks, " · "))),
  );
}

function weekAhead(hours, schedule, now) {
  const midnights = Array.from({ length: 7 }, (_, days) => midnightOf(now) + days * DAY);
  const rows = midnights.map((midnight) => dayRow(hours, dayOf(schedule, midnight), midnight));
  rows[0].ariaCurrent = "date";
  const isOneOfSeveral = hours.querySelectorAll("[data-schedule]").length > 1;
  const caption = element("caption", {}, words.ahead, isOneOfSeveral && ` (${schedule.zone})`);
  return element("table", { className: "hours-ahead" }, caption, element("tbody", {}, ...rows));
}

/** Updates the status line, and returns the table of the next seven days. */
function show(line) {
  const [schedule, instant] = [JSON.parse(line.dataset.schedule), new Date()];
  const now = wallClock(instant, schedule.zone);
  const { state, change } = statusAt(schedule, now);
  const today = dayOf(schedule, midnightOf(now));
  line.replaceChildren(element("b", { className: `badge ${TONES[state] ?? ""}` }, words[state]));
  for (const name of holidayNames(today)) line.append(" ", name);
  if (change !== null) line.append(" ", element("span", {}, filled(state === "open" ? words.closes : words.opens, { when: when(change, now) })));
  if (now !== wallClock(instant)) line.append(" ", element("small", {}, filled(words.local, { time: written(now, CLOCK) })));
  line.dataset.state = state;
  line.hidden = false;
  markToday(line.parentElement, schedule, today, now);
  return weekAhead(line.parentElement, schedule, now);
}

function showAll() {
  for (const table of document.querySelectorAll(".hours-ahead")) table.remove();
  for (const line of document.querySelectorAll("[data-schedule]")) {
    try {
      setAt(line.parentElement, 0).before(show(line));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error; // a zone newer than the browser: the week still shows
    }
  }
}

function everyMinute() {
  showAll();
  setTimeout(everyMinute, 60000 - (Date.now() % 60000));
}

// Beside the next seven days, the weekly table needs a heading too.
for (const set of document.querySelectorAll("[data-schedule] ~ .hours-sets .hours-set")) {
  const isUntitled = set.querySelector(".hours-week") && !set.querySelector(".hours-season, .hours-users");
  if (isUntitled) set.prepend(element("p", { className: "hours-season" }, words.usual));
}
everyMinute();
document.addEventListener("visibilitychange", showAll);
