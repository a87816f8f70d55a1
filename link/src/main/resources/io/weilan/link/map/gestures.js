// Mouse, touch and keyboard on the map.

function pointOf(event, surface) {
  const bounds = surface.getBoundingClientRect();
  return [event.clientX - bounds.left, event.clientY - bounds.top];
}

/** Calls back with each move of a pressed pointer until it is released, wherever on the page it goes. */
function onDrag(surface, {press, move, release}) {
  const pressed = new Map();
  surface.addEventListener('pointerdown', event => {
    if (event.button !== 0) return;
    pressed.set(event.pointerId, pointOf(event, surface));
    press(pointOf(event, surface), pressed.size);
  });
  addEventListener('pointermove', event => {
    const from = pressed.get(event.pointerId);
    if (!from) return;
    const other = [...pressed.values()].find(point => point !== from);
    pressed.set(event.pointerId, pointOf(event, surface));
    move(pointOf(event, surface), from, other);
  });
  addEventListener('pointerup', event => pressed.delete(event.pointerId) && release?.(pointOf(event, surface)));
  addEventListener('pointercancel', event => pressed.delete(event.pointerId));
}

function listenToMap({moved, clicked, hovered}) {
  const surface = byId('air');
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  let travelled = 0;
  onDrag(surface, {
    press: (point, fingers) => (travelled = fingers > 1 ? Infinity : 0),
    move(to, from, otherFinger) {
      travelled += distance(from, to);
      if (otherFinger) view.zoom((distance(to, otherFinger) + 1) / (distance(from, otherFinger) + 1), ...otherFinger);
      else view.pan(to[0] - from[0], to[1] - from[1]);
      moved();
    },
    release: point => travelled < 5 && clicked(...point),
  });
  surface.addEventListener('pointermove', event => event.buttons || hovered(...pointOf(event, surface)));

  const zoom = (...how) => {
    view.zoom(...how);
    moved();
  };
  const wheel = event => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 40 * event.deltaY;
    zoom(2 ** (-clamp(pixels, -240, 240) / 240), ...pointOf(event, surface));
  };
  surface.addEventListener('wheel', wheel, {passive: false});
  surface.addEventListener('dblclick', event => zoom(2, ...pointOf(event, surface)));
  byId('zoom-in').addEventListener('click', () => zoom(2));
  byId('zoom-out').addEventListener('click', () => zoom(0.5));

  const pans = {ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80]};
  const zooms = {'+': 2, '=': 2, '-': 0.5};
  byId('map').addEventListener('keydown', event => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in pans || event.key in zooms)) return;
    event.preventDefault();
    if (event.key in pans) view.pan(...pans[event.key]);
    else view.zoom(zooms[event.key]);
    moved();
  });
}
