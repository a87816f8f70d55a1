// The lower canvas: everything that changes with the view but not with the time.

const MOST_NAMES = 60;

/** Points closer than this to the last one drawn are skipped, which is what keeps large files quick. */
const DETAIL_PIXELS = 0.7;

/** The paths of the last drawing, topmost last, for finding what is under the pointer. */
let drawn = [];

function drawGraticule(context, occupied) {
  const digits = step => Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const multiples = (low, high, step) =>
    Array.from({length: Math.floor(high / step) - Math.floor(low / step)}, (_, i) => (Math.floor(low / step) + i + 1) * step);
  const lonStep = Math.min(20, roundStep(300 / view.pixelsPerLon));
  const latStep = Math.min(20, roundStep(260 / view.pixelsPerLat));
  context.fillStyle = GROUND;
  context.fillRect(0, 0, view.width, view.height);
  const rule = (text, x, y, width, height, textX, textY) => {
    context.fillStyle = RULE;
    context.fillRect(Math.round(x), Math.round(y), width, height);
    context.fillStyle = 'rgb(128, 138, 148)';
    context.fillText(text, textX, textY);
    occupied.add(textX, textY, textX + context.measureText(text).width, textY);
  };
  for (const lon of multiples(view.lonAt(0), view.lonAt(view.width), lonStep)) {
    const x = view.x(lon);
    rule(formatDegrees(wrapDegrees(lon), 'EW', digits(lonStep)), x, 0, 1, view.height, x + 4, view.height - 46);
  }
  for (const lat of multiples(Math.max(-90, view.latAt(view.height)), Math.min(90, view.latAt(0)), latStep)) {
    const y = view.y(lat);
    const clearOfControls = y > 64 && y < view.height - 50;
    rule(clearOfControls ? formatDegrees(lat, 'NS', digits(latStep)) : '', 0, y, view.width, 1, 6, y - 8);
  }
}

function traceRing(ring, turn, inside, pen) {
  let [lastX, lastY, lastLon] = [view.x(ring[0] + turn), view.y(ring[1]), ring[0]];
  inside.moveTo(lastX, lastY);
  for (let step = 2; step <= ring.length; step += 2) {
    const i = step % ring.length;
    const x = view.x(ring[i] + turn);
    const y = view.y(ring[i + 1]);
    const onAntimeridian = Math.abs(ring[i]) === 180;
    if (i && !onAntimeridian && Math.abs(x - lastX) + Math.abs(y - lastY) < DETAIL_PIXELS) continue;
    inside.lineTo(x, y);
    // Where a shape was cut in two at the antimeridian, the cut is no boundary.
    if (!(onAntimeridian && ring[i] === lastLon)) pen.segment(lastX, lastY, x, y);
    lastX = x;
    lastY = y;
    lastLon = ring[i];
  }
}

/** Null when the area is out of sight. */
function traceArea(area) {
  let traced = null;
  for (const {rings, box} of area.parts) {
    for (const turn of view.turnsShowing(box)) {
      traced ??= {inside: new Path2D(), pen: new Pen()};
      if (view.x(box.east) - view.x(box.west) < 3 && view.y(box.south) - view.y(box.north) < 3) {
        traced.pen.path.addPath(circle(view.x((box.west + box.east) / 2 + turn), view.y((box.south + box.north) / 2), 1.5));
      } else {
        rings.forEach(ring => traceRing(ring, turn, traced.inside, traced.pen));
      }
    }
  }
  return traced && {inside: traced.inside, edge: traced.pen.path};
}

function drawFence(context, fence, {selected, time}) {
  const paths = traceArea(fence);
  if (!paths) return;
  const style = {...KINDS[fence.kind].style, ...(fence === selected && SELECTED_AREA), ...(time < fence.from && NOT_YET_RECEIVED)};
  // Where many tiny shapes lie close together, the white edge of each would hide its neighbours.
  if (view.y(fence.box.south) - view.y(fence.box.north) < 6) style.casing = 0;
  fillPath(context, paths.inside, style.colour, style.opacity);
  strokePath(context, paths.edge, style);
  drawn.push({thing: fence, ...paths});
}

function drawRoute(context, route, style, occupied) {
  const pen = new Pen(occupied);
  const arrows = [];
  for (const {line, box} of route.legs) {
    for (const turn of view.turnsShowing(box)) {
      const at = index => [view.x(line[2 * index] + turn), view.y(line[2 * index + 1])];
      const last = line.length / 2 - 1;
      for (let i = 0; i < last; i++) pen.segment(...at(i), ...at(i + 1));
      const [[x0, y0], [x1, y1]] = [at(Math.floor(last / 2)), at(Math.ceil(last / 2))];
      const [across, down] = [at(last)[0] - at(0)[0], at(last)[1] - at(0)[1]];
      if (Math.hypot(across, down) > 3 * style.arrow) arrows.push([(x0 + x1) / 2, (y0 + y1) / 2, Math.atan2(across, -down)]);
    }
  }
  strokePath(context, pen.path, style);
  arrows.forEach(arrow => drawArrow(context, ...arrow, style));
  drawn.push({thing: route, edge: pen.path});
}

/** Adds each visible step between two samples to the path for the status of the first. A lost position leaves a gap. */
function traceTrack(first, last, penFor) {
  const {line, status, box} = data.track;
  for (const turn of view.turnsShowing(box)) {
    let [from, fromX, fromY] = [first, NaN, NaN];
    for (let i = first; i <= last; i++) {
      const x = view.x(line[2 * i] + turn);
      const y = view.y(line[2 * i + 1]);
      const runGoesOn = i < last && status[i] === status[from];
      if (runGoesOn && Math.abs(x - fromX) + Math.abs(y - fromY) < 2 * DETAIL_PIXELS) continue;
      if (!Number.isNaN(fromX)) {
        // The canvas does not draw a path of zero length, but a hover must be visible.
        penFor(status[from]).segment(fromX, fromY, (Number.isNaN(x) ? fromX : x) + 0.01, Number.isNaN(y) ? fromY : y);
      }
      from = i;
      fromX = x + 0.01;
      fromY = y;
    }
    if (!Number.isNaN(fromX)) penFor(status[last]).segment(fromX, fromY, fromX + 0.01, fromY);
  }
}

function drawTrack(context, occupied) {
  if (!data.track.length) return;
  const offline = new Pen();
  data.outages.forEach(outage => traceTrack(sampleAt(outage.from), sampleAt(outage.to), () => offline));
  strokePath(context, offline.path, OUTAGE);
  const pens = Object.fromEntries(Object.keys(STATUSES).map(status => [status, new Pen(occupied)]));
  traceTrack(0, data.track.length - 1, status => pens[status]);
  Object.entries(STATUSES).forEach(([status, style]) => strokePath(context, pens[status].path, style));
}

/** Names the sites, then the fences that are large enough, where a name covers no other and no track or route. */
function drawNames(context, selected, occupied) {
  let count = 0;
  const place = (name, points, colour) => {
    const letters = [...name];
    const text = letters.length > 32 ? letters.slice(0, 31).join('') + '…' : name;
    const half = context.measureText(text).width / 2 + 4;
    const [x, y] = points.find(point => occupied.isFree(...point, half)) ?? [];
    if (x === undefined) return;
    occupied.add(x - half, y, x + half, y);
    drawLabel(context, text, x, y, colour);
    count++;
  };
  for (const site of data.sites) {
    const [x, y] = view.point(site.lon, site.lat);
    const gap = MARKER_RADIUS + 11;
    const aside = gap + context.measureText(site.name).width / 2;
    place(site.name, [[x, y + gap], [x, y - gap], [x - aside, y], [x + aside, y]], INK);
  }
  for (const {thing, inside} of drawn.filter(entry => entry.inside).reverse()) {
    const [turn] = view.turnsShowing(thing.box);
    const [left, right] = [thing.box.west, thing.box.east].map(lon => clamp(view.x(lon + turn), 0, view.width));
    const [top, bottom] = [thing.box.north, thing.box.south].map(lat => clamp(view.y(lat), 0, view.height));
    if (count > MOST_NAMES || right - left < 40 || bottom - top < 24) continue;
    // The middle of a large allowed area is where the flight and the other fences are.
    const downs = KINDS[thing.kind].style === SUITABLE && bottom - top > view.height / 2 ? [0.9, 0.7, 0.5] : [0.5, 0.3, 0.7];
    const points = [0.5, 0.3, 0.7].flatMap(across => downs.map(down => [left + across * (right - left), top + down * (bottom - top)]));
    place(thing.name, points.filter(point => isInside(context, inside, ...point)), thing === selected ? INK : 'rgb(52, 70, 102)');
  }
}

const isInside = (context, path, x, y) => context.isPointInPath(path, x * devicePixelRatio, y * devicePixelRatio);

function drawGround(state) {
  const context = freshContext(byId('ground'), view.width, view.height);
  const occupied = new Occupied();
  drawn = [];
  drawGraticule(context, occupied);
  data.fencesLargestFirst.forEach(fence => drawFence(context, fence, state));
  const protection = traceArea(data.protection);
  if (protection) fillPath(context, protection.inside, PROTECTION.colour, PROTECTION.opacity);
  data.routes.forEach(route => drawRoute(context, route, route === state.selected ? SELECTED_ROUTE : ROUTE, occupied));
  drawTrack(context, occupied);
  drawNames(context, state.selected, occupied);
  for (const marker of [...data.sites, ...data.conflicts]) {
    const [x, y] = view.point(marker.lon, marker.lat);
    if (marker === state.selected) fillPath(context, circle(x, y, MARKER_RADIUS + 7), INK, 0.25);
    if (marker.type === 'site') drawSite(context, x, y, marker.usable ? USABLE_SITE : UNUSABLE_SITE);
    else drawConflict(context, x, y);
    drawn.push({thing: marker, edge: circle(x, y, MARKER_RADIUS / 2), inside: circle(x, y, MARKER_RADIUS)});
  }
  const metres = roundStep(140 * view.metresPerPixel);
  byId('scale-text').textContent = formatLength(metres);
  byId('scale-bar').style.width = `${metres / view.metresPerPixel}px`;
}

/** The topmost fence, route, site or conflict at a point of the view. */
function thingAt(x, y) {
  const context = byId('ground').getContext('2d');
  context.lineWidth = 10;
  const isHit = ({inside, edge}) =>
    (inside && isInside(context, inside, x, y)) || context.isPointInStroke(edge, x * devicePixelRatio, y * devicePixelRatio);
  const isAbreast = ({box}) => view.y(box.north) - MARKER_RADIUS < y && y < view.y(box.south) + MARKER_RADIUS;
  return drawn.findLast(entry => isAbreast(entry.thing) && isHit(entry))?.thing ?? null;
}

/** The sample within reach of a point of the view, or -1. */
function sampleNear(x, y) {
  let [nearest, reach] = [-1, 7];
  for (let i = 0; i < data.track.length; i++) {
    const [sampleX, sampleY] = view.point(data.track.line[2 * i], data.track.line[2 * i + 1]);
    const distance = Math.hypot(sampleX - x, sampleY - y);
    if (distance < reach) [nearest, reach] = [i, distance];
  }
  return nearest;
}
