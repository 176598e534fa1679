// Shows the first few results below a page's search box as someone types.

import { element } from "../dom.js";
import { withDirectory } from "./loading.js";
import { followArrows, showResults, summaryOf } from "./results.js";

const SHOWN = 6;

/** To save mobile data, a large registry's descriptions are loaded only if no name matches exactly. */
const needsDetails = (query, directory) =>
  directory.index.detail_files === 1 || directory.search({ query }).isApproximate;

export function suggest(form) {
  const input = form.elements.q;
  const list = element("ol", {
    className: "entries",
    id: document.getElementById("results") ? "suggested" : "results",
  });
  const [status, foot] = [element("p", { className: "visually-hidden" }), element("p")];
  const panel = element("div", { className: "suggestions", hidden: true, tabIndex: -1 }, list, foot);
  status.setAttribute("role", "status");
  input.autocomplete = "off";
  form.append(status, panel);

  function show(query, directory, isWhole) {
    if (query !== input.value) return;
    const found = directory.search({ query });
    const count = found.records.length;
    const all = element("a", { href: `${form.action}?${new URLSearchParams({ q: query })}` }, directory.words.all);
    showResults(list, directory, found.first(SHOWN), query, new URL("../", form.action).pathname);
    status.textContent = count || isWhole ? summaryOf(directory, found) : "";
    foot.replaceChildren(count > SHOWN ? all : found.isApproximate ? status.textContent : "");
    panel.hidden = !status.textContent || !form.contains(document.activeElement);
  }

  function update() {
    const query = input.value;
    panel.hidden ||= !query.trim();
    // If the index fails to load, the form still leads to the search page, which says why.
    if (query.trim())
      withDirectory(
        (directory) => needsDetails(query, directory),
        (...given) => show(query, ...given),
      ).catch(console.warn);
  }

  input.addEventListener("input", update);
  input.addEventListener("keydown", (event) => event.key === "ArrowDown" && panel.hidden && update());
  followArrows(input, panel);
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || panel.hidden) return;
    event.preventDefault();
    panel.hidden = true;
  });
  form.addEventListener(
    "focusout",
    ({ relatedTarget }) => relatedTarget && (panel.hidden ||= !form.contains(relatedTarget)),
  );
  document.addEventListener("pointerdown", ({ target }) => (panel.hidden ||= !form.contains(target)));
  update();
}
