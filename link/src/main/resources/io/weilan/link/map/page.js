// The state of the page, and what changes it.

const hasTrack = data.track.length > 0;
const state = {time: 0, selected: null, playing: false};

const flightBox = boxAround([data.track, data.protection, ...data.routes, ...data.sites, ...data.conflicts].map(thing => thing.box));
const wholeBox = boxAround([flightBox, ...data.fences.map(fence => fence.box)]);
const arrivals = [...new Set(data.fences.map(fence => fence.from))];

const stale = {ground: false, air: false};

/** Draws what has changed. However many changes come between two frames, each canvas is drawn once. */
function draw() {
  if (stale.ground) drawGround(state);
  if (stale.air) drawAir(state);
  stale.ground = stale.air = false;
}

function redraw(groundToo = true) {
  if (!stale.air) requestAnimationFrame(draw);
  stale.air = true;
  stale.ground ||= groundToo;
}

function fit(box) {
  if (box) view.fit(box, byId('legend').open ? byId('legend').offsetWidth : 0);
  redraw();
}

function select(thing) {
  state.selected = thing;
  showSelection(thing);
  redraw();
}

/** Moves to a time. An aircraft that is then out of sight is brought to the middle. */
function seek(time) {
  if (!hasTrack) return;
  const before = state.time;
  state.time = clamp(Math.round(time), 0, data.duration);
  showTime(state.time);
  showNow(state.time);
  const [x, y] = aircraftPoint(sampleAt(state.time));
  const lost = Boolean(data.track.box) && !view.contains(x, y, MARKER_RADIUS);
  if (lost) view.pan(view.width / 2 - x, view.height / 2 - y);
  redraw(lost || arrivals.some(from => from <= before !== from <= state.time));
}

function play(playing) {
  cancelAnimationFrame(state.frame);
  state.playing = playing;
  byId('play').textContent = playing ? 'Pause' : 'Play';
  if (!playing) return;
  if (state.time >= data.duration) seek(0);
  let last = null;
  const step = now => {
    // A tab in the background gets no frames, and the time must not jump when it is shown again.
    seek(state.time + Math.min(now - (last ?? now), 250) * Number(byId('speed').value));
    last = now;
    if (state.time < data.duration) state.frame = requestAnimationFrame(step);
    else play(false);
  };
  state.frame = requestAnimationFrame(step);
}

/** The time in the address (#t=SECONDS), or else that of the first warning. */
function openingTime() {
  const asked = /^#t=(\d+(\.\d+)?)$/.exec(location.hash);
  if (asked) return 1000 * Number(asked[1]);
  const first = ['WARNING', 'BREACH', 'CAUTION', 'CLEAR'].map(status => data.track.status.indexOf(status)).find(index => index >= 0);
  return data.track.at[first ?? 0];
}

/** The flight with the conflicts predicted on it, and with their fences unless those are far larger than it. */
function openingBox() {
  if (!flightBox) return wholeBox;
  const {line, seconds, north, east, alongTurn, fence} = data.track;
  const conflicts = [...seconds.keys()].filter(i => seconds[i] > 0 && !alongTurn[i]).flatMap(i => {
    const metres = metresPerDegree(line[2 * i + 1]);
    return [line[2 * i] + (seconds[i] * east[i]) / metres.east, line[2 * i + 1] + (seconds[i] * north[i]) / metres.north];
  });
  const extent = box => Math.max(box.east - box.west, box.north - box.south);
  const near = [...new Set(fence)].map(id => data.fencesById.get(id)?.box);
  return boxAround([flightBox, boxOf(conflicts), ...near.filter(box => box && extent(box) < 1.5 * extent(flightBox))]);
}

function measure() {
  view.width = Math.max(1, byId('map').clientWidth);
  view.height = Math.max(1, byId('map').clientHeight);
  if (view.fitted) fit(view.fitted);
  else view.pan(0, 0);
  if (hasTrack) {
    drawPlots();
    showTime(state.time);
  }
  redraw();
}

function listen() {
  listenToTimeline(seek);
  listenToMap({
    moved: redraw,
    clicked(x, y) {
      const sample = sampleNear(x, y);
      const thing = thingAt(x, y);
      const isMarker = thing && 'lon' in thing;
      if (sample >= 0 && !isMarker) seek(data.track.at[sample]);
      else select(thing);
    },
    hovered(x, y) {
      const thing = thingAt(x, y);
      byId('air').style.cursor = thing ? 'pointer' : '';
      byId('pointer').textContent = [thing?.name, formatPosition(view.lonAt(x), view.latAt(y))].filter(Boolean).join(' · ');
    },
  });
  byId('fit-flight').addEventListener('click', () => fit(flightBox));
  byId('fit-all').addEventListener('click', () => fit(wholeBox));
  byId('selection-zoom').addEventListener('click', () => fit(state.selected.box));
  byId('selection-close').addEventListener('click', () => select(null));
  byId('play').addEventListener('click', () => play(!state.playing));
  addEventListener('hashchange', () => seek(openingTime()));
  addEventListener('keydown', event => {
    if (event.key === 'Escape') select(null);
    if (event.key === ' ' && hasTrack && !event.target.closest('button, select, summary, #search')) {
      event.preventDefault();
      play(!state.playing);
    }
  });
  // Drawn at once, or the old picture would show stretched for a frame.
  new ResizeObserver(() => {
    measure();
    draw();
  }).observe(byId('map'));
}

function start() {
  document.title = `${data.title} · Weilan`;
  byId('title').textContent = data.title;
  showPairs(byId('facts'), data.facts.map(fact => [fact.name, fact.value]));
  byId('timeline').hidden = byId('now').hidden = !hasTrack;
  byId('nothing').hidden = Boolean(wholeBox);
  byId('fit-flight').hidden = !flightBox;
  if (!data.track.box) byId('fit-flight').textContent = 'Fit route';
  if (data.duration < 300000) byId('speed').value = 5;
  buildPanel({
    reveal(thing) {
      select(thing);
      if (thing.type === 'fence') fit(thing.box);
      else view.set(thing.lon, thing.lat, view.metresPerPixel);
    },
    goToEvent(event) {
      seek(event.at);
      markCurrent(byId('events'), data.events.indexOf(event));
      select(data.fencesById.get(event.fence) ?? null);
    },
  });
  listen();
  measure();
  showLegend();
  fit(openingBox());
  seek(openingTime());
  draw();
}

start();
