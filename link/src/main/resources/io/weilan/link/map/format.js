// Numbers as text, and text as elements. Text enters the document only as text nodes.

const byId = id => document.getElementById(id);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function showPairs(list, pairs) {
  const row = ([name, value]) => element('div', '', element('dt', '', name), element('dd', '', value));
  list.replaceChildren(...pairs.filter(([, value]) => value).map(row));
}

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** Into -180 to 180. */
const wrapDegrees = degrees => degrees - 360 * Math.round(degrees / 360);

/** The largest of 1, 2 and 5 times a power of ten that is not above the limit. */
function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find(factor => factor * power <= limit) ?? 1);
}

function formatElapsed(millis) {
  const seconds = Math.floor(millis / 1000);
  const pad = value => String(value).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  return (minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`) + ':' + pad(seconds % 60);
}

const formatUtc = millis =>
  Number.isNaN(millis) ? 'not known' : new Date(millis).toISOString().replace('T', ' ').slice(0, -3);

const formatMeasure = (value, unit) => (Number.isNaN(value) ? 'not known' : `${value.toFixed(1)} ${unit}`);

const formatLength = metres => (metres < 1000 ? `${metres} m` : `${metres / 1000} km`);

const formatDegrees = (degrees, sides, digits) => `${Math.abs(degrees).toFixed(digits)}° ${sides[degrees < 0 ? 1 : 0]}`;

const formatPosition = (lon, lat) =>
  Number.isNaN(lon) ? 'not known' : `${formatDegrees(lat, 'NS', 6)}, ${formatDegrees(wrapDegrees(lon), 'EW', 6)}`;

/** Sizes a canvas for the screen's density, which also clears it, and returns a context that draws in CSS pixels. */
function freshContext(canvas, width, height) {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineJoin = context.lineCap = 'round';
  context.textBaseline = 'middle';
  context.font = `12px ${getComputedStyle(document.body).fontFamily}`;
  return context;
}
