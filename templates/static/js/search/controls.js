// The controls that the search page and the map share: a query and filters stored in the URL, and the result list.

import { addressOf, isSame, stateOf } from "./facets.js";
import { Filters } from "./filters.js";
import { loadDirectory, withDirectory } from "./loading.js";
import { followArrows, showResults } from "./results.js";

const PAGE = 20;
// Safari throws if the address changes a hundred times in ten seconds.
const ADDRESS_PAUSE = 120;

const byId = (id) => document.getElementById(id);

export class Controls {
  status = byId("status");
  #list = byId("results");
  #more = byId("more");
  #listed;
  #addressedAt = -Infinity;
  #addressing;
  #turn = 0;

  /** `show(directory, isWhole)` draws the page for `this.state`, once `prepare()` has fetched what else it needs. */
  constructor(show, prepare = () => null) {
    const root = document.querySelector(".finder");
    Object.assign(this, { show, prepare, home: root.dataset.home, input: root.querySelector("[name=q]") });
    this.filters = new Filters(root.querySelector(".filters"), byId("chosen"), this.#choose.bind(this));
    this.input.addEventListener("input", () => this.#change({ query: this.input.value }));
    this.input.form.addEventListener("submit", (event) => this.#submit(event));
    this.#more.addEventListener("click", () => this.#showMore());
    addEventListener("popstate", () => location.search !== addressOf(this.state) && this.#readAddress());
    followArrows(this.input, this.#list);
  }

  /** Keeps any text that was typed before the script loaded. */
  start() {
    const typed = this.input.value;
    this.#readAddress();
    if (typed && !this.state.query) this.#change({ query: (this.input.value = typed) });
  }

  #readAddress() {
    clearTimeout(this.#addressing);
    this.state = stateOf(location.search);
    this.input.value = this.state.query;
    this.#update();
  }

  #choose(facet, value, isChosen) {
    const others = this.state.chosen[facet].filter((each) => !isSame(each, value));
    this.#writeAddress("replaceState");
    this.state = { ...this.state, chosen: { ...this.state.chosen, [facet]: isChosen ? [...others, value] : others } };
    this.#writeAddress("pushState");
    this.#update();
  }

  #change(change) {
    this.state = { ...this.state, ...change };
    clearTimeout(this.#addressing);
    const wait = this.#addressedAt + ADDRESS_PAUSE - performance.now();
    if (wait > 0) this.#addressing = setTimeout(() => this.#writeAddress("replaceState"), wait);
    else this.#writeAddress("replaceState");
    this.#update();
  }

  #writeAddress(how) {
    this.#addressedAt = performance.now();
    history[how](null, "", location.pathname + addressOf(this.state));
  }

  /** The results are already shown. Moving the focus to the first one also closes a phone's keyboard. */
  async #submit(event) {
    event.preventDefault();
    await this.#update();
    this.#list.querySelector("a")?.focus({ preventScroll: true });
  }

  async #update() {
    const turn = ++this.#turn;
    for (const link of document.querySelectorAll("#other-view, .languages a")) link.search = addressOf(this.state);
    this.#list.setAttribute("aria-busy", "true");
    if (!this.#listed) this.status.textContent = this.status.dataset.loading;
    try {
      await Promise.all([this.prepare(), loadDirectory()]);
      await withDirectory(
        () => this.state.query.trim(),
        (...given) => turn === this.#turn && this.show(...given),
      );
      byId("other-view").hidden = false;
    } catch (error) {
      this.status.textContent = this.status.dataset.failed;
      console.error(error);
    }
    if (turn === this.#turn) this.#list.removeAttribute("aria-busy");
  }

  /** Lists the top-ranked of these records. The list keeps its length when the reader comes back from a record. */
  list(directory, found, records = found.records) {
    this.#listed = { directory, found, records };
    const count = history.state?.listed ?? PAGE;
    showResults(this.#list, directory, found.first(count, records), this.state.query, this.home);
    this.#more.hidden = records.length <= count;
  }

  #showMore() {
    const shown = this.#list.children.length;
    history.replaceState({ listed: shown + Math.min(Math.max(shown, PAGE), 200) }, "");
    this.list(...Object.values(this.#listed));
    this.#list.children[shown].querySelector("a").focus();
  }
}
