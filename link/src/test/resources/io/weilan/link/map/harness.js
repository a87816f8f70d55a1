// Appended to a copy of a page, with one of the scripts beside it. It acts through events and judges by pixels and text.

const results = [];
const pageErrors = [];
addEventListener('error', event => pageErrors.push(event.message));

function test(name, body) {
  let failure = '';
  try {
    body();
    same(pageErrors.splice(0), []);
  } catch (thrown) {
    failure = String(thrown.stack);
  }
  results.push({name, failure});
  document.body.dataset.results = encodeURIComponent(JSON.stringify(results));
}

function same(actual, expected) {
  const [a, b] = [actual, expected].map(value => JSON.stringify(value));
  if (a !== b) throw new Error(`expected ${b} but found ${a}`);
}

function near(actual, expected, tolerance) {
  const wanted = [expected].flat();
  if (![actual].flat().every((value, i) => Math.abs(value - wanted[i]) <= tolerance)) same(actual, expected);
}

const find = selector => document.querySelector(selector);
const text = selector => find(selector).textContent;
const texts = selector => [...document.querySelectorAll(selector)].map(node => node.textContent);
const isShown = selector => find(selector).checkVisibility();

/** The page draws in the next frame, and these tests run between two. */
function pixel(canvas, x, y) {
  draw();
  return [...find(canvas).getContext('2d').getImageData(Math.floor(x), Math.floor(y), 1, 1).data].slice(0, 3);
}

const PAPER = [240, 242, 237];
const overPaper = (colour, opacity) => colour.map((value, i) => opacity * value + (1 - opacity) * PAPER[i]);

/** The colour of a fill. The brightest of three pixels on a diagonal is not on the graticule. */
const fillAt = (x, y) => [0, 2, 4].map(step => pixel('#ground', x + step, y + step)).sort((a, b) => b[0] - a[0])[0];

function countPixels(canvas, colour, x, y, width, height) {
  draw();
  const bytes = find(canvas).getContext('2d').getImageData(Math.floor(x), Math.floor(y), width, height).data;
  let count = 0;
  for (let i = 0; i < bytes.length; i += 4) count += bytes[i + 3] > 0 && colour.every((value, c) => Math.abs(bytes[i + c] - value) <= 4);
  return count;
}

function fire(selector, Type, name, x, y, more) {
  draw();
  const {left, top} = find(selector).getBoundingClientRect();
  find(selector).dispatchEvent(new Type(name, {bubbles: true, cancelable: true, clientX: left + x, clientY: top + y, ...more}));
}

function drag(selector, x, y, right, down) {
  fire(selector, PointerEvent, 'pointerdown', x, y);
  fire(selector, PointerEvent, 'pointermove', x + right, y + down, {buttons: 1});
  fire(selector, PointerEvent, 'pointerup', x + right, y + down);
}

const clickMap = (x, y) => drag('#air', x, y, 0, 0);
const press = (selector, key) => fire(selector, KeyboardEvent, 'keydown', 0, 0, {key});

function type(selector, value) {
  find(selector).value = value;
  find(selector).dispatchEvent(new Event('input'));
}

/** Metres a pixel, as a reader takes it from the scale bar. */
function scaleShown() {
  draw();
  const [length, unit] = text('#scale-text').split(' ');
  return (length * (unit === 'km' ? 1000 : 1)) / find('#scale-bar').getBoundingClientRect().width;
}
