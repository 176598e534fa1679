// Shows "open now" above each week of hours, marks today's row, and updates both as time passes.

import { element, filled } from "./dom.js";
import { DAY, midnightOf, setsOn, statusAt, wallClock, weekdayOf } from "./hours.js";

const words = JSON.parse(document.getElementById("hours-words").textContent);
const language = document.documentElement.lang;
const TONES = { open: "good", closed: "bad", suspended: "warn", "out-of-season": "warn", unknown: "" };
const CLOCK = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };

// A wall-clock time is formatted as if it were UTC, so that the reader's own zone has no effect.
const written = (time, fields) => new Date(time * 60000).toLocaleString(language, { timeZone: "UTC", ...fields });

function when(time, now) {
  const days = (midnightOf(time) - midnightOf(now)) / DAY;
  const date = days > 6 ? { day: "numeric", month: "long", year: "numeric" } : { weekday: "long" };
  const clock = written(time, CLOCK);
  return days ? `${written(time, date)}, ${clock}` : clock;
}

function markToday(hours, schedule, now) {
  const holding = setsOn(schedule, midnightOf(now)).map((set) => set.position);
  for (const { position } of schedule.sets) {
    const rows = hours.querySelectorAll(".hours-set")[position].querySelectorAll(".hours-week tr");
    const isToday = (day) => holding.includes(position) && day === weekdayOf(now);
    rows.forEach((row, day) => (row.ariaCurrent = isToday(day) ? "date" : null));
  }
}

function show(line) {
  const schedule = JSON.parse(line.dataset.schedule);
  const instant = new Date();
  const now = wallClock(instant, schedule.zone);
  const { state, change } = statusAt(schedule, now);
  line.replaceChildren(element("b", { className: `badge ${TONES[state]}` }, words[state]));
  if (change !== null) line.append(" ", filled(state === "open" ? words.closes : words.opens, { when: when(change, now) }));
  if (now !== wallClock(instant)) line.append(" ", element("small", {}, filled(words.local, { time: written(now, CLOCK) })));
  line.dataset.state = state;
  line.hidden = false;
  markToday(line.parentElement, schedule, now);
}

function showAll() {
  for (const line of document.querySelectorAll("[data-schedule]")) {
    try {
      show(line);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error; // a zone newer than the browser: the week still shows
    }
  }
}

function everyMinute() {
  showAll();
  setTimeout(everyMinute, 60000 - (Date.now() % 60000));
}

everyMinute();
document.addEventListener("visibilitychange", showAll);
