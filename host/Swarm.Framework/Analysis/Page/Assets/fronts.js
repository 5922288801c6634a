// Draws a FrontChart, and shows the variables of the point that the reader picks. It needs only style.js.
// The box and the parallel coordinates are made of plain lines, since Plotly's own need WebGL and eval.

const trueColour = "#c3ccd6";
const fourDigits = (number) => `${Number(number.toPrecision(4))}`;

// The fronts are those of the chart to show, each with its style.
function frontPlot(view, chart, fronts = chart.series.map((front, k) => ({ ...front, style: styleAt(k) }))) {
  const all = fronts.flatMap((front) => front.points.map((point) => point.values));
  if (all.length === 0) return nothingToShow(view, "There is no feasible point to show.");

  const spans = places(chart.objectives).map((m) => extent([...all, ...chart.truth].map((values) => values[m])));
  const shares = (values) => spans.map(([low, high], m) => (high > low ? (values[m] - low) / (high - low) : 0.5));
  const sceneOf = [planeScene, boxScene][spans.length - 2] ?? parallelScene;
  const scene = sceneOf(
    view,
    chart.objectives.map((name) => plain(name, 30)),
    spans,
    shares,
  );
  const describe = (values) => values.map((value, m) => `${plain(chart.objectives[m])}: ${value}`).join("<br>");

  // Each point is a path of one corner or more, and a gap parts it from the next.
  const traceOf = (points, more) => {
    const corners = points.flatMap((point) =>
      [...scene.pathOf(point.values), [null, null]].map((at) => ({ at, point })),
    );
    const [x, y] = [0, 1].map((side) => corners.map(({ at }) => at[side]));
    const customdata = corners.map(({ point }) => point.values);
    return { type: "scatter", mode: scene.mode, x, y, customdata, hoverinfo: "skip", ...more };
  };
  const traces = fronts.map(({ name, points, style }) => {
    const color = faded(style.colour, scene.opacity);
    const look = { marker: { color, symbol: style.symbol, size: scene.size }, line: { color, width: 1 } };
    const trace = traceOf(points, { name: plain(name, view.narrow ? 20 : 40), meta: name, ...look });
    return { ...trace, text: trace.customdata.map(describe), hoverinfo: "text+name" };
  });
  if (chart.truth.length > 0 && spans.length <= 3) {
    const truth = chart.truth.map((values) => ({ values }));
    traces.unshift(traceOf(truth, { name: "true front", marker: { color: trueColour, size: 3 } }));
  }

  const picked = view.picked?.chart === chart && fronts.some(({ name }) => name === view.picked.name) && view.picked;
  if (picked) {
    const ring = { marker: { color: ink, symbol: "circle-open", size: 14, line: { width: 2 } } };
    traces.push(traceOf([picked.point], { ...ring, line: { color: ink, width: 3 }, showlegend: false }));
  }
  const onPick = ({ data: { meta: name }, customdata: values }) => {
    const { points } = fronts.find((front) => front.name === name);
    return { chart, name, point: points.find((point) => point.values.every((value, m) => value === values[m])) };
  };
  const layout = layoutFor(view, fronts.length, scene.layout);
  return { data: traces, layout, onPick, below: picked ? [pointTable(chart, picked)] : [] };
}

function pointTable(chart, { name, point }) {
  const objectives = chart.objectives.map((objective, m) => [objective, `${point.values[m]}`]);
  const variables = point.variables.map((value, j) => [chart.variables[j], value]);
  const classOf = (row) => (row < objectives.length ? "bold" : "");
  return tableOf([`The picked point of ${name}`, "Value"], [...objectives, ...variables], classOf);
}

function planeScene(view, names) {
  const layout = { xaxis: axis(names[0]), yaxis: axis(names[1]) };
  return { mode: "markers", size: 6, opacity: 0.8, pathOf: (values) => [values], layout };
}

// Seen from above the corner of the highest values, until the reader turns it about the third axis.
function boxScene(view, names, spans, shares) {
  const [turn, tilt] = [((view.turn ?? 45) * Math.PI) / 180, 0.45];
  const project = (point) => {
    const [a, b, c] = point.map((share) => share - 0.5);
    const nearness = a * Math.sin(turn) + b * Math.cos(turn);
    return [b * Math.sin(turn) - a * Math.cos(turn), c * Math.cos(tilt) - nearness * Math.sin(tilt)];
  };
  const corner = (...sides) => project([0, 1, 2].map((m) => (sides.includes(m) ? 1 : 0)));
  const edge = ([x0, y0], [x1, y1], color) => ({
    type: "line",
    layer: "below",
    x0,
    y0,
    x1,
    y1,
    line: { color, width: 1 },
  });
  const shapes = [0, 1, 2].flatMap((m) => [
    edge(corner(), corner(m), mutedInk),
    edge(corner(m), corner(m, (m + 1) % 3), lineColour),
    edge(corner(m), corner(m, (m + 2) % 3), lineColour),
  ]);
  const annotations = names.map((name, m) => {
    const [x, y] = corner(m);
    const text = `${name}<br>${spans[m].map(fourDigits).join(" to ")}`;
    return { text, x, y, showarrow: false, yanchor: m === 2 ? "bottom" : "top", bgcolor: "rgba(255,255,255,0.7)" };
  });
  const hidden = { visible: false, fixedrange: true, range: [-0.95, 0.95] };
  const layout = {
    height: view.narrow ? 440 : 560,
    xaxis: hidden,
    yaxis: { ...hidden, scaleanchor: "x" },
    shapes,
    annotations,
  };
  return { mode: "markers", size: 6, opacity: 0.8, pathOf: (values) => [project(shares(values))], layout };
}

function parallelScene(view, names, spans, shares) {
  const endsOf = (span, x) =>
    span.map((value, y) => ({ text: fourDigits(value), x, y, yshift: y ? 12 : -12, showarrow: false }));
  const layout = {
    xaxis: namedAxis(names, {
      range: [-0.3, names.length - 0.7],
      showgrid: true,
      gridcolor: mutedInk,
      showline: false,
    }),
    yaxis: { visible: false, range: [-0.08, 1.08] },
    annotations: spans.flatMap(endsOf),
  };
  const pathOf = (values) => shares(values).map((share, m) => [m, share]);
  return { mode: "lines+markers", size: 4, opacity: 0.45, pathOf, layout };
}
