// Converts typed text to the value to write. A value is corrected if its meaning is clear, and rejected if the
// registry's checks would reject it. tests/publish/pages/forms/test_add_form.py checks that the two agree.

export class Fault extends Error {
  /** `code` selects the page's message, and `values` fill in its placeholders. */
  constructor(code, values = {}) {
    super(code);
    Object.assign(this, { code, values });
  }
}

export function must(holds, code, values) {
  if (!holds) throw new Fault(code, values);
}

/** Removes the characters that a record may not contain, and normalizes those that YAML reads as a line break. */
export function cleaned(typed, hasLines = false) {
  const lines = typed.normalize("NFC").split(/\r\n|[\r\n\u0085\u2028\u2029]/);
  const clean = (line) =>
    line
      .replaceAll("\t", "    ")
      .replace(/[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu, "")
      .trimEnd();
  return lines
    .map(clean)
    .join(hasLines ? "\n" : " ")
    .trim();
}

export function reference(text) {
  must(!/^(javascript|vbscript|livescript):|^data:[\w/+.-]*[;,]/i.test(text.replace(/\s/g, "")), "unsafe");
  return text;
}

function webAddress(text) {
  const whole = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(\/|$)/u.test(text) ? `https://${text}` : reference(text);
  must(/^(https?|ftp):\/\/[^\s/?#<>"]+([/?#]\S*)?$/i.test(whole), "web address");
  return whole;
}

function email(text) {
  const bare = text.replace(/^mailto:/i, "");
  must(/^[^\s@<>,;:"()[\]]+@[^\s@<>,;:"()[\]/.]+(\.[^\s@<>,;:"()[\]/.]+)+$/.test(bare), "email");
  return bare;
}

function isDate(text) {
  const day = text + "-01-01".slice(text.length - 4);
  return /^(?!0000)\d{4}(-\d\d){0,2}$/.test(text) && new Date(day).toJSON()?.startsWith(day);
}

function dateRange(text) {
  const range = text.replace(/^(\d{4}) ?[-–—] ?(\d{4})?$/, "$1/$2").replace(/ ?\/ ?/, "/");
  const [start, end = "", ...more] = range.split("/");
  const isOrdered = !start || !end || start.slice(0, end.length) <= end;
  must(
    (start || end) && !more.length && [start, end].every((date) => !date || isDate(date)) && isOrdered,
    "date_range",
  );
  return range;
}

function coordinates(text) {
  const pointed = /^-?\d+,\d+[;,]? +-?\d+,\d+$|^-?\d+,\d+;-?\d+,\d+$/.test(text) ? text.replace(/,(?=\d)/g, ".") : text;
  const [, latitude, longitude] =
    /^(-?\d{1,2}(?:\.\d{1,20})?)(?: *[,;] *| +)(-?\d{1,3}(?:\.\d{1,20})?)$/.exec(pointed) ?? [];
  must(
    Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (Number(latitude) || Number(longitude)),
    "coordinates",
  );
  return `${latitude}, ${longitude}`;
}

function positiveInteger(text) {
  const digits = text.replace(/[,.'\s](?=\d{3}\b)/g, "");
  must(/^[1-9]\d{0,14}$/.test(digits), "positive integer");
  return digits;
}

function region(text, { country }) {
  if (!/^[A-Z]{2}-|^[A-Za-z]{2}-\w{1,3}$/.test(text)) return text;
  const code = text.toUpperCase();
  must(/^[A-Z]{2}-[A-Z\d]{1,3}$/.test(code) && code.startsWith(country ?? ""), "region");
  return code;
}

export const timeZones = () => [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])];

function timeZone(text) {
  const zone = timeZones().find((each) => each.toLowerCase() === text.toLowerCase());
  must(zone, "time zone");
  return zone;
}

function timeRange(text) {
  const times = text.split(/[-–]/).map((time) => /^(\d?\d)(?:[:.h]([0-5]\d)|h)?$/.exec(time.trim()));
  const [opens, closes] = times.map((time) => time && `${time[1].padStart(2, "0")}:${time[2] ?? "00"}`);
  must(times.length === 2 && opens && closes && opens < "24:00" && closes <= "24:00" && opens !== closes, "hours");
  // "9-5" usually means daytime on the 12-hour clock, so it is not accepted as an overnight opening.
  must(opens < closes || opens >= "13:00" || /[:.h]\d\d$/.test(text), "hours");
  // "2-5" usually means the afternoon.
  must(!/^[1-5](?!\d)/.test(text), "hours");
  return `${opens}-${closes}`;
}

function hours(text, { closed }) {
  if (["closed", closed].includes(text.toLowerCase())) return "closed";
  const ranges = text.split(/[,;]/).map((range) => timeRange(range.trim()));
  return ranges.length === 1 ? ranges[0] : ranges;
}

/** The readers, by an element's kind or format in the schema. Other elements are plain text or chosen from a list. */
export const READERS = {
  "web address": webAddress,
  "positive integer": positiveInteger,
  "time zone": timeZone,
  date_range: dateRange,
  coordinates,
  email,
  hours,
  reference,
  region,
};
