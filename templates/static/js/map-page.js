// The /map/ page shows search results as points, and lists the visible ones below the map.

import { element, filled } from "./dom.js";
import { loadLeaflet, mapIn } from "./map/canvas.js";
import { boundsOf, pointsOf } from "./map/clusters.js";
import { isWithin, Markers, recordsOf } from "./map/markers.js";
import { Controls } from "./search/controls.js";
import { assertOneBuild, fetchData } from "./search/loading.js";
import { showResults } from "./search/results.js";

const MAX_IN_POPUP = 50;
// Every long list has a few mistyped coordinates, which must not shrink a country to a dot.
const OUTLIERS = 0.002;
const WORLD = [
  [-60, -170],
  [75, 170],
];

const frame = document.getElementById("map");
const controls = new Controls(show, () => (preparing ??= prepare().catch(allowRetry)));
const words = controls.status.dataset;
let preparing, file, pointsByRecord, map, markers, shown;

function allowRetry(error) {
  preparing = undefined;
  throw error;
}

async function prepare() {
  [file] = await Promise.all([fetchData("map/points.json"), loadLeaflet()]);
  pointsByRecord = pointsOf(file);
  frame.hidden = false;
  map = mapIn(frame.querySelector(".map-canvas"), { worldCopyJump: true });
  markers = new Markers(map, describe, open);
  map.on("moveend", listInView);
}

function show(directory) {
  assertOneBuild(file, directory.index);
  const found = directory.search(controls.state, (record) => pointsByRecord[record].length > 0);
  const points = found.records.flatMap((record) => pointsByRecord[record]);
  const before = shown;
  shown = { directory, found, points, state: controls.state };
  controls.filters.show(directory, found, controls.state.chosen);
  const counts = [filled(words.placed, { count: found.records.length })];
  if (found.leftOut) counts.push(filled(words.unplaced, { count: found.leftOut }));
  controls.status.textContent = counts.join(" · ");
  markers.show(points);
  moveAfter(before);
}

/** The view moves to fit a new query. It does not move when descriptions load later and add results. */
function moveAfter(before) {
  const { points, state } = shown;
  if (before?.state === state && before.points.length) map.fire("moveend");
  else if (!before && history.state?.view) map.setView(...history.state.view);
  else
    map
      .closePopup()
      .fitBounds(points.length ? boundsOf(points, OUTLIERS) : WORLD, {
        padding: [30, 30],
        maxZoom: 15,
        animate: false,
      });
}

function listInView() {
  const view = map.getBounds();
  const records = recordsOf(shown.points.filter((point) => isWithin(point, view)));
  document.getElementById("in-view").textContent = filled(words.inView, { count: records.length });
  controls.list(shown.directory, shown.found, records);
}

function describe(records) {
  return records.length === 1 ? shown.directory.titles[records[0]] : filled(words.cluster, { count: records.length });
}

function open(records, place) {
  const list = element("ol", { className: "entries", dir: document.dir });
  showResults(list, shown.directory, shown.found.first(MAX_IN_POPUP, records), controls.state.query, controls.home);
  const content = element("div", {}, records.length > MAX_IN_POPUP && element("small", {}, describe(records)), list);
  const popup = L.popup({ maxHeight: 220, minWidth: 190, maxWidth: 250, offset: [0, -4] })
    .setLatLng(place)
    .setContent(content)
    .openOn(map);
  popup.getElement().querySelector(".leaflet-popup-close-button").setAttribute("aria-label", words.close);
  list.querySelector("a").focus({ preventScroll: true });
}

// Save the view, so that it is restored when the reader comes back from a record.
document.addEventListener("click", ({ target }) => {
  if (!shown || !target.closest(".result")) return;
  const { lat, lng } = map.getCenter();
  history.replaceState({ ...history.state, view: [[lat, lng], map.getZoom()] }, "");
});
controls.start();
