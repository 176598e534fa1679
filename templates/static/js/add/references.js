// Reads the values that involve other records: identifiers, a relation's target, and the key.

import { unaccented } from "../search/folding.js";
import { CURRENT, KEY, NEARLY } from "../search/identifiers.js";
import { must, reference } from "./values.js";

const CROCKFORD = "0123456789abcdefghjkmnpqrstvwxyz";
const RESOLVER =
  /^(https?:\/\/)?(www\.|dx\.)?(isni\.org\/(isni\/)?|(orcid|ror|doi)\.org\/|wikidata\.org\/(wiki|entity)\/)|^doi:/i;
const MAX_KEY_LENGTH = 60;

function isIsil(value, countries) {
  const [, prefix] = /^([A-Za-z\d]{1,4})-[A-Za-z\d/:-]+$/.exec(value) ?? [];
  return prefix && value.length <= 16 && (prefix.length !== 2 || countries.includes(prefix));
}

/** ISO 7064 MOD 11-2. */
function hasValidCheckDigit(value) {
  const digits = value.replace(/[ -]/g, "").toUpperCase();
  return (
    /^\d{15}[\dX]$/.test(digits) &&
    [...digits].reduce((sum, digit) => (2 * sum + (digit === "X" ? 10 : +digit)) % 11, 0) === 1
  );
}

function isRor(value) {
  const number = [...value.toLowerCase().slice(0, 7)].reduce((sum, digit) => sum * 32 + CROCKFORD.indexOf(digit), 0);
  return new RegExp(`^0[${CROCKFORD}]{6}\\d\\d$`, "i").test(value) && 98 - ((number * 100) % 97) === +value.slice(7);
}

const FORMS = {
  ISIL: isIsil,
  ISCI: (value, countries) => isIsil(/^\[([^\]]*)\]./.exec(value)?.[1] ?? "", countries),
  ISNI: hasValidCheckDigit,
  ORCID: hasValidCheckDigit,
  ROR: isRor,
  DOI: (value) => /^10\.\d{4,9}(\.\d+)*\/\S/.test(value),
  Wikidata: (value) => /^Q[1-9]\d*$/i.test(value),
};
const authorityIn = (text) => Object.keys(FORMS).find((name) => text.toLowerCase().includes(name.toLowerCase()));

/** Returns [authority, value]. It also recognizes a resolver's URL, and an ISIL or ISCI without its prefix. */
function splitAuthority(text, { cls, countries }) {
  const prefixed = new RegExp(`^(${Object.keys(FORMS).join("|")}):? +(.+)`, "i").exec(text);
  const resolver = RESOLVER.exec(text);
  if (prefixed) return [authorityIn(prefixed[1]), prefixed[2].replace(RESOLVER, "")];
  if (resolver) return [authorityIn(resolver[0]), text.slice(resolver[0].length)];
  if (/^\[[^\]]+-[^\]]+\]./.test(text)) return ["ISCI", text];
  return [cls === "party" && text[2] === "-" && isIsil(withCapitalCountry(text), countries) ? "ISIL" : "", text];
}

const withCapitalCountry = (isil) => isil.replace(/^[a-z]{2}-/i, (prefix) => prefix.toUpperCase());

export function identifier(text, context, earlier) {
  const [authority, typed] = splitAuthority(reference(text), context);
  const value = authority === "ISIL" ? withCapitalCountry(typed) : typed;
  must(!authority || FORMS[authority](value, context.countries), "identifier", { authority });
  must(
    authority !== "ISCI" || (context.cls === "collection" && !earlier.some((each) => each.startsWith("ISCI "))),
    "isci",
  );
  const written = authority ? `${authority} ${value}` : value;
  const isHeld = ({ rank }) => rank === CURRENT || (authority === "ISCI" && rank > NEARLY);
  const holder = context.identifiers?.named(written).find(isHeld);
  must(!holder, "taken", { key: holder && context.identifiers.keyOf(holder.record) });
  return written;
}

/** Returns the key of the record that has this key or identifier, or else a web address outside the registry. */
export function target(text, { identifiers }) {
  const record = identifiers?.resolve(text).record ?? null;
  if (record !== null && !identifiers.isRetired(record)) return reference(identifiers.keyOf(record));
  must(/^https?:\/\/[^\s<>"]+$/i.test(text), "target");
  return text;
}

/** Makes a key of letters, digits and hyphens that is a valid file name everywhere. Non-Latin scripts are kept. */
export function keyFrom(text) {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{sc=Latin}\p{sc=Inherited}'’]+/gu, unaccented);
  const key = [...plain.replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")]
    .slice(0, MAX_KEY_LENGTH)
    .join("")
    .replace(/^-+|-+$/g, "");
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(key) ? `${key}-1` : key.normalize("NFC");
}

/** A retired record's key cannot be reused, because its page still says what happened to the record. */
export const isTaken = (key, identifiers) => Boolean(identifiers?.named(key).some(({ rank }) => rank === KEY));

export function freeKey(name, city, identifiers) {
  const plain = keyFrom(name) || "record";
  const placed = plain.includes(keyFrom(city)) ? plain : keyFrom(`${plain} ${city}`);
  let key = placed;
  for (let n = 2; isTaken(key, identifiers); n++) key = `${placed}-${n}`;
  return key;
}
