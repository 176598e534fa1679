// The facets as check boxes with counts, and the chosen ones as buttons that remove them.

import { element, filled } from "../dom.js";
import { FACETS, isSame } from "./facets.js";
import { firstOf } from "./ranking.js";
import { isNewFor } from "./results.js";

const INITIAL_LIMIT = 6;
const MORE = 40;

export class Filters {
  #limits = Object.fromEntries(FACETS.map((facet) => [facet, INITIAL_LIMIT]));
  #shown;

  /** `choose(facet, value, isChosen)` is called on each change. */
  constructor(panel, chips, choose) {
    Object.assign(this, { panel, chips, choose });
    panel.open = matchMedia("(min-width: 52rem)").matches;
    // "click" fires before the panel opens. "toggle" also fires when the browser's find-in-page opens it.
    panel.firstElementChild.addEventListener("click", () => this.#showFacets());
    panel.addEventListener("toggle", () => this.#shown && this.#showFacets());
    panel.addEventListener("change", ({ target }) => choose(target.name, target.value, target.checked));
  }

  show(directory, found, chosen) {
    this.#shown = { directory, found, chosen };
    if (this.panel.open || this.panel.hidden) this.#showFacets();
    if (!isNewFor(this.chips, chosen)) return;
    this.chips.replaceChildren(...FACETS.flatMap((facet) => chosen[facet].map((value) => this.#chip(facet, value))));
  }

  #showFacets() {
    const focused = this.panel.contains(document.activeElement) && document.activeElement;
    for (const facet of FACETS) this.#showFacet(facet);
    this.panel.hidden = !this.panel.querySelector("input");
    const boxes = focused?.name ? [...this.panel.querySelectorAll("input")] : [];
    boxes.find(({ name, value }) => name === focused.name && value === focused.value)?.focus();
  }

  #showFacet(facet) {
    const { directory, found, chosen } = this.#shown;
    const { values } = directory.tables[facet];
    const [counts, labels] = [found.countsOf(facet), directory.labelsOf(facet)];
    const wanted = values.map((value) => chosen[facet].some((each) => isSame(each, value)));
    const offered = [...values.keys()].filter((n) => counts[n] || wanted[n]);
    const order = (a, b) => counts[b] - counts[a] || directory.compare(labels[a], labels[b]);
    const first = firstOf(offered, this.#limits[facet], order);
    const listed = [...new Set([...first, ...offered.filter((n) => wanted[n])])];
    const group = this.panel.querySelector(`fieldset[name=${facet}]`);
    if (!isNewFor(group, [offered.length, listed.map((n) => [n, counts[n], wanted[n]])])) return;
    // A facet is hidden if every record has its values, because it would filter nothing out.
    group.hidden = !offered.some((n) => wanted[n] || counts[n] < directory.size);
    const box = (n) => element("input", { type: "checkbox", name: facet, value: values[n], checked: wanted[n] });
    const count = (n) => element("small", {}, directory.number(counts[n]));
    group.lastElementChild.replaceChildren(
      ...(group.hidden ? [] : listed).map((n) =>
        element("label", {}, box(n), element("bdi", {}, labels[n]), " ", count(n)),
      ),
      ...(listed.length < offered.length ? [this.#moreButton(facet, group, first.length)] : []),
    );
  }

  #moreButton(facet, group, shown) {
    const onclick = () => {
      this.#limits[facet] += MORE;
      this.#showFacet(facet);
      group.querySelectorAll("input")[shown].focus();
    };
    return element("button", { type: "button", onclick }, this.panel.dataset.more);
  }

  #chip(facet, value) {
    const { directory } = this.#shown;
    const name =
      directory.labelsOf(facet)[directory.tables[facet].values.findIndex((each) => isSame(each, value))] ?? value;
    const onclick = () => {
      this.panel.querySelector("summary").focus();
      this.choose(facet, value, false);
    };
    const chip = element("button", { type: "button", className: "secondary", onclick }, element("bdi", {}, name));
    chip.setAttribute("aria-label", filled(this.panel.dataset.remove, { name }));
    return chip;
  }
}
