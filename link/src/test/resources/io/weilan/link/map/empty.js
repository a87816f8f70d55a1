// For a page with a title and nothing else.

test('says that there is nothing to draw', () => same(['#nothing', '#legend', '#timeline'].map(isShown), [true, false, false]));

test('still pans, zooms and takes a click', () => {
  const before = scaleShown();
  drag('#air', 200, 200, 50, 0);
  clickMap(200, 200);
  find('#fit-all').click();
  find('#zoom-in').click();
  near(before / scaleShown(), 2, 0.01);
});
