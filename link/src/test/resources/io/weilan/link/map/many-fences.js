// For the page of Scenes.manyFences: 50 by 30 circles that lie on both sides of the antimeridian, and no flight.

test('has no time line', () => same(['#timeline', '#now', '#fit-flight'].map(isShown), [false, false, false]));

test('fits the fences, not the world between them', () => near(scaleShown() * find('#map').clientWidth, 800e3, 300e3));

test('lists the first fences and finds any other', () => {
  same([texts('#fence-rows li').length, text('#fence-note')], [200, 'And 1300 more: type to narrow the list.']);
  type('#search', 'ZONE 1499');
  same(texts('#fence-rows .text'), ['zone 1499']);
});

test('choosing a fence in the list zooms to it', () => {
  find('#fence-rows button').click();
  near(scaleShown() * find('#map').clientHeight, 4500, 500);
  near(fillAt(view.width / 2, view.height / 2 + 50), overPaper([5, 95, 231], 0.4), 2);
});
