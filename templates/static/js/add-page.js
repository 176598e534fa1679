// The script of the /add/ page.

import { controlsIn, nameOf, offer, offerRepeats, showClass, showFault } from "./add/controls.js";
import { draftOf, proposalOf } from "./add/draft.js";
import { timeZones } from "./add/values.js";
import { filled } from "./dom.js";
import { loadDirectory } from "./search/loading.js";
import { showResults } from "./search/results.js";

const MAX_SUGGESTED = 8;
const MAX_SIMILAR = 3;

const byId = (id) => document.getElementById(id);
const [rules, words] = ["rules", "words"].map((id) => JSON.parse(byId(id).textContent));
const form = byId("add");
const field = (name) => form.querySelector(`[name="${name}"]`);
let directory, draft;

/** A path is named by its field's label, or by its group's legend if it has parts, as `location` does. */
function namesOf(paths) {
  const named = (path) => {
    const control = controlsIn(form).find(({ name }) => `${name}.`.startsWith(`${path}.`));
    return !control
      ? path
      : control.name === path
        ? nameOf(control)
        : control.closest("fieldset").firstElementChild.textContent;
  };
  return paths.map(named).join(", ");
}

const faultMessage = ({ code, values }) => filled(words.faults[code], { ...values, names: namesOf(values.paths ?? []) });

function update() {
  const cls = form.elements.class.value;
  showClass(form, cls, rules.required[cls]);
  const answers = controlsIn(form).map((control) => ({ control, path: control.name, typed: control.value }));
  const given = { language: field("text-language").value, key: field("key").value };
  draft = draftOf(answers, { cls, ...given, closed: words.closed, identifiers: directory?.identifiers }, rules);
  const faults = new Map([
    ...answers.map((answer) => [answer.control, draft.faults.get(answer)]),
    [field("key"), draft.keyFault],
  ]);
  for (const [control, fault] of faults) {
    // No error is shown while a value is being typed for the first time.
    const isEarly = control === document.activeElement && control.getAttribute("aria-invalid") !== "true";
    showFault(control, fault && !isEarly ? faultMessage(fault) : "");
  }
  showFile([...faults.keys()].filter((control) => faults.get(control)));
}

function showFile(faulty) {
  const proposal = rules.newFile && proposalOf(draft, rules);
  const isReady = !draft.missing.length;
  byId("file").textContent = draft.file;
  byId("yaml").textContent = draft.yaml;
  field("key").placeholder = draft.key;
  const remarks = [
    !isReady && filled(words.missing, { names: namesOf(draft.missing) }),
    faulty.length && filled(words.leftOut, { names: [...new Set(faulty.map(nameOf))].join(", ") }),
    draft.byHand.length && filled(words.byHand, { names: draft.byHand.join(", ") }),
    proposal && !proposal.isFilled && words.tooLong,
  ];
  showStatus(remarks.filter(Boolean).join(" "), "notice warn");
  setLink(byId("download"), isReady && `data:application/yaml;charset=utf-8,${encodeURIComponent(draft.yaml)}`);
  byId("download").download = `${draft.key}.yaml`;
  if (proposal) setLink(byId("propose"), isReady && proposal.address);
  byId("copy").disabled = !isReady;
}

function showStatus(text, className) {
  if (byId("status").textContent !== text)
    Object.assign(byId("status"), { textContent: text, className: text && className });
}

function setLink(link, address) {
  link.setAttribute("role", "link");
  link.setAttribute("aria-disabled", !address);
  if (address) link.href = address;
  else link.removeAttribute("href");
}

/** Suggests targets for a relation, and shows records that the new one may duplicate. */
function suggest() {
  const search = (query) => directory?.search({ query });
  const target = field("relation.target");
  const described = (record) =>
    [directory.titles[record], ...directory.entry(record).place.map(({ text }) => text)].join(", ");
  const targets = (target.value.trim() && search(target.value)?.first(MAX_SUGGESTED)) || [];
  offer(
    target,
    targets.map((record) => [directory.identifiers.keyOf(record), described(record)]),
  );
  const query = `${field("name").value} ${field("location.address.city").value}`;
  const found = field("name").value.trim() && search(query);
  const similar = found && !found.isApproximate ? found.first(MAX_SIMILAR) : [];
  byId("similar").hidden = !similar.length;
  if (similar.length) showResults(byId("similar").lastElementChild, directory, similar, query, form.dataset.home);
  for (const link of byId("similar").querySelectorAll("a")) link.target = "_blank";
}

async function copy() {
  getSelection().selectAllChildren(byId("yaml"));
  await navigator.clipboard?.writeText(draft.yaml).then(() => showStatus(words.copied, "notice good"), console.warn);
}

async function loadOtherRecords() {
  directory = await loadDirectory().catch(console.warn);
  update();
  suggest();
}

const asked = new URLSearchParams(location.search).get("class");
if (Object.hasOwn(rules.folders, asked)) form.elements.class.value = asked;
offerRepeats(form);
offer(
  field("service_times.time_zone"),
  timeZones().map((zone) => [zone]),
);
form.addEventListener("input", loadOtherRecords, { once: true });
form.addEventListener("input", ({ target }) => {
  update();
  if (["name", "location.address.city", "relation.target"].includes(target.name)) suggest();
});
form.addEventListener("focusout", () => setTimeout(update));
form.addEventListener("submit", (event) => event.preventDefault());
byId("copy").addEventListener("click", copy);
form.parentElement.hidden = false;
update();
