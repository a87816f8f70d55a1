/** Lists the symbols that this page uses, and no others. */
function showLegend() {
  const stroke = style => [style.label, context => strokePath(context, new Path2D('M7 10H21'), style)];
  const area = style => [
    style.label,
    context => {
      const box = new Path2D('M3 4H25V16H3Z');
      fillPath(context, box, style.colour, style.opacity);
      if (style.width) strokePath(context, box, style);
    },
  ];
  const marker = (label, draw) => [label, context => (context.setTransform(context.getTransform().translate(14, 10).scale(0.68)), draw(context))];
  const statuses = new Set(data.track.status);
  const rows = [
    ...Object.keys(STATUSES).filter(status => statuses.has(status)).map(status => stroke(STATUSES[status])),
    data.track.box && stroke({...PREDICTION, label: `Predicted path, ${PREDICTION_SECONDS} s`}),
    data.outages.length && stroke(OUTAGE),
    ...[FENCE, CONTROLLED, SUITABLE].filter(style => data.fences.some(fence => KINDS[fence.kind].style === style)).map(area),
    data.fences.some(fence => fence.from > 0) && area({...FENCE, ...NOT_YET_RECEIVED}),
    data.routes.length && stroke(ROUTE),
    data.protection.box && area(PROTECTION),
    data.sites.some(site => site.usable) && marker('Site', context => drawSite(context, 0, 0, USABLE_SITE)),
    data.sites.some(site => !site.usable) && marker('Unusable site', context => drawSite(context, 0, 0, UNUSABLE_SITE)),
    data.conflicts.length && marker('Conflict', context => drawConflict(context, 0, 0)),
  ].filter(Boolean);
  for (const [label, draw] of rows) {
    const swatch = element('canvas');
    draw(freshContext(swatch, 28, 20));
    byId('legend-rows').append(element('li', '', swatch, label));
  }
  byId('legend').hidden = !rows.length;
  byId('legend').open = view.width > 640;
}
