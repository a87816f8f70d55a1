// The upper canvas: the aircraft at the chosen time, and where it is heading.

const PREDICTION_SECONDS = 60;

/** A slower turn is not drawn, unless the conflict lies on it. */
const SLOWEST_TURN_DEGREES_PER_SECOND = 1;

/** Where a sample is on the screen. Without a position it is the last that was known, or else the first. */
function aircraftPoint(index) {
  const {line, lonE7} = data.track;
  let known = index;
  while (known >= 0 && Number.isNaN(lonE7[known])) known--;
  if (known < 0) known = lonE7.findIndex(lon => !Number.isNaN(lon));
  return view.point(line[2 * known], line[2 * known + 1]);
}

/** Gives the point of the view after so many seconds of a steady turn; the course is in radians. */
function pathFrom(x, y, course, metresPerSecond, degreesPerSecond) {
  return seconds => {
    const half = (seconds * degreesPerSecond * Math.PI) / 360;
    const chord = ((seconds * metresPerSecond) / view.metresPerPixel) * (half ? Math.sin(half) / half : 1);
    return [x + chord * Math.sin(course + half), y - chord * Math.cos(course + half)];
  };
}

function drawPrediction(context, after, seconds) {
  const pen = new Pen();
  const steps = 90;
  for (let i = 0; i < steps; i++) pen.segment(...after((seconds * i) / steps), ...after((seconds * (i + 1)) / steps));
  strokePath(context, pen.path, PREDICTION);
  const [[fromX, fromY], [x, y]] = [after(0.99 * seconds), after(seconds)];
  drawArrow(context, x, y, Math.atan2(x - fromX, fromY - y), {colour: INK, arrow: 8});
}

function drawAir({time}) {
  const context = freshContext(byId('air'), view.width, view.height);
  if (!data.track.box) return;
  const index = sampleAt(time);
  const columns = ['status', 'seconds', 'north', 'east', 'turn', 'alongTurn'];
  const [status, seconds, north, east, turn, alongTurn] = columns.map(column => data.track[column][index]);
  const [x, y] = aircraftPoint(index);
  const course = Math.atan2(east, north) || 0;
  const [straight, turning] = [0, turn].map(rate => pathFrom(x, y, course, Math.hypot(north, east), rate));
  const isClearOfAircraft = ([aheadX, aheadY]) => Math.hypot(aheadX - x, aheadY - y) > MARKER_RADIUS + 6;
  if (status !== 'UNKNOWN' && isClearOfAircraft(straight(PREDICTION_SECONDS))) {
    drawPrediction(context, straight, PREDICTION_SECONDS);
    if (alongTurn || Math.abs(turn) >= SLOWEST_TURN_DEGREES_PER_SECOND) {
      drawPrediction(context, turning, Math.min(PREDICTION_SECONDS, 360 / Math.abs(turn)));
    }
    const [meetX, meetY] = (alongTurn ? turning : straight)(seconds);
    if (isClearOfAircraft([meetX, meetY])) {
      strokePath(context, circle(meetX, meetY, 5), {colour: RED, width: 2.5, casing: 1});
      // The label goes on the aircraft's side, because the fence's name is on the other.
      const [right, down] = [east > 0 ? -8 : 8, north > Math.abs(east) ? 14 : -14];
      drawLabel(context, `${Math.round(seconds)} s`, meetX + right, meetY + down, INK, right < 0 ? 'right' : 'left');
    }
  }
  drawAircraft(context, x, y, course, STATUSES[status].colour);
}
