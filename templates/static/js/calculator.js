// The calculator on a service's page: reads the form, asks quote.js, and shows the answer.

import { decimal, isZero } from "./decimal.js";
import { element } from "./dom.js";
import { quote } from "./quote.js";

const section = document.getElementById("calculator");
const form = section.querySelector("form");
const [terms, words] = ["terms", "words"].map((id) => JSON.parse(section.querySelector(`#calculator-${id}`).textContent));
const recordWords = new Map([...section.querySelector("template").content.children].map((s) => [s.dataset.word, s]));
const language = document.documentElement.lang;
const all = (selector) => [...form.querySelectorAll(selector)];

const TONES = { permit: "good", deny: "bad", indeterminate: "warn" };
const SUBJECTS = ["function", "product", "request_method", "delivery_method", "billing_method", "payment_method"];
const QUANTITY = /^(\d{1,30}|\d{0,30}\.\d{1,30})$/;

function readRequest() {
  const chosen = all("[data-part]").filter((select) => select.value);
  const counted = all("[data-unit]").filter((input) => input.value);
  const answered = all("[data-condition] :checked").filter((radio) => radio.value);
  return {
    target: Object.fromEntries(chosen.map((s) => [s.dataset.part, JSON.parse(s.selectedOptions[0].dataset.tokens)])),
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

function noticeList(notices) {
  const fieldsOf = (code) => fieldNames(notices.filter((notice) => notice.code === code).map((n) => n.element));
  const isRepeat = (notice) => notice.element && notices.find((other) => other.code === notice.code) !== notice;
  const items = notices.filter((notice) => !isRepeat(notice)).map((notice) => {
    const subject = joined(subjects(notice).length ? subjects(notice) : [word(notice.charge_type)], ", ");
    const values = { subject, unit: word(notice.measurement_type), fields: notice.element && fieldsOf(notice.code) };
    return nested("li", translate(notice.code, values));
  });
  return items.length ? nested("ul", items) : [];
}

function offerTable(offer, isCertain) {
  const name = offer.service_level ? translate("level", { level: word(offer.service_level) }) : words.charges;
  const caption = nested("caption", [name, isCertain ? "" : ` (${words["if-permitted"]})`]);
  const total = nested("tfoot", row(words.total, sums(offer.total) || words["no-charge"]));
  const table = nested("table", [caption, nested("tbody", offer.lines.map(lineRow)), total]);
  return nested("div", [table, noticeList(offer.notices)], { className: "calculator-offer" });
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
  const total = sums(answer.total) && sums(answer.total) + (answer.notices.length ? " + …" : "");
  return joined([nested("b", verdict), total && nested("b", total), ...rules].filter(Boolean), " · ");
}

function details(answer) {
  const misses = answer.decision === "not applicable" ? [] : answer.might_apply;
  const isCertain = answer.decision === "permit" || !terms.policies.length;
  return [
    misses.map((miss) =>
      nested("p", translate(`may-${miss.effect}`, { number: miss.policy, fields: fieldNames(miss.unstated) })),
    ),
    answer.offers.length ? answer.offers.map((offer) => offerTable(offer, isCertain)) : noticeList(answer.notices),
  ];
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
  for (const times of all("[data-times]")) {
    times.hidden = !isOffered || (named.length && !named.includes(null) && !named.includes(times.dataset.times));
  }
}

function update() {
  const inputs = all("[data-unit]");
  for (const input of inputs) input.ariaInvalid = input.validity.badInput || !QUANTITY.test(input.value || "0");
  if (inputs.some((input) => input.ariaInvalid === "true")) return present("", words["bad-quantity"], []);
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
