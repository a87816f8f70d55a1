// Unpacks what MapPage wrote. A line is an array of longitude and latitude in turn, in degrees. Longitudes continue
// past 180, so that no line breaks at the antimeridian. Times are milliseconds since the earliest.

const E7 = 1e7;

function unpackLine(steps) {
  const line = new Float64Array(steps.length);
  for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
    line[i] = (lon += steps[i]) / E7;
    line[i + 1] = (lat += steps[i + 1]) / E7;
  }
  return line;
}

function unpackColumn({scale, steps, words, indexes}) {
  if (words) return indexes.map(index => words[index]);
  let sum = 0;
  return Float64Array.from(steps, step => (step === null ? NaN : (sum += step) / scale));
}

/** Adjusts the longitudes so that no step between two points is over 180 degrees. */
function unwrap(line) {
  let last = NaN;
  for (let i = 0; i < line.length; i += 2) {
    if (Number.isNaN(line[i])) continue;
    last = line[i] = Number.isNaN(last) ? line[i] : last + wrapDegrees(line[i] - last);
  }
  return line;
}

/** Null for a line without a known point. */
function boxOf(line) {
  const box = {west: Infinity, east: -Infinity, south: Infinity, north: -Infinity};
  for (let i = 0; i < line.length; i += 2) {
    if (Number.isNaN(line[i])) continue;
    box.west = Math.min(box.west, line[i]);
    box.east = Math.max(box.east, line[i]);
    box.south = Math.min(box.south, line[i + 1]);
    box.north = Math.max(box.north, line[i + 1]);
  }
  return box.west <= box.east ? box : null;
}

/** The narrowest box round some boxes, which leaves out the widest gap in longitude. Null for none. */
function boxAround(boxes) {
  const spans = boxes
    .filter(Boolean)
    .map(box => ({...box, west: wrapDegrees(box.west), east: wrapDegrees(box.west) + box.east - box.west}))
    .sort((a, b) => a.west - b.west);
  if (!spans.length) return null;
  let reach = spans.reduce((east, span) => Math.max(east, span.east), -Infinity) - 360;
  const around = {west: -180, east: 180, south: 90, north: -90};
  for (const span of spans) {
    if (reach + 360 - span.west < around.east - around.west) Object.assign(around, {west: span.west, east: reach + 360});
    reach = Math.max(reach, span.east);
    around.south = Math.min(around.south, span.south);
    around.north = Math.max(around.north, span.north);
  }
  return around;
}

/** Reverses a ring if need be. With shells one way and holes the other, overlapping polygons fill as their union. */
function wind(ring, anticlockwise) {
  let twiceArea = 0;
  for (let i = 0, before = ring.length - 2; i < ring.length; before = i, i += 2) {
    twiceArea += (ring[before] - ring[i]) * (ring[before + 1] + ring[i + 1]);
  }
  return twiceArea > 0 === anticlockwise ? ring : ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i % 2)]);
}

function unpackArea(polygons) {
  const parts = polygons.map(packed => {
    const rings = packed.map((steps, index) => wind(unpackLine(steps), index === 0));
    return {rings, box: boxOf(rings[0])};
  });
  const box = boxAround(parts.map(part => part.box));
  return {parts, box, size: box ? (box.east - box.west) * (box.north - box.south) : 0};
}

function unpackTrack(columns) {
  const track = Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, unpackColumn(column)]));
  track.length = track.at.length;
  track.line = unwrap(new Float64Array(2 * track.length).map((_, i) => (i % 2 ? track.latE7 : track.lonE7)[i >> 1] / E7));
  track.box = boxOf(track.line);
  return track;
}

function unpackRoute({name, legs}) {
  const lines = legs.map(leg => unwrap(unpackLine(leg))).map(line => ({line, box: boxOf(line)}));
  return {type: 'route', name, legs: lines, box: boxAround(lines.map(leg => leg.box))};
}

function unpack(raw) {
  const track = unpackTrack(raw.track);
  const spans = [...raw.outages, ...raw.backfills];
  const times = [...track.at.slice(0, 1), ...track.at.slice(-1), ...raw.events.map(event => event.at)]
    .concat(spans.flatMap(span => [span.from, span.to]))
    .sort((a, b) => a - b);
  const start = times[0] ?? 0;
  track.at = track.at.map(at => at - start);
  const sinceStart = span => ({...span, from: span.from - start, to: span.to - start});
  const point = type => place => ({...place, type, box: boxOf([place.lon, place.lat])});
  const fences = raw.fences.map(({polygons, from, ...fence}) => ({
    ...fence,
    ...unpackArea(polygons),
    type: 'fence',
    name: fence.name || fence.id,
    from: from === undefined ? -Infinity : from - start,
  }));
  return {
    title: raw.title,
    facts: raw.facts,
    warnings: raw.warnings,
    fences,
    fencesById: new Map(fences.map(fence => [fence.id, fence])),
    // Small fences are drawn last and picked first, so that a large one hides none.
    fencesLargestFirst: [...fences].sort((a, b) => b.size - a.size),
    track,
    duration: (times.at(-1) ?? 0) - start,
    events: raw.events.map(event => ({...event, at: event.at - start})).sort((a, b) => a.at - b.at),
    outages: raw.outages.map(sinceStart),
    backfills: raw.backfills.map(sinceStart),
    routes: raw.routes.map(unpackRoute).filter(route => route.box),
    protection: unpackArea(raw.protection),
    sites: raw.sites.map(point('site')),
    conflicts: raw.conflicts.map(point('conflict')),
  };
}

const data = unpack(JSON.parse(byId('data').textContent));

/** The last sample at or before a time, or else the first. */
function sampleAt(millis) {
  let low = 0;
  for (let high = data.track.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (data.track.at[middle] <= millis) low = middle;
    else high = middle - 1;
  }
  return low;
}
