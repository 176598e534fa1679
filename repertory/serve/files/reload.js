// `repertory serve` adds this script to each page, to reload it after a build. It is never published.
const { build, warnings } = document.querySelector("script[data-build]").dataset;

if (warnings !== undefined && location.pathname !== "/.preview/findings") {
  const notice = Object.assign(document.createElement("aside"), { className: "preview-notice", lang: "en" });
  const link = Object.assign(document.createElement("a"), { href: "/.preview/findings" });
  link.textContent = "This build has warnings";
  notice.append(link);
  document.body.append(notice);
}

async function reloadIfRebuilt() {
  try {
    const latest = await (await fetch("/.preview/build")).text();
    if (latest && latest !== build) return location.reload();
  } catch {
    // The server has stopped, and may be started again.
  }
  setTimeout(reloadIfRebuilt, 500);
}

setTimeout(reloadIfRebuilt, 500);
