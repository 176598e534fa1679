// The script of the /search/ page.

import { Controls } from "./search/controls.js";
import { addressOf } from "./search/facets.js";
import { summaryOf } from "./search/results.js";

const controls = new Controls((directory, isWhole) => {
  const { state, status } = controls;
  const found = directory.search(state);
  controls.filters.show(directory, found, state.chosen);
  const isAsked = Boolean(addressOf({ ...state, query: state.query.trim() }));
  controls.list(directory, found, isAsked ? found.records : []);
  if (!isAsked) status.textContent = status.dataset.hint;
  else status.textContent = isWhole || !found.isApproximate ? summaryOf(directory, found) : status.dataset.loading;
});
controls.start();
if (!addressOf(controls.state)) controls.input.focus();
