// For the page of Scenes.longFlight: an hour at 10 Hz with no fences, and no position in the first minute.

test('says that there are no fences', () => same(text('#fence-note'), 'There are no fences.'));

test('opens at the first position', () => same([text('#clock'), text('#status')], ['1:00', 'CLEAR']));

test('shows no position before the fix', () => {
  type('#slider', 0);
  same([text('#status'), ...texts('#readings dd').slice(1, 4)], ['UNKNOWN', 'not known', 'not known', 'not known']);
});

test('draws the whole track and follows the aircraft when zoomed in', () => {
  same(countPixels('#ground', [61, 187, 40], 0, 0, view.width, view.height) > 500, true);
  for (let i = 0; i < 4; i++) find('#zoom-in').click();
  type('#slider', 3600000);
  same([text('#clock'), pixel('#air', view.width / 2, view.height / 2 - 10)], ['1:00:00', [61, 187, 40]]);
});
