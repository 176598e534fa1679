// The small map on a record's page. No tile server is contacted until the button is pressed.

async function show(holder) {
  const { loadLeaflet, mapIn, pointIcon } = await import("./map/canvas.js");
  await loadLeaflet();
  const [button, frame] = holder.children;
  if (button.hidden) return;
  [button.hidden, frame.hidden] = [true, false];
  const point = holder.dataset.point.split(",").map(Number);
  const map = mapIn(frame.firstElementChild, { scrollWheelZoom: false }).setView(point, 15);
  L.marker(point, { icon: pointIcon(), interactive: false, keyboard: false }).addTo(map);
  frame.firstElementChild.focus();
}

for (const holder of document.querySelectorAll(".small-map")) {
  holder.hidden = false;
  holder.firstElementChild.addEventListener("click", () => show(holder));
}
