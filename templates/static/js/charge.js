// Calculates what a request costs. It mirrors repertory/model/service/charges.py, which explains the rules.

import { ZERO, decimal, exceeds, isZero, minus, plus, stepsOver, times, written } from "./decimal.js";

const ONE = decimal("1");

function line(rate, steps, places) {
  const tax = times(decimal(rate.tax), steps);
  const money = (number) => written(number, places[rate.currency]);
  const amount = plus(times(decimal(rate.amount), steps), tax);
  return { currency: rate.currency, amount: money(amount), tax: money(tax) };
}

function tiersReached(tiers, quantity) {
  const reached = tiers.filter((tier) => exceeds(quantity, decimal(tier.after)));
  const last = reached.findLastIndex((tier) => tier.replaces);
  return last < 0 ? reached : [{ ...reached[last], after: "0" }, ...reached.slice(last + 1)];
}

function tierLine(tier, quantity, places) {
  const end = tier.up_to !== null && exceeds(quantity, decimal(tier.up_to)) ? decimal(tier.up_to) : quantity;
  const units = minus(end, decimal(tier.after));
  const steps = stepsOver(units, decimal(tier.step));
  const counted = { measurement_type: tier.measurement_type, quantity: written(units) };
  return { ...line(tier, steps, places), ...counted, steps: written(steps), rate: tier.amount };
}

function* shortfalls(tiers, quantity) {
  const { measurement_type } = tiers[0];
  const within = (tier) => tier.up_to === null || !exceeds(quantity, decimal(tier.up_to));
  if (!quantity) yield { code: "no-quantity", measurement_type };
  else if (!tiers.some(within)) yield { code: "beyond-rates", measurement_type };
}

/** Returns the lines of one charge, and notices about what they leave out. */
export function price(charge, quantities, places) {
  const [lines, notices, rates] = [[], [], isZero(decimal(charge.base.amount)) ? [] : [charge.base]];
  for (const [unit, tiers] of charge.tiers) {
    const quantity = Object.hasOwn(quantities, unit) ? decimal(quantities[unit]) : null;
    const reached = tiersReached(tiers, quantity ?? ZERO);
    lines.push(...reached.map((tier) => tierLine(tier, quantity, places)));
    notices.push(...shortfalls(tiers, quantity));
    rates.push(...reached);
  }
  const base = line(charge.base, ONE, places);
  if (!lines.length || !isZero(decimal(base.amount))) lines.unshift(base);
  notices.push(...charge.doubtful.map((measurement_type) => ({ code: "doubtful-rates", measurement_type })));
  if (rates.some((rate) => rate.tax_unknown)) notices.push({ code: "tax-extra" });
  return [lines, notices];
}

/** Returns the sum for each currency. */
export function total(lines, places) {
  const sums = new Map();
  for (const { currency, amount } of lines) sums.set(currency, plus(sums.get(currency) ?? ZERO, decimal(amount)));
  return Object.fromEntries([...sums].map(([currency, sum]) => [currency, written(sum, places[currency])]));
}
