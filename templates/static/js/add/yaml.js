// Writes mappings, lists and strings as YAML, quoted so that every parser reads back the same strings.

const PLAIN = /^\p{L}(?:[^:#\n]|:(?=\S)|(?<=\S)#)*$/u;
const SOME_READER_CONVERTS = /^(y|n|yes|no|on|off|true|false|null)$/i;

function scalar(text, indent) {
  if (text.includes("\n")) return `|-\n${text.replace(/^(?=.)/gm, indent)}`;
  return PLAIN.test(text) && !SOME_READER_CONVERTS.test(text) ? text : JSON.stringify(text);
}

/** Returns the text that follows a name's colon or a list's dash. */
function after(value, indent, isItem) {
  if (typeof value === "string") return ` ${scalar(value, indent)}\n`;
  const lines = block(value, indent);
  return isItem ? ` ${lines.slice(indent.length)}` : `\n${lines}`;
}

function block(value, indent) {
  const deeper = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => `${indent}-${after(item, deeper, true)}`)
    : Object.entries(value).map(([name, part]) => `${indent}${scalar(name)}:${after(part, deeper, false)}`);
  return lines.join("");
}

export const yamlOf = (mapping) => block(mapping, "");
