// The plots under the map. They share one time axis with the slider.

const AXIS_HEIGHT = 22;
const ROW_GAP = 11;

const plotArea = {left: 0, width: 1};

const plotX = millis => plotArea.left + (millis / (data.duration || 1)) * plotArea.width;

const timeAtPlotX = x => ((x - plotArea.left) / plotArea.width) * data.duration;

/** At least two pixels wide, so that a single sample shows. */
function fillSpan(context, from, to, top, height, colour) {
  context.fillStyle = colour;
  context.fillRect(plotX(from), top, Math.max(2, plotX(to) - plotX(from)), height);
}

function drawStatusBand(context, top, height) {
  const {at, status, length} = data.track;
  const runs = [];
  for (let i = 1, first = 0; i <= length; i++) {
    if (status[i] === status[first]) continue;
    runs.push({status: status[first], from: at[first], to: at[Math.min(i, length - 1)]});
    first = i;
  }
  for (const [name, style] of Object.entries(STATUSES)) {
    for (const {from, to} of runs.filter(run => run.status === name)) {
      fillSpan(context, from, to, top, height, style.edge ?? style.colour);
      if (style.edge) fillSpan(context, from, to, top + 2, height - 4, style.colour);
    }
  }
}

function drawLinkBand(context, top, height) {
  fillSpan(context, 0, data.duration, top, height, 'rgb(214, 238, 209)');
  data.outages.forEach(({from, to}) => fillSpan(context, from, to, top, height, OUTAGE.colour));
  data.backfills.forEach(({from, to}) => fillSpan(context, from, to, top, height, BACKFILL.colour));
  const middle = top + height / 2 + 0.5;
  context.fillStyle = INK;
  context.textAlign = 'center';
  for (const {from, to} of data.outages) {
    if (plotX(to) - plotX(from) > 44) context.fillText('down', plotX((from + to) / 2), middle);
  }
  context.textAlign = 'left';
  for (const {from, to, records} of data.backfills) {
    const text = `${records} backfilled`;
    const next = Math.min(data.duration, ...data.outages.map(outage => outage.from).filter(start => start > to));
    const width = context.measureText(text).width + 12;
    const fitsInside = plotX(to) - plotX(from) > width;
    context.fillStyle = fitsInside ? WHITE : INK;
    if (fitsInside || plotX(next) - plotX(to) > width) context.fillText(text, plotX(fitsInside ? from : to) + 6, middle);
  }
}

function drawEventMarks(context, top, height) {
  for (const [level, colour] of Object.entries(LEVELS)) {
    for (const {at} of data.events.filter(event => event.level === level)) {
      fillPath(context, circle(plotX(at), top + height / 2, height / 2), colour);
    }
  }
}

/** A line through the lowest and highest value under each pixel, so that no spike is lost. */
function drawSeries(context, top, height, values, ticks, colour) {
  const y = value => top + height * (1 - (value - ticks[0]) / (ticks.at(-1) - ticks[0]));
  context.textAlign = 'right';
  for (const tick of ticks) {
    context.fillStyle = RULE;
    context.fillRect(plotArea.left, Math.round(y(tick)), plotArea.width, 1);
    context.fillStyle = FAINT;
    context.fillText(tick, plotArea.left - 6, clamp(y(tick), top + 3, top + height - 3));
  }
  const path = new Path2D();
  const column = i => Math.round(plotX(data.track.at[i]));
  for (let i = 0, joined = false; i < values.length; ) {
    const x = column(i);
    let [low, high] = [Infinity, -Infinity];
    for (; i < values.length && column(i) === x; i++) {
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
    if (low <= high) {
      const [first, second] = values[i - 1] === low ? [high, low] : [low, high];
      path[joined ? 'lineTo' : 'moveTo'](x, y(first));
      path.lineTo(x + 0.01, y(second));
    }
    joined = !Number.isNaN(values[i - 1]);
  }
  strokePath(context, path, {colour, width: 1.5});
}

/** The ends of an axis: round numbers that enclose the values and the given limits. */
function ticksAround(values, low, high) {
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const step = roundStep((high - low) / 4);
  return [Math.floor(low / step) * step, Math.ceil(high / step) * step];
}

function drawHeights(context, top, height) {
  drawSeries(context, top, height, data.track.height, ticksAround(data.track.height, 0, 10), FENCE.colour);
}

function drawTimesToConflict(context, top, height) {
  const [, longest] = ticksAround(data.track.seconds, 0, PREDICTION_SECONDS);
  drawSeries(context, top, height, data.track.seconds, [0, longest / 2, longest], 'rgb(200, 50, 30)');
  if (data.track.seconds.every(Number.isNaN)) {
    drawLabel(context, 'No conflict was predicted', plotX(data.duration / 2), top + height / 4, FAINT);
  }
}

function drawTimeAxis(context, top) {
  const least = (70 * data.duration) / plotArea.width;
  const steps = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800].map(seconds => 1000 * seconds);
  const step = steps.find(millis => millis >= least) ?? 3600000 * Math.ceil(least / 3600000);
  context.textAlign = 'center';
  context.fillStyle = FAINT;
  for (let millis = 0; millis <= data.duration; millis += step) context.fillText(formatElapsed(millis), plotX(millis), top + 6);
}

const plotRows = [
  data.events.length && {label: 'Events', height: 7, draw: drawEventMarks},
  {label: 'Status', height: 12, draw: drawStatusBand},
  (data.outages.length || data.backfills.length) && {label: 'Cloud link', height: 15, draw: drawLinkBand},
  {label: 'Height, m', height: 46, gap: 6, draw: drawHeights},
  {label: 'Time to conflict, s', shortLabel: 'Conflict, s', height: 46, draw: drawTimesToConflict},
].filter(Boolean);

const plotsHeight = plotRows.reduce((sum, row) => sum + row.height + (row.gap ?? 0) + ROW_GAP, AXIS_HEIGHT + ROW_GAP);

function drawPlots() {
  const pixels = name => parseFloat(getComputedStyle(document.body).getPropertyValue(name));
  const width = byId('charts').clientWidth;
  plotArea.left = pixels('--plot-left');
  plotArea.width = Math.max(1, width - plotArea.left - pixels('--plot-right'));
  const context = freshContext(byId('plots'), width, plotsHeight);
  let top = ROW_GAP;
  for (const {label, shortLabel = label, height, gap = 0, draw} of plotRows) {
    drawLabel(context, plotArea.left < 150 ? shortLabel : label, 14, top + height / 2, FAINT, 'left');
    draw(context, top, height);
    top += height + gap + ROW_GAP;
  }
  drawTimeAxis(context, top);
}

function showTime(time) {
  byId('slider').value = time;
  byId('slider').setAttribute('aria-valuetext', formatElapsed(time));
  byId('clock').textContent = formatElapsed(time);
  byId('cursor').style.left = `${plotX(time)}px`;
}

function listenToTimeline(seek) {
  byId('charts').style.height = `${plotsHeight}px`;
  byId('slider').max = data.duration;
  byId('slider').addEventListener('input', event => seek(Number(event.target.value)));
  // The slider's own step, a millisecond, is too fine for the keys.
  byId('slider').addEventListener('keydown', event => {
    const direction = {ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1}[event.key];
    if (!direction) return;
    event.preventDefault();
    seek(Number(event.target.value) + direction * (event.shiftKey ? 10000 : 1000));
  });
  const scrub = ([x]) => seek(timeAtPlotX(x));
  onDrag(byId('charts'), {press: scrub, move: scrub});
}
