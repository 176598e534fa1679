// Fetches the index in stages: names and identifiers first, and descriptions once there is a query.

const ROOT = new URL("../../../", import.meta.url);
const PARALLEL_FETCHES = 3;

/** Always revalidates the cached copy, because files are joined by row number and must come from one build. */
export async function fetchData(path) {
  const response = await fetch(new URL(path, ROOT), { cache: "no-cache" });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

export function assertOneBuild(...files) {
  if (files.some(({ order }) => order !== files[0].order)) throw new Error("the site is being republished");
}

/** Runs once, unless it fails. */
function once(load) {
  let promise;
  const allowRetry = (error) => {
    promise = undefined;
    throw error;
  };
  return () => (promise ??= load().catch(allowRetry));
}

export const loadDirectory = once(async () => {
  const [{ Directory }, ...files] = await Promise.all([
    import("./directory.js"),
    fetchData("search/identifiers.json"),
    fetchData("search/names.json"),
  ]);
  assertOneBuild(...files);
  return new Directory(...files, document.documentElement.lang);
});

const added = new Set();

export const loadDetails = once(async () => {
  const directory = await loadDirectory();
  const waiting = [...Array(directory.index.detail_files).keys()].filter((number) => !added.has(number));
  const work = async () => {
    while (waiting.length) {
      const number = waiting.shift();
      const file = await fetchData(`search/details-${number}.json`);
      assertOneBuild(file, directory.index);
      if (!added.has(number)) directory.addDetails(file);
      added.add(number);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
});

/**
 * Calls `show(directory, isWhole)` as soon as there is something to search. If `needsDetails(directory)`, it calls it
 * again when the descriptions have loaded. A small registry has only one file of descriptions, so the first call is
 * skipped. If the descriptions fail to load, names are still searched.
 */
export async function withDirectory(needsDetails, show) {
  const directory = await loadDirectory();
  const { detail_files: files } = directory.index;
  if (added.size < files && needsDetails(directory)) {
    if (files > 1) show(directory, false);
    await loadDetails().catch((error) => console.warn(error));
  }
  show(directory, true);
}
