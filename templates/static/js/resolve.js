// The script of the /resolve/?id= page.

import { filled } from "./dom.js";
import { Identifiers } from "./search/identifiers.js";
import { fetchData, loadDirectory } from "./search/loading.js";

const MAX_CHOICES = 50;
const [form, status, list, instead] = ["resolver", "status", "results", "search-instead"].map((id) =>
  document.getElementById(id),
);
const { home } = form.dataset;

/** An identifier is often pasted into the URL unescaped, so a "+", "&" or "#" may be part of it. */
function candidateIds() {
  const proper = new URLSearchParams(location.search).get("id") ?? "";
  const rest = (location.search + location.hash).replace(/^.*?[?&]id=/, "");
  const escaped = (text) => new URLSearchParams(`id=${text.replace(/[+&]/g, encodeURIComponent)}`).get("id");
  return proper.trim() ? [escaped(rest), proper] : [];
}

async function offer(typed, identifiers) {
  const { choices, isNear } = identifiers.resolve(typed);
  const live = choices.filter((record) => !identifiers.isRetired(record)).slice(0, MAX_CHOICES);
  if (live.length) {
    const [{ showResults }, directory] = await Promise.all([import("./search/results.js"), loadDirectory()]);
    showResults(list, directory, live, typed, home);
  }
  status.textContent = filled(status.dataset[!live.length ? "unknown" : isNear ? "nearly" : "several"], {
    identifier: typed,
  });
  instead.search = new URLSearchParams({ q: typed });
  instead.hidden = false;
}

async function resolve(candidates) {
  form.elements.id.value = candidates.at(-1);
  status.textContent = status.dataset.loading;
  const identifiers = new Identifiers(await fetchData("search/identifiers.json"));
  const record = candidates.map((typed) => identifiers.resolve(typed).record).find((found) => found !== null);
  if (record === undefined) await offer(candidates.at(-1), identifiers);
  else location.replace(home + identifiers.pathOf(record));
}

if (candidateIds().length) {
  resolve(candidateIds()).catch((error) => {
    status.textContent = status.dataset.failed;
    console.error(error);
  });
}
