// The search box on every page. It is a plain form, and more scripts are loaded only when it gets the focus.

for (const form of document.querySelectorAll(".search-box:not(.finder-query)")) {
  const start = async () => (await import("./search/suggestions.js")).suggest(form);
  if (form.contains(document.activeElement)) start();
  else form.addEventListener("focusin", start, { once: true });
}
