// Builds a record from the form's answers. Invalid values are left out, so the file is valid after every keystroke.

import { freeKey, identifier, isTaken, keyFrom, target } from "./references.js";
import { cleaned, Fault, READERS } from "./values.js";
import { yamlOf } from "./yaml.js";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"];
// GitHub refuses longer addresses, and one that passes through its sign-in page is encoded a second time.
const MAX_LINK_LENGTH = 6000;

const isWithin = (path, whole) => `${path}.`.startsWith(`${whole}.`);

/**
 * `answers` are {path, typed} in the form's order. `context` has the class, the text's language, the typed key, the
 * page's word for "closed" and the registry's `identifiers`. The result's `faults` are keyed by answer.
 */
export function draftOf(answers, context, rules) {
  const faults = new Map();
  const country = answers.find(({ path }) => rules.fields[path].reading === "country")?.typed;
  const values = valuesOf(answers, { ...context, country, countries: rules.countries }, rules, faults);
  leaveOutIncomplete(answers, values, rules, faults);
  const record = {};
  for (const [path, found] of values)
    put(record, path.split("."), valueToWrite(found, rules.fields[path].reading, context, rules));
  const unmet = rules.required[context.cls].filter(
    (whole) => ![...values.keys()].some((path) => isWithin(path, whole)),
  );
  const missing = unmet.filter((whole) => answers.some(({ path }) => isWithin(path, whole)));
  const [typedKey, first] = [keyFrom(context.key), (path) => values.get(path)?.[0].value ?? ""];
  const isKeyTaken = Boolean(typedKey) && isTaken(typedKey, context.identifiers);
  const key = (!isKeyTaken && typedKey) || freeKey(first("name"), first("location.address.city"), context.identifiers);
  return {
    yaml: yamlOf(record),
    key,
    file: `${rules.folders[context.cls]}/${key}.yaml`,
    faults,
    keyFault: isKeyTaken ? new Fault("taken", { key: typedKey }) : null,
    missing,
    byHand: unmet.filter((path) => !missing.includes(path)),
  };
}

/** Maps each path to its valid values, each with its position among that path's answers. */
function valuesOf(answers, context, rules, faults) {
  const [values, positions] = [new Map(), {}];
  for (const answer of answers) {
    const { path, typed } = answer;
    const { reading } = rules.fields[path];
    const position = (positions[path] = (positions[path] ?? -1) + 1);
    const [text, earlier] = [cleaned(typed, reading === "markdown"), values.get(path) ?? []];
    const read =
      path === "relation.target" ? target : reading === "identifier" ? identifier : (READERS[reading] ?? String);
    try {
      if (text)
        values.set(path, [
          ...earlier,
          {
            position,
            value: read(
              text,
              context,
              earlier.map(({ value }) => value),
            ),
          },
        ]);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      faults.set(answer, fault);
    }
  }
  return values;
}

/** Leaves out a value that needs another one which is missing, such as a relation's type without its target. */
function leaveOutIncomplete(answers, values, rules, faults) {
  const lacking = answers.map((answer) => [
    answer,
    rules.fields[answer.path].needs.filter((path) => !values.has(path)),
  ]);
  for (const [answer, paths] of lacking) {
    if (paths.length && values.delete(answer.path)) faults.set(answer, new Fault("needs", { paths }));
  }
}

function valueToWrite(found, reading, { language }, { textLanguage }) {
  if (reading === "hours") return weekOf(found);
  const isMarked = ["text", "markdown"].includes(reading) && language && language !== textLanguage;
  const values = [...new Set(found.map(({ value }) => value))].map((value) =>
    isMarked ? { [language]: value } : value,
  );
  return values.length === 1 ? values[0] : values;
}

/** Consecutive days with the same hours are written as one range. */
function weekOf(days) {
  const runs = [];
  for (const { position, value } of days) {
    const run = runs.at(-1);
    if (DAYS[position] !== "holiday" && run?.last === position - 1 && String(run.open) === String(value)) run.last = position;
    else runs.push({ first: position, last: position, open: value });
  }
  return runs.map(({ first, last, open }) => ({ day: DAYS[first] + (last > first ? `-${DAYS[last]}` : ""), open }));
}

function put(mapping, [name, ...deeper], value) {
  if (deeper.length) put((mapping[name] ??= {}), deeper, value);
  else mapping[name] = value;
}

/** Returns the link to GitHub's new-file page. It includes the file's content unless that makes it too long. */
export function proposalOf({ file, yaml }, { newFile, folderInRepository }) {
  const named = `${newFile}?filename=${encodeURIComponent(folderInRepository + file)}`;
  const whole = `${named}&value=${encodeURIComponent(yaml)}`;
  return whole.length <= MAX_LINK_LENGTH ? { address: whole, isFilled: true } : { address: named, isFilled: false };
}
