// The side panel: the aircraft at the chosen time, the selection, and the lists.

const MOST_FENCE_ROWS = 200;

const ADVICE = {NONE: 'none', WARN: 'warn the pilot', HOLD: 'hold', RETURN: 'return', LAND: 'land'};

/** The ids in a verdict that name no fence. */
const KEEP_INS = new Map([['keep-in', 'the allowed area'], ['route', 'the corridor']]);

const fenceName = id => data.fencesById.get(id)?.name ?? id;

function outlook(status, seconds, fenceId) {
  if (status === 'UNKNOWN') return 'No usable position';
  if (status === 'CLEAR') return 'No conflict ahead';
  const keepIn = KEEP_INS.get(fenceId);
  if (status === 'BREACH') return keepIn ? `Outside ${keepIn}` : `Inside ${fenceName(fenceId)}`;
  const what = keepIn ? `the edge of ${keepIn}` : fenceName(fenceId);
  return Number.isNaN(seconds) ? `Close to ${what}` : `${seconds.toFixed(1)} s to ${what}`;
}

function linkAt(time) {
  const covers = span => span.from <= time && time < span.to;
  if (data.outages.some(covers)) return 'down: records wait on disk';
  const backfill = data.backfills.find(covers);
  if (backfill) return `up, backfilling ${backfill.records} records`;
  return data.outages.length || data.backfills.length ? 'up' : '';
}

function showNow(time) {
  const index = sampleAt(time);
  const now = column => data.track[column][index];
  const style = STATUSES[now('status')];
  const speed = Math.hypot(now('north'), now('east'));
  const course = Math.round((Math.atan2(now('east'), now('north')) * 180) / Math.PI + 360) % 360;
  const climb = Math.abs(now('up')) >= 0.1 ? `, ${now('up') > 0 ? 'up' : 'down'} ${formatMeasure(Math.abs(now('up')), 'm/s')}` : '';
  byId('status').textContent = now('status');
  Object.assign(byId('status').style, {background: style.colour, color: style.ink, boxShadow: style.edge ? `inset 0 0 0 2px ${style.edge}` : ''});
  byId('outlook').textContent = byId('outlook').title = outlook(now('status'), now('seconds'), now('fence'));
  showPairs(byId('readings'), [
    ['UTC', formatUtc(now('utc'))],
    ['Position', formatPosition(data.track.line[2 * index], data.track.line[2 * index + 1])],
    ['Height', formatMeasure(now('height'), 'm above take-off')],
    ['Speed', formatMeasure(speed, 'm/s') + (speed >= 0.1 ? ` on ${course}°` : '') + climb],
    ['Advice', ADVICE[now('action')] ?? now('action')],
    ['Cloud link', linkAt(time)],
  ]);
  markCurrent(byId('events'), data.events.findLastIndex(event => event.at <= time));
}

/** Marks one row of a list, and scrolls the list, never the page, to show it. */
function markCurrent(list, index) {
  const row = list.children[index];
  if (row?.classList.contains('current')) return;
  list.querySelector('.current')?.classList.remove('current');
  row?.classList.add('current');
  const pane = byId('lists');
  if (row && !list.hidden) pane.scrollTop = clamp(pane.scrollTop, row.offsetTop + row.offsetHeight - pane.clientHeight, row.offsetTop);
}

const DETAILS = {
  fence: fence => [
    ['Id', fence.id],
    ['Kind', KINDS[fence.kind].label],
    ['Height', fence.heights.join('\n')],
    ['In force', fence.times.join('\n')],
    ['Received', fence.from > 0 ? `at ${formatElapsed(fence.from)}` : ''],
  ],
  route: route => [['Kind', 'Route'], ['Legs', String(route.legs.length)]],
  site: site => [['Kind', site.usable ? 'Site' : 'Unusable site'], ['Position', formatPosition(site.lon, site.lat)]],
  conflict: conflict => [['What', conflict.text], ['Fence', fenceName(conflict.fence)], ['Position', formatPosition(conflict.lon, conflict.lat)]],
};

function showSelection(thing) {
  byId('selection').hidden = !thing;
  if (!thing) return;
  byId('selection-name').textContent = thing.name ?? 'Conflict';
  showPairs(byId('selection-details'), DETAILS[thing.type](thing));
}

function listRow(colour, text, note, choose) {
  const dot = element('span', 'dot');
  dot.style.background = colour;
  const button = element('button', '', dot, element('span', 'text', text), element('small', '', note));
  button.addEventListener('click', choose);
  return element('li', '', button);
}

function listFences(reveal) {
  const wanted = byId('search').value.trim().toLowerCase();
  const found = data.fences.filter(fence => `${fence.name}\n${fence.id}`.toLowerCase().includes(wanted));
  const row = fence => listRow(KINDS[fence.kind].style.colour, fence.name, KINDS[fence.kind].label, () => reveal(fence));
  byId('fence-rows').replaceChildren(...found.slice(0, MOST_FENCE_ROWS).map(row));
  let note = '';
  if (!found.length) note = data.fences.length ? 'No fence matches.' : 'There are no fences.';
  if (found.length > MOST_FENCE_ROWS) note = `And ${found.length - MOST_FENCE_ROWS} more: type to narrow the list.`;
  byId('fence-note').textContent = note;
}

function showTabs() {
  const names = ['Conflicts', 'Events', 'Fences', 'Warnings'].filter(name => name === 'Fences' || data[name.toLowerCase()].length);
  const tabs = names.map(name => ({
    list: byId(name.toLowerCase()),
    button: element('button', '', `${name} (${data[name.toLowerCase()].length})`),
  }));
  const open = chosen =>
    tabs.forEach(tab => {
      tab.list.hidden = tab !== chosen;
      tab.button.setAttribute('aria-pressed', tab === chosen);
    });
  tabs.forEach(tab => tab.button.addEventListener('click', () => open(tab)));
  byId('tabs').append(...tabs.map(tab => tab.button));
  open(tabs[0]);
}

function buildPanel({reveal, goToEvent}) {
  for (const event of data.events) {
    byId('events').append(listRow(LEVELS[event.level], event.text, formatElapsed(event.at), () => goToEvent(event)));
  }
  data.conflicts.forEach(conflict => byId('conflicts').append(listRow(RED, conflict.text, '', () => reveal(conflict))));
  data.warnings.forEach(warning => byId('warnings').append(element('li', '', warning)));
  byId('search').addEventListener('input', () => listFences(reveal));
  listFences(reveal);
  showTabs();
}
