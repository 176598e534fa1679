// A Leaflet map in the frame of templates/map/frame.html, with or without tiles.

import { element } from "../dom.js";

const LEAFLET = new URL("../../leaflet/", import.meta.url);
export const CLOSEST = 18;

function addToHead(name, properties) {
  return new Promise((onload, onerror) => document.head.append(element(name, { ...properties, onload, onerror })));
}

export async function loadLeaflet() {
  if (!globalThis.L) {
    const sheet = addToHead("link", { rel: "stylesheet", href: new URL("leaflet.css", LEAFLET) });
    await Promise.all([sheet, addToHead("script", { src: new URL("leaflet.js", LEAFLET) })]);
  }
}

export function mapIn(canvas, options = {}) {
  const { tiles, zoomIn, zoomOut } = canvas.dataset;
  const moves = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const animation = { zoomAnimation: moves, fadeAnimation: moves, markerZoomAnimation: moves, inertia: moves };
  canvas.dir = "ltr";
  const map = L.map(canvas, {
    attributionControl: false,
    zoomControl: false,
    maxZoom: CLOSEST,
    ...animation,
    ...options,
  });
  L.control.zoom({ zoomInTitle: zoomIn, zoomOutTitle: zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  if (tiles) L.tileLayer(tiles, { maxZoom: CLOSEST, referrerPolicy: "strict-origin-when-cross-origin" }).addTo(map);
  return map;
}

export const pointIcon = () => L.divIcon({ className: "map-point", iconSize: [24, 24] });
