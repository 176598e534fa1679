// The calculator on a service's page: reads the form, asks quote.js, and shows the answer.

import { decimal, isZero } from "./decimal.js";
import { element } from "./dom.js";
import { wordsIn } from "./page-words.js";
import { fromIsoDay, isoDay, timeWords, touches, wallClock } from "./periods.js";
import { quote } from "./quote.js";

const section = document.getElementById("calculator");
const form = section.querySelector("form");
const terms = JSON.parse(section.querySelector("#calculator-terms").textContent);
const words = wordsIn("calculator-words", "reason-words");
const recordWords = new Map([...section.querySelector("template").content.children].map((s) => [s.dataset.word, s]));
const language = document.documentElement.lang;
const all = (selector) => [...form.querySelectorAll(selector)];

const TONES = { permit: "good", deny: "bad", indeterminate: "warn" };
const SUBJECTS = ["function", "product", "request_method", "delivery_method", "billing_method", "payment_method"];
const QUANTITY = /^(\d{1,30}|\d{0,30}\.\d{1,30})$/;

/** Today at the service, by the reader's clock. */
function today() {
  try {
    return isoDay(wallClock(new Date(), terms.zone));
  } catch {
    return isoDay(wallClock(new Date())); // The zone is newer than the browser.
  }
}

/** What a party belongs to may change with the day. */
function tokensOf(select, day) {
  const changes = terms.token_changes.find(([part, word]) => part === select.dataset.part && word === select.value);
  return changes?.[2].findLast(([from]) => from <= day)[1] ?? JSON.parse(select.selectedOptions[0].dataset.tokens);
}

function readRequest() {
  const day = form.querySelector("[data-day]")?.value || today();
  const chosen = all("[data-part]").filter((select) => select.value);
  const counted = all("[data-unit]").filter((input) => input.value);
  const answered = all("[data-condition] :checked").filter((radio) => radio.value);
  return {
    day,
    target: Object.fromEntries(chosen.map((select) => [select.dataset.part, tokensOf(select, day)])),
    quantities: Object.fromEntries(counted.map((input) => [input.dataset.unit, input.value])),
    conditions: Object.fromEntries(answered.map((r) => [r.closest("fieldset").dataset.condition, r.value === "yes"])),
  };
}

const nested = (name, children, properties) => element(name, properties, ...[children].flat(Infinity));

/** Returns a translated message, with text or nodes in place of each {name}. */
const translate = (key, values = {}) =>
  words[key].split(/\{(\w+)\}/).map((piece, at) => (at % 2 ? values[piece] : piece));
const joined = (pieces, between) => pieces.map((piece, at) => (at ? [between, piece] : piece));
const word = (text) => recordWords.get(text)?.cloneNode(true) ?? text;
const fieldNames = (parts) => [...new Set(parts)].map((p) => form.querySelector(`[for=ask-${p}]`).textContent).join(", ");
const subjects = (heading) => SUBJECTS.filter((part) => part in heading).map((part) => word(heading[part]));

/** Formats a number with the language's separators, without converting it to a float. */
function number(text) {
  const [, sign, whole, fraction] = text.match(/^(-?)(\d+)\.?(\d*)$/);
  const format = new Intl.NumberFormat(language, { numberingSystem: "latn" });
  const point = format.formatToParts(0.5).find((part) => part.type === "decimal").value;
  return sign + format.format(BigInt(whole)) + (fraction && point + fraction);
}

const money = (amount, currency) => `${number(amount)}\u00a0${currency}`;
const sums = (total) => Object.entries(total).map(([currency, sum]) => money(sum, currency)).join(" + ");
const row = (heading, sum) => nested("tr", [nested("th", heading, { scope: "row" }), nested("td", sum)]);

function lineRow(line) {
  const remarks = [];
  if (line.steps) {
    remarks.push([word(line.measurement_type), ` (${number(line.quantity)}): ${number(line.steps)} × ${number(line.rate)}`]);
  }
  if (!isZero(decimal(line.tax))) remarks.push(translate("with-tax", { sum: money(line.tax, line.currency) }));
  const heading = joined([word(line.charge_type), ...subjects(line)], " · ");
  return row([heading, " ", nested("small", joined(remarks, ", "))], money(line.amount, line.currency));
}

/** Formats a year, a month or a day with the precision that was typed. */
function dateWords(typed) {
  const fields = { year: "numeric", month: typed.length > 4 ? "long" : undefined, day: typed.length > 7 ? "numeric" : undefined };
  return timeWords(fromIsoDay(`${typed.slice(0, 10)}-01-01`.slice(0, 10)), language, fields);
}

/** The reason is taken from the hours on this page, where it already has its language. */
function suspensionWords({ suspension: [position, number], resumes }) {
  const note = document.querySelectorAll(`#hours-${position + 1} .hours-pause`)[number]?.querySelector(".prose");
  const reason = note && element("bdi", note.lang ? { lang: note.lang } : {}, note.textContent.trim());
  const end = resumes ? translate("resumes", { date: dateWords(resumes) }) : words["no-resumption"];
  return joined([words.suspended, reason, end].filter(Boolean), " ");
}

function noticeWords(notice, notices) {
  if (notice.code === "suspended") return suspensionWords(notice);
  const fields = notices.filter((other) => other.code === notice.code).map((other) => other.element);
  return translate(notice.code === "ended" && notice.date ? "ended-on" : notice.code, {
    subject: joined(subjects(notice).length ? subjects(notice) : [word(notice.charge_type)], ", "),
    type: word(notice.charge_type),
    unit: word(notice.measurement_type),
    fields: notice.element && fieldNames(fields),
    functions: joined((notice.functions ?? []).map(word), ", "),
    levels: joined((notice.levels ?? []).map(word), ", "),
    limit: notice.limit && number(notice.limit),
    date: notice.date && dateWords(notice.date),
  });
}

function noticeList(notices, attributes = []) {
  const isRepeat = (notice) => notice.element && notices.find((other) => other.code === notice.code) !== notice;
  const items = [...notices.filter((each) => !isRepeat(each)).map((each) => noticeWords(each, notices)), ...attributes.map(word)];
  return items.length ? nested("ul", items.map((item) => nested("li", item))) : [];
}

/** Describes a policy's target with the labels and the options of the form. */
function targetWords(target) {
  const optionText = (part, value) => [...form.elements[part].options].find((each) => each.value === value)?.text ?? value;
  const partWords = ([part, values]) =>
    translate("part", { name: fieldNames([part]), value: values.map((value) => optionText(part, value)).join(", ") });
  return joined(Object.entries(target).map(partWords), " · ");
}

function offerTable(offer, isCertain, offers) {
  const namesUsers = offers.some((each) => each.for.length);
  const heading = (each) => JSON.stringify([each.service_level, each.for]);
  const hasTwin = offers.some((each) => each !== offer && heading(each) === heading(offer));
  const rules = hasTwin ? offer.policies.map((number) => [" · ", translate("rule", { number })]) : [];
  const name = offer.service_level ? translate("level", { level: word(offer.service_level) }) : words.charges;
  const users = namesUsers && nested("small", offer.for.length ? joined(offer.for.map(targetWords), "; ") : words.everyone);
  const caption = nested("caption", [name, rules, isCertain ? "" : ` (${words["if-permitted"]})`, " ", users]);
  const total = nested("tfoot", row(words.total, sums(offer.total) || words["no-charge"]));
  const table = nested("table", [caption, nested("tbody", offer.lines.map(lineRow)), total]);
  return nested("div", [table, noticeList(offer.notices, offer.attributes)], { className: "calculator-offer" });
}

function refusalWords(number) {
  const { words: target, condition } = terms.policies[number - 1];
  const which = [Object.keys(target).length && targetWords(target), condition].filter(Boolean);
  return which.length ? translate("refuses", { number, target: joined(which, " · ") }) : translate("refuses-all", { number });
}

function headline(answer) {
  const waiting = answer.might_apply.filter((miss) => miss.effect === "permit");
  if (answer.decision === "not applicable" && waiting.length) {
    const [fewest] = waiting.map((miss) => miss.unstated).sort((a, b) => a.length - b.length);
    return translate("choose", { fields: fieldNames(fewest) });
  }
  const isUngoverned = answer.decision === "not applicable" && !terms.policies.length;
  const verdict = words[isUngoverned ? "no-rules" : answer.conditions.length ? "conditional" : answer.decision];
  const rules = answer.policies.map((number) => nested("a", translate("rule", { number }), { href: `#rule-${number}` }));
  const mark = answer.notices.some(({ code }) => code === "doubtful-rates") ? " (?)" : answer.notices.length ? " + …" : "";
  const looksFree = Object.values(answer.total).every((sum) => isZero(decimal(sum)));
  const needsQuantity = looksFree && answer.notices.some(({ code }) => code === "no-quantity");
  const total = needsQuantity ? words["needs-quantity"] : sums(answer.total) && sums(answer.total) + mark;
  return joined([nested("b", verdict), total && nested("b", total), ...rules].filter(Boolean), " · ");
}

function details(answer) {
  const misses = answer.decision === "not applicable" ? [] : answer.might_apply;
  const isCertain = answer.decision === "permit" || !terms.policies.length;
  const reasons = [
    ...(answer.decision === "deny" ? answer.policies.map(refusalWords) : []),
    ...(answer.offers.length ? [] : answer.notices.map((notice) => noticeWords(notice, answer.notices))),
    ...misses.map((miss) => translate(`may-${miss.effect}`, { number: miss.policy, fields: fieldNames(miss.unstated) })),
    ...answer.out_of_date_range.map((number) => translate("out-of-date-range", { number })),
  ];
  return [reasons.map((reason) => nested("p", reason)), answer.offers.map((offer) => offerTable(offer, isCertain, answer.offers))];
}

function present(decision, heading, rest) {
  const status = form.querySelector(".calculator-decision");
  status.className = `notice calculator-decision ${TONES[decision] ?? ""}`;
  status.dataset.decision = decision;
  status.replaceChildren(...[heading].flat(Infinity));
  form.querySelector(".calculator-details").replaceChildren(...rest.flat(Infinity));
}

/** A condition stays in view once it is answered, so that the answer can be changed. */
function showRelevantParts(answer, request) {
  for (const group of all("[data-condition]")) {
    const number = Number(group.dataset.condition);
    group.hidden = !(number in request.conditions || answer.conditions.some((open) => open.policy === number));
  }
  const named = answer.policies.map((number) => terms.policies[number - 1].service_times);
  const isOffered = answer.decision !== "deny" && (named.length || !terms.policies.length);
  all("[data-times]").forEach((times, position) => {
    const isNamed = !named.length || named.includes(null) || named.includes(times.dataset.times);
    times.hidden = !(isOffered && isNamed && touches(terms.sets[position].period, fromIsoDay(request.day)));
  });
}

function update() {
  for (const input of all("[data-day]")) input.defaultValue = today();
  const inputs = all("[data-unit]");
  for (const input of inputs) input.ariaInvalid = input.validity.badInput || !QUANTITY.test(input.value || "0");
  if (inputs.some((input) => input.ariaInvalid === "true")) return present("", words["bad-quantity"], []);
  if (form.querySelector("[data-day]:invalid")) return present("", words["bad-day"], []);
  const request = readRequest();
  const answer = quote(terms, request);
  present(answer.decision, headline(answer), details(answer));
  showRelevantParts(answer, request);
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("pageshow", update); // the browser may have put back what was chosen before
section.hidden = false;
update();
