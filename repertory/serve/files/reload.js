// Added to each page by `repertory serve`, and never published: it reloads the page after a build.
const { edition, warnings } = document.querySelector("script[data-edition]").dataset;

if (warnings !== undefined && location.pathname !== "/.preview/findings") {
  const notice = Object.assign(document.createElement("aside"), { className: "preview-notice", lang: "en" });
  const link = Object.assign(document.createElement("a"), { href: "/.preview/findings" });
  link.textContent = "This build has warnings";
  notice.append(link);
  document.body.append(notice);
}

async function follow() {
  try {
    const latest = await (await fetch("/.preview/edition")).text();
    if (latest && latest !== edition) return location.reload();
  } catch {
    // The server has stopped, and may be started again.
  }
  setTimeout(follow, 500);
}

setTimeout(follow, 500);
