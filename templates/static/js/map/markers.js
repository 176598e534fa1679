// Markers for the clusters in view. However many points there are, a screen holds a few hundred.

import { element } from "../dom.js";
import { CLOSEST, pointIcon } from "./canvas.js";
import { boundsOf, clustersOf } from "./clusters.js";

const placeOf = ([{ latitude, longitude }]) => [latitude, longitude];
export const recordsOf = (points) => [...new Set(points.map(({ record }) => record))];

export class Markers {
  #points = [];
  #byZoom = new Map();
  #drawn = new Map();

  /** `describe(records)` gives a marker's name, and `open(records, place)` shows what lies at one place. */
  constructor(map, describe, open) {
    Object.assign(this, { map, describe, open });
    map.on("moveend", () => this.#draw());
  }

  show(points) {
    this.#points = points;
    this.#byZoom.clear();
  }

  #draw() {
    const [zoom, view] = [this.map.getZoom(), this.map.getBounds().pad(0.15)];
    if (!this.#byZoom.has(zoom)) this.#byZoom.set(zoom, clustersOf(this.#points, zoom));
    const wanted = new Set(this.#byZoom.get(zoom).filter(([first]) => isWithin(first, view)));
    for (const [cluster, marker] of this.#drawn) {
      if (wanted.delete(cluster)) continue;
      if (marker.getElement() === document.activeElement) this.map.getContainer().focus({ preventScroll: true });
      marker.remove();
      this.#drawn.delete(cluster);
    }
    for (const cluster of wanted) this.#drawn.set(cluster, this.#marker(cluster));
  }

  #marker(cluster) {
    const records = recordsOf(cluster);
    const title = this.describe(records);
    const marker = L.marker(placeOf(cluster), { icon: iconOf(records.length), title }).addTo(this.map);
    marker.getElement().setAttribute("aria-label", title);
    marker.on("click", () => this.#enter(cluster, records));
    marker.on("keydown", ({ originalEvent: event }) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#enter(cluster, records);
    });
    return marker;
  }

  /** Zooms in, or opens the list of records if no zoom level would separate the points. */
  #enter(cluster, records) {
    const { map } = this;
    if (map.getZoom() >= CLOSEST || clustersOf(cluster, CLOSEST).length === 1)
      return this.open(records, placeOf(cluster));
    const bounds = L.latLngBounds(boundsOf(cluster));
    map.setView(bounds.getCenter(), Math.max(map.getZoom() + 1, map.getBoundsZoom(bounds, false, [60, 60])));
  }
}

export function isWithin({ latitude, longitude }, view) {
  return (
    latitude >= view.getSouth() &&
    latitude <= view.getNorth() &&
    longitude >= view.getWest() &&
    longitude <= view.getEast()
  );
}

function iconOf(count) {
  if (count === 1) return pointIcon();
  const size = 26 + 4 * String(count).length;
  return L.divIcon({ className: "map-cluster", iconSize: [size, size], html: element("span", {}, String(count)) });
}
