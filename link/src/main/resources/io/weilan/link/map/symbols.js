// Colours and widths in pixels, from the draft MH/T standard "Information elements sign of low-altitude air navigation
// service: civil unmanned aircraft". Those without a clause beside them are ours.

const WHITE = 'rgb(255, 255, 255)';
const INK = 'rgb(27, 37, 51)';
const FAINT = 'rgb(91, 104, 121)';
const GROUND = 'rgb(240, 242, 237)';
const RULE = 'rgb(221, 225, 222)';

// §5.1
const GREEN = 'rgb(61, 187, 40)';
const AMBER = 'rgb(255, 184, 0)';
const RED = 'rgb(255, 0, 0)';
const BLACK = 'rgb(0, 0, 0)';

/** From best to worst, which is the order in which they are drawn. */
const STATUSES = {
  CLEAR: {colour: GREEN, ink: BLACK, width: 3, casing: 1, label: 'Clear'},
  UNKNOWN: {colour: BLACK, ink: WHITE, width: 3, casing: 1, label: 'Unknown: no usable position'},
  CAUTION: {colour: AMBER, ink: BLACK, width: 3, casing: 1, label: 'Caution: conflict ahead'},
  WARNING: {colour: AMBER, ink: BLACK, width: 3, casing: 1.25, edge: RED, label: 'Warning: conflict close'},
  BREACH: {colour: RED, ink: WHITE, width: 5, casing: 1, label: 'Breach'},
};

const LEVELS = {INFO: FAINT, GOOD: GREEN, WARNING: AMBER, ALARM: RED};

// §5.5 and §5.4
const FENCE = {colour: 'rgb(5, 95, 231)', width: 2, casing: 0.5, opacity: 0.2, label: 'No-fly fence'};
const SUITABLE = {colour: 'rgb(0, 244, 244)', width: 2, casing: 0, opacity: 0.25, label: 'Suitable airspace'};
const CONTROLLED = {colour: 'rgb(255, 111, 0)', width: 2, casing: 0, opacity: 0.25, label: 'Controlled airspace'};
const SELECTED_AREA = {width: 4, casing: 1, opacity: 0.4};
const NOT_YET_RECEIVED = {casing: 0, opacity: 0, dash: [4, 6], label: 'Fence not yet received'};

const KINDS = {
  NO_FLY: {style: FENCE, label: 'No-fly'},
  OPEN: {style: SUITABLE, label: 'Open'},
  INCLUSION: {style: SUITABLE, label: 'Stay inside'},
  ON_APPLICATION: {style: CONTROLLED, label: 'On application'},
  DESIGNATED_USERS: {style: CONTROLLED, label: 'Designated users'},
};

// §5.6
const ROUTE = {colour: 'rgb(0, 47, 215)', width: 4, casing: 0.5, arrow: 14, label: 'Route'};
const SELECTED_ROUTE = {...ROUTE, width: 6, casing: 1, arrow: 20};

// §5.2
const USABLE_SITE = {colour: 'rgb(40, 111, 28)', letter: WHITE};
const UNUSABLE_SITE = {colour: 'rgb(90, 90, 90)', letter: 'rgb(172, 172, 172)'};

const PROTECTION = {colour: 'rgb(124, 77, 255)', opacity: 0.22, label: 'Protection area'};
const PREDICTION = {colour: INK, width: 1.5, casing: 0, dash: [5, 5], label: 'Predicted path'};
const OUTAGE = {colour: 'rgb(168, 176, 188)', width: 13, casing: 0, label: 'Cloud link down'};
const BACKFILL = {colour: 'rgb(124, 77, 255)'};

const MARKER_RADIUS = 13;

function strokePath(context, path, style) {
  context.setLineDash(style.dash ?? []);
  if (style.casing) {
    context.strokeStyle = style.edge ?? WHITE;
    context.lineWidth = style.width + 2 * style.casing;
    context.stroke(path);
  }
  context.strokeStyle = style.colour;
  context.lineWidth = style.width;
  context.stroke(path);
  context.setLineDash([]);
}

function fillPath(context, path, colour, opacity = 1) {
  context.fillStyle = colour;
  context.globalAlpha = opacity;
  context.fill(path);
  context.globalAlpha = 1;
}

function circle(x, y, radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** Draws a glyph whose top points along a bearing in radians. */
function drawAt(context, x, y, bearing, draw) {
  context.save();
  context.translate(x, y);
  context.rotate(bearing);
  draw();
  context.restore();
}

function drawAircraft(context, x, y, bearing, colour) {
  drawAt(context, x, y, bearing, () => {
    context.shadowColor = 'rgba(0, 0, 0, 0.5)';
    context.shadowBlur = 4;
    fillPath(context, circle(0, 0, MARKER_RADIUS + 2), WHITE);
    context.shadowColor = 'transparent';
    fillPath(context, circle(0, 0, MARKER_RADIUS), colour);
    const frame = new Path2D('M-3-3L3 3M3-3L-3 3');
    for (const [across, along] of [[-1, -1], [-1, 1], [1, -1], [1, 1]]) frame.addPath(circle(4.5 * across, 4.5 * along, 2.6));
    strokePath(context, frame, {colour: WHITE, width: 1.4});
  });
}

function drawSite(context, x, y, style) {
  drawAt(context, x, y, 0, () => {
    fillPath(context, circle(0, 0, MARKER_RADIUS), style.colour);
    // The arms are 40 degrees apart.
    strokePath(context, new Path2D('M-4.73-6L0 7L4.73-6'), {colour: style.letter, width: 2.4});
  });
}

function drawConflict(context, x, y) {
  drawAt(context, x, y, 0, () => {
    const triangle = new Path2D('M0-11L11 8H-11Z');
    strokePath(context, triangle, {colour: WHITE, width: 4});
    fillPath(context, triangle, RED);
    strokePath(context, new Path2D('M0-4V1M0 5V5.1'), {colour: WHITE, width: 2});
  });
}

function drawArrow(context, x, y, bearing, {colour, arrow}) {
  drawAt(context, x, y, bearing, () => {
    const head = new Path2D(`M0 ${-arrow / 2}l${arrow / 2} ${arrow}h${-arrow}Z`);
    strokePath(context, head, {colour: WHITE, width: 1});
    fillPath(context, head, colour);
  });
}

function drawLabel(context, text, x, y, colour, align = 'center') {
  context.textAlign = align;
  context.strokeStyle = 'rgba(255, 255, 255, 0.85)';
  context.lineWidth = 3;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}
