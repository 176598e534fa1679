// Clusters points so that no two markers overlap. A point's x and y run from 0 to 1 across the Web Mercator square.

const TILE = 256;
const MAX_LATITUDE = 85.0511;
/** The minimum distance between two clusters, in pixels. */
export const SPACING = 52;

export function projected(latitude, longitude) {
  const sine = Math.sin((Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude)) * Math.PI) / 180);
  return { x: longitude / 360 + 0.5, y: 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI) };
}

/** Each record's points, from points.json. */
export function pointsOf({ points, steps_a_degree: steps }) {
  return points.map((row, record) =>
    Array.from({ length: row.length / 2 }, (_, n) => {
      const [latitude, longitude] = [row[2 * n] / steps, row[2 * n + 1] / steps];
      return { record, latitude, longitude, ...projected(latitude, longitude) };
    }),
  );
}

/**
 * Returns lists of points. A cluster is drawn at its first point, which is a real place. A point joins the nearest
 * cluster within SPACING. A grid with cells of that width keeps the work proportional to the number of points.
 */
export function clustersOf(points, zoom) {
  const across = (TILE * 2 ** zoom) / SPACING;
  const [clusters, columns] = [[], new Map()];
  for (const point of points) {
    const [column, row] = [Math.floor(point.x * across), Math.floor(point.y * across)];
    const near = nearest(point, columns, column, row, 1 / across);
    if (near) near.push(point);
    else clusters.push(addToGrid([point], columns, column, row));
  }
  return clusters;
}

function addToGrid(cluster, columns, column, row) {
  if (!columns.has(column)) columns.set(column, new Map());
  const cells = columns.get(column);
  cells.set(row, [...(cells.get(row) ?? []), cluster]);
  return cluster;
}

const NONE = [];

function nearest({ x, y }, columns, column, row, reach) {
  let [best, least] = [null, reach * reach];
  for (let across = column - 1; across <= column + 1; across++) {
    const cells = columns.get(across);
    for (let down = row - 1; cells && down <= row + 1; down++) {
      for (const cluster of cells.get(down) ?? NONE) {
        const distance = (cluster[0].x - x) ** 2 + (cluster[0].y - y) ** 2;
        if (distance >= least) continue;
        best = cluster;
        least = distance;
      }
    }
  }
  return best;
}

/** Returns [[south, west], [north, east]] around the points, ignoring the fraction `outliers` on each side. */
export function boundsOf(points, outliers = 0) {
  const left = Math.floor(points.length * outliers);
  const [latitudes, longitudes] = ["latitude", "longitude"].map((axis) =>
    Float64Array.from(points.map((point) => point[axis])).sort(),
  );
  return [left, points.length - 1 - left].map((n) => [latitudes[n], longitudes[n]]);
}
