// For the page of Scenes.flight: east at 10 m/s for 300 s, through a circle of 500 m radius at 2000 m.

const BLUE = [5, 95, 231];
const MARKUP = '</script><img src=x onerror="window.injected=1"><!-- {{script}} $1 &amp; 围栏';

/** So many metres east and north of the first sample, at 22.6° N. */
const at = (east, north) => view.point(data.track.line[0] + east / 102822, data.track.line[1] + north / 110740);
const slideTo = seconds => type('#slider', 1000 * seconds);
const home = () => find('#fit-all').click();

/** Puts a north-south or east-west line where a width of whole pixels covers whole pixels. */
function snapToPixels(east, north) {
  const [x, y] = at(east, north);
  view.pan(Math.round(x) - x, Math.round(y) - y);
  redraw();
  return [Math.round(x), Math.round(y)];
}

test('opens at the first warning', () => {
  same(text('#status'), 'WARNING');
  near(parseFloat(text('#outlook')), 29.5, 0.6);
  home();
});

test('colours the track by status', () => {
  slideTo(0);
  same(pixel('#ground', ...at(200, 0)), [61, 187, 40]);
  same(pixel('#ground', ...at(1050, 0)), [255, 184, 0]);
  same(pixel('#ground', ...at(1350, 0)), [255, 184, 0]);
  same(pixel('#ground', ...at(1560, 0)), [255, 0, 0]);
  same(pixel('#ground', ...at(2850, 0)), [0, 0, 0]);
});

test('fills fences, suitable and controlled airspace as the symbol standard asks', () => {
  near(fillAt(...at(2000, 250)), overPaper(BLUE, 0.2), 2);
  near(fillAt(...at(400, 800)), overPaper([255, 111, 0], 0.25), 2);
  near(fillAt(...at(1100, 800)), overPaper([0, 244, 244], 0.25), 2);
});

test('draws boundaries 2 px wide and routes 4 px wide', () => {
  for (const [east, north, colour, width] of [
    [2000, 500, BLUE, 2],
    [500, 900, [255, 111, 0], 2],
    [1200, 900, [0, 244, 244], 2],
    [700, -700, [0, 47, 215], 4],
  ]) {
    const [x, y] = snapToPixels(east, north);
    // The curve of an outline may take a little of one row.
    const rows = [-4, -3, -2, -1, 0, 1, 2, 3].filter(row => pixel('#ground', x, y + row).every((value, c) => Math.abs(value - colour[c]) < 64));
    same([east, rows.length], [east, width]);
  }
});

test('leaves a hole unfilled and fills overlapping parts once', () => {
  near(fillAt(...at(2800, 700)), PAPER, 0);
  near(fillAt(...at(2800, 870)), overPaper(BLUE, 0.2), 2);
  near(fillAt(...at(1000, -780)), fillAt(...at(880, -780)), 1);
  near(fillAt(...at(1000, -780)), overPaper([124, 77, 255], 0.22), 2);
});

test('marks usable and unusable sites', () => {
  const beside = ([x, y]) => pixel('#ground', x - 10, y);
  same(beside(at(0, -700)), [40, 111, 28]);
  same(beside(at(3000, -700)), [90, 90, 90]);
});

test('the slider moves the aircraft and changes its colour and readings', () => {
  for (const [seconds, status, colour] of [
    [30, 'CLEAR', [61, 187, 40]],
    [100, 'CAUTION', [255, 184, 0]],
    [200, 'BREACH', [255, 0, 0]],
    [285, 'UNKNOWN', [0, 0, 0]],
  ]) {
    slideTo(seconds);
    const [x, y] = at(10 * seconds, 0);
    same([text('#status'), pixel('#air', x, y - 10)], [status, colour]);
  }
  slideTo(100);
  same(text('#clock'), '1:40');
  same(texts('#readings dd').filter((_, i) => i !== 1 && i !== 4), ['2027-03-01 00:01:40.0', '50.0 m above take-off', '10.0 m/s on 90°', 'up']);
  press('#slider', 'ArrowRight');
  same(text('#clock'), '1:41');
});

test('the predicted path runs a minute ahead and rings the conflict', () => {
  slideTo(100);
  const inked = east => find('#air').getContext('2d').getImageData(at(east, 0)[0], at(east, 0)[1] - 1, 10, 3).data.some(Boolean);
  const [x, y] = at(1500, 0);
  same(countPixels('#air', [255, 0, 0], x - 7, y - 7, 14, 14) > 20, true);
  same([inked(800), inked(1250), inked(1700)], [false, true, false]);
});

test('in a turn the arc is predicted too', () => {
  // At 10 m/s and 6 degrees a second to the left, the far side of the circle is 191 m to the north.
  const isArcDrawn = seconds => {
    slideTo(seconds);
    const [x, y] = at(10 * seconds, 191);
    return countPixels('#air', [27, 37, 51], x - 8, y - 3, 16, 6) > 0;
  };
  same([59, 60].map(isArcDrawn), [false, true]);
});

test('plots status, outage, backfill, height and time to conflict on the slider\'s axis', () => {
  const under = (seconds, colour) => countPixels('#plots', colour, plotX(1000 * seconds), 0, 1, find('#plots').height);
  same([under(200, [255, 0, 0]) > 8, under(30, [255, 0, 0])], [true, 0]);
  same([under(42, [168, 176, 188]) > 8, under(100, [168, 176, 188])], [true, 0]);
  same([under(73, [124, 77, 255]) > 8, under(42, [124, 77, 255])], [true, 0]);
  same([under(105, [200, 50, 30]) > 0, under(30, [200, 50, 30])], [true, 0]);
  same(under(30, BLUE) > 0, true);
  drag('#charts', plotX(50500), 30, 0, 0);
  same([text('#clock'), texts('#readings dd').at(-1)], ['0:50', 'down: records wait on disk']);
});

test('plays to the end and stops', () => {
  const real = requestAnimationFrame;
  const frames = [];
  window.requestAnimationFrame = frame => frames.push(frame);
  slideTo(290);
  find('#play').click();
  same(text('#play'), 'Pause');
  for (let now = 0; frames.length; now += 100) frames.shift()(now);
  window.requestAnimationFrame = real;
  same([text('#play'), text('#clock')], ['Play', '5:00']);
});

test('a fence that arrives in flight is filled from then on', () => {
  slideTo(199);
  near(fillAt(...at(2750, -330)), PAPER, 0);
  slideTo(200);
  near(fillAt(...at(2750, -330)), overPaper(BLUE, 0.2), 2);
});

test('a click selects a fence, with a 4 px line and a stronger fill, and another clears it', () => {
  clickMap(...at(2000, 250));
  same(texts('#selection-details dd'), ['circle', 'No-fly', 'up to 120 m above take-off', 'always']);
  near(fillAt(...at(2000, 250)), overPaper(BLUE, 0.4), 2);
  const [x, y] = snapToPixels(2000, 500);
  near(countPixels('#ground', BLUE, x, y - 5, 1, 10), 3.5, 0.5);
  clickMap(...at(300, 300));
  same(isShown('#selection'), false);
});

test('a selected route is 6 px wide', () => {
  clickMap(...at(700, -700));
  const [x, y] = snapToPixels(700, -700);
  near(countPixels('#ground', [0, 47, 215], x, y - 6, 1, 12), 5.5, 0.5);
  press('#map', 'Escape');
  same(isShown('#selection'), false);
});

test('a click on the track or on an event goes to its time', () => {
  clickMap(...at(400, 0));
  same(text('#clock'), '0:40');
  find('#events li:last-child button').click();
  same([text('#clock'), text('#selection-details dd')], ['2:30', 'circle']);
});

test('markup in names stays text', () => {
  clickMap(...at(2000, 250));
  const places = ['#selection-name', '#title', '#facts dd', '#events li:last-child .text', '#fence-rows .text', '#warnings li', '#conflicts .text'];
  same(places.map(text), places.map(() => MARKUP));
  same([document.images.length, window.injected, performance.getEntriesByType('resource')], [0, null, []]);
  find('#selection-close').click();
});

test('the scale bar agrees with a circle of known size, both ways', () => {
  const [x, y] = at(2000, 0);
  const diameter = (across, down) => {
    const isEdge = step => pixel('#ground', x + across * step + 12 * down, y + down * step + 12 * across).every((value, c) => Math.abs(value - BLUE[c]) < 64);
    const reach = Math.round(550 / scaleShown());
    const hits = Array.from({length: 2 * reach}, (_, i) => i - reach).filter(isEdge);
    return Math.hypot(hits.at(-1) - hits[0], 24) * scaleShown();
  };
  near([diameter(1, 0), diameter(0, 1)], [1000, 1000], 2.5 * scaleShown());
});

test('dragging pans without selecting, and so do the keys', () => {
  const [x, y] = at(2000, 250);
  drag('#air', x, y, -120, 40);
  near(at(2000, 250), [x - 120, y + 40], 0.5);
  near(fillAt(x - 120, y + 40), overPaper(BLUE, 0.2), 2);
  same(isShown('#selection'), false);
  press('#map', 'ArrowLeft');
  near(at(2000, 250), [x - 40, y + 40], 0.5);
});

test('the wheel zooms about the pointer, and the buttons and a pinch zoom too', () => {
  home();
  const before = scaleShown();
  const [x, y] = at(2000, 250);
  fire('#air', WheelEvent, 'wheel', x, y, {deltaY: -240});
  near(before / scaleShown(), 2, 0.01);
  near(at(2000, 250), [x, y], 1.5);
  find('#zoom-out').click();
  near(before / scaleShown(), 1, 0.01);
  fire('#air', PointerEvent, 'pointerdown', 200, 200, {pointerId: 1});
  fire('#air', PointerEvent, 'pointerdown', 300, 200, {pointerId: 2});
  fire('#air', PointerEvent, 'pointermove', 500, 200, {pointerId: 2, buttons: 1});
  [1, 2].forEach(pointerId => fire('#air', PointerEvent, 'pointerup', 0, 0, {pointerId}));
  near(before / scaleShown(), 3, 0.05);
});

test('a fence shows no seam, at the antimeridian either', () => {
  home();
  const [[left, y], [right]] = [at(1700, 300), at(2300, 300)];
  same(countPixels('#ground', BLUE, left, y, Math.round(right - left), 1), 0);
});

test('the closest and the widest zoom still draw the fence', () => {
  view.set(data.track.line[0] + 2000 / 102822, data.track.line[1] + 250 / 110740, 1);
  for (let i = 0; i < 12; i++) find('#zoom-in').click();
  near(fillAt(40, 140), overPaper(BLUE, 0.2), 2);
  for (let i = 0; i < 40; i++) find('#zoom-out').click();
  near(scaleShown() * find('#map').clientWidth, 37e6, 1e5);
});
