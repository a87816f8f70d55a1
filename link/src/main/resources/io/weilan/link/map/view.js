// The projection: straight in longitude and latitude, as the outlines' edges are, and true to WGS-84 in scale and
// angle at the latitude of the centre of the view.

function metresPerDegree(lat) {
  const equatorialRadius = 6378137;
  const eccentricitySquared = 0.00669437999014;
  const radians = (lat * Math.PI) / 180;
  const w = 1 - eccentricitySquared * Math.sin(radians) ** 2;
  const across = ((Math.PI / 180) * equatorialRadius) / Math.sqrt(w);
  return {east: across * Math.cos(radians), north: (across * (1 - eccentricitySquared)) / w};
}

class View {
  static FINEST_METRES_PER_PIXEL = 0.02;
  static FINEST_FIT_METRES_PER_PIXEL = 0.15;

  width = 1;
  height = 1;

  /** The box last fitted, until the view is moved. */
  fitted = null;

  constructor() {
    this.set(0, 0, 1000);
  }

  set(lon, lat, metresPerPixel) {
    this.fitted = null;
    this.lon = wrapDegrees(lon);
    this.lat = clamp(lat, -85, 85);
    const metres = metresPerDegree(this.lat);
    // The view is never wider than the world, so nothing is seen twice.
    this.metresPerPixel = clamp(metresPerPixel, View.FINEST_METRES_PER_PIXEL, (360 * metres.east) / this.width);
    this.pixelsPerLon = metres.east / this.metresPerPixel;
    this.pixelsPerLat = metres.north / this.metresPerPixel;
  }

  x(lon) {
    return this.width / 2 + (lon - this.lon) * this.pixelsPerLon;
  }

  y(lat) {
    return this.height / 2 - (lat - this.lat) * this.pixelsPerLat;
  }

  /** Where a point is, taking its longitude the short way round. */
  point(lon, lat) {
    return [this.x(this.lon + wrapDegrees(lon - this.lon)), this.y(lat)];
  }

  lonAt(x) {
    return this.lon + (x - this.width / 2) / this.pixelsPerLon;
  }

  latAt(y) {
    return this.lat - (y - this.height / 2) / this.pixelsPerLat;
  }

  contains(x, y, margin = 0) {
    return x >= margin && x <= this.width - margin && y >= margin && y <= this.height - margin;
  }

  /** The multiples of 360 degrees that move a box into the view. The list is empty when none does. */
  turnsShowing(box) {
    const margin = 20;
    const turns = [];
    if (!box || this.y(box.south) < -margin || this.y(box.north) > this.height + margin) return turns;
    const first = 360 * Math.ceil((this.lonAt(-margin) - box.east) / 360);
    for (let turn = first; box.west + turn <= this.lonAt(this.width + margin); turn += 360) turns.push(turn);
    return turns;
  }

  pan(right, down) {
    this.set(this.lonAt(this.width / 2 - right), this.latAt(this.height / 2 - down), this.metresPerPixel);
  }

  /** Keeps the place at x, y where it is. */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const [lon, lat] = [this.lonAt(x), this.latAt(y)];
    this.set(this.lon, this.lat, this.metresPerPixel / factor);
    this.pan(0, y - this.y(lat));
    this.pan(x - this.point(lon, lat)[0], 0);
  }

  /** Shows a box, clear of the tools and of so many pixels on the right. */
  fit(box, coveredRight) {
    const lat = (box.south + box.north) / 2;
    const metres = metresPerDegree(lat);
    const room = pixels => Math.max(pixels - 110, pixels / 2);
    const metresPerPixel = Math.max(
      ((box.east - box.west) * metres.east) / room(this.width - coveredRight),
      ((box.north - box.south) * metres.north) / room(this.height),
      View.FINEST_FIT_METRES_PER_PIXEL,
    );
    this.set((box.west + box.east) / 2, lat, metresPerPixel);
    this.pan(-coveredRight / 2, 0);
    this.fitted = box;
  }
}

const view = new View();

/** Cuts a segment to the view and a margin; null if it lies outside. A canvas draws far-off points inexactly. */
function clipSegment(x0, y0, x1, y1) {
  const margin = 30;
  let [enter, leave] = [0, 1];
  for (const [from, step, size] of [[x0, x1 - x0, view.width], [y0, y1 - y0, view.height]]) {
    const [a, b] = [(-margin - from) / step, (size + margin - from) / step];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  const along = share => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
  return enter <= leave ? [...along(enter), ...along(leave)] : null;
}

/** The squares of the view that lines and text pass through, so that names can avoid them. */
class Occupied {
  static SQUARE = 10;

  squares = new Set();

  /** The squares along a segment. */
  static along(x0, y0, x1, y1) {
    const steps = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / Occupied.SQUARE) || 1;
    const square = (from, to, step) => Math.floor((from + ((to - from) * step) / steps) / Occupied.SQUARE);
    return Array.from({length: steps + 1}, (_, step) => 4096 * square(y0, y1, step) + square(x0, x1, step));
  }

  add(...segment) {
    Occupied.along(...segment).forEach(square => this.squares.add(square));
  }

  /** Whether a line of text fits round a point. */
  isFree(x, y, halfWidth) {
    const rows = [y - Occupied.SQUARE, y, y + Occupied.SQUARE];
    return !rows.some(row => Occupied.along(x - halfWidth, row, x + halfWidth, row).some(square => this.squares.has(square)));
  }
}

/** Builds a path from segments, joining those that meet and leaving out what cannot be seen. */
class Pen {
  path = new Path2D();

  constructor(occupied = null) {
    this.occupied = occupied;
  }

  segment(x0, y0, x1, y1) {
    if (!view.contains(x0, y0) || !view.contains(x1, y1)) {
      const clipped = clipSegment(x0, y0, x1, y1);
      if (!clipped) return;
      [x0, y0, x1, y1] = clipped;
    }
    this.occupied?.add(x0, y0, x1, y1);
    if (x0 !== this.x || y0 !== this.y) this.path.moveTo(x0, y0);
    this.path.lineTo((this.x = x1), (this.y = y1));
  }
}
