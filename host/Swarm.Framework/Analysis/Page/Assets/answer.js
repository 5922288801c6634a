// The plots on the page of one answer: a fit, the slices through the best point, and the contour of two variables.

const [feasibleColour, infeasibleColour] = colours;
const slicesAtOnce = 12;
// A least value that is 0 but for rounding would squeeze all others into the top of a logarithmic axis.
const spansDecades = ([low, high]) => high > 1000 * low && high < 1e10 * low;
const scaleFor = (numbers) => (spansDecades(extent(known(numbers))) ? "log" : "linear");

function starAt(x, y) {
  const marker = { symbol: "star", size: 15, color: "#ffd43b", line: { color: ink, width: 1 } };
  return { type: "scatter", mode: "markers", name: "answer", x: [x], y: [y], marker, cliponaxis: false };
}

function variableAxis(slice, more) {
  const ticks = { tickvals: places(slice.labels).map((k) => k + 1), ticktext: slice.labels.map((at) => plain(at, 16)) };
  const few = slice.discrete && slice.x.length > 0 && slice.x.length <= 8 ? { tickvals: slice.x } : {};
  const type = slice.log ? "log" : "linear";
  return axis(plain(slice.title, 40), { type, ...(slice.labels.length ? ticks : few), ...more });
}

// The feasible and the infeasible points, as two traces.
function dotsOf(x, y, feasible, size, colourOf = (_, colour) => colour) {
  const part = (name, wanted, symbol, colour) => {
    const those = places(x).filter((k) => feasible[k] === wanted);
    const marker = { symbol, size, color: colourOf(those, colour), opacity: 0.8 };
    return { type: "scatter", mode: "markers", name, x: those.map((k) => x[k]), y: those.map((k) => y[k]), marker };
  };
  const parts = [part("infeasible", 0, "x", infeasibleColour), part("feasible", 1, "circle", feasibleColour)];
  return parts.filter((trace) => trace.x.length > 0);
}

// The infeasible part reaches to its feasible neighbours, so that the line has no gap between them.
function linesOf({ x, y, feasible }) {
  const part = (name, holds, line) => {
    const heights = y.map((height, k) => (holds(k) ? height : null));
    return { type: "scatter", mode: "lines", name, x, y: heights, line };
  };
  const violates = (k) => feasible[k] === 0 && y[k] !== null;
  const dotted = { color: infeasibleColour, dash: "dot", width: 2 };
  const parts = [
    part("infeasible", (k) => [k - 1, k, k + 1].some(violates), dotted),
    part("feasible", (k) => feasible[k], { color: feasibleColour, width: 3 }),
  ];
  return parts.filter((trace) => known(trace.y).length > 0);
}

plots.slices = (view) => {
  const { slices, visited, value } = data.landscape;
  const first = Number(view.first ?? 0);
  const shown = slices.slice(first, first + slicesAtOnce);
  const columns = Math.min(shown.length, view.narrow ? 1 : shown.length === 4 ? 2 : 3);
  const rows = Math.ceil(shown.length / columns);
  const grid = { rows, columns, pattern: "independent", xgap: 0.22, ygap: 0.3 };
  const layout = layoutFor(view, 1, { grid, height: 60 + 250 * rows, legend: legendAbove });
  const named = new Set();
  const traces = shown.flatMap((slice, k) => {
    const id = k ? k + 1 : "";
    const parts =
      slice.x.length === 0
        ? dotsOf(slice.visited, visited.y, visited.feasible, 5)
        : slice.discrete
          ? dotsOf(slice.x, slice.y, slice.feasible, 8)
          : linesOf(slice);
    const type = scaleFor([value, ...parts.flatMap((part) => part.y)]);
    layout[`xaxis${id}`] = variableAxis(slice);
    layout[`yaxis${id}`] = axis(k % columns ? "" : "value", { type, nticks: 6 });
    return [...parts, starAt(slice.best, value)].map((trace) => {
      const showlegend = !named.has(trace.name) && Boolean(named.add(trace.name));
      return { ...trace, xaxis: `x${id}`, yaxis: `y${id}`, legendgroup: trace.name, showlegend };
    });
  });
  return { data: traces, layout };
};

function addSliceMenu(figure) {
  const titles = data.landscape.slices.map((slice) => slice.title);
  const optionOf = (k) => [k, `${titles[k]} to ${titles.slice(k, k + slicesAtOnce).at(-1)}`];
  const options = everyNth(places(titles), slicesAtOnce).map(optionOf);
  if (options.length > 1) figure.addMenu("first", "Variables", options);
}

function constraintsOn({ x, y, excess, equalities }) {
  const border = (z, operation, more) => {
    const look = { line: { color: infeasibleColour, width: 2 }, hoverinfo: "skip", showlegend: false };
    return { type: "contour", x, y, z, contours: { type: "constraint", operation, value: 0 }, ...look, ...more };
  };
  // Plotly shades the side on which the comparison fails.
  const shaded = excess.length ? [border(excess, "<", { fillcolor: faded(infeasibleColour, 0.22) })] : [];
  return [...shaded, ...equalities.map(({ gap }) => border(gap, "="))];
}

plots.contour = (view) => {
  const { slices, visited, grid, maximize } = data.landscape;
  const [across, up] = slices;
  const byRank = (those, colour) => {
    if (grid || colour !== feasibleColour) return colour;
    const order = [...those].sort((one, other) => (maximize ? -1 : 1) * (visited.y[one] - visited.y[other]));
    const ranks = new Map(order.map((k, rank) => [k, rank / order.length]));
    return those.map((k) => `hsl(205, 80%, ${20 + 60 * ranks.get(k)}%)`);
  };
  if (!up) return nothingToShow(view, "The evaluations for this plot were cut short.");

  const dots = dotsOf(across.visited, up.visited, visited.feasible, grid ? 5 : 7, byRank);
  const ground = grid ? [contourOf(grid), ...constraintsOn(grid)] : [];
  const axisOf = (slice, side) => {
    const ends = grid && extent([...grid[side], slice.best]);
    return variableAxis(slice, grid ? { showgrid: false, range: slice.log ? ends.map(Math.log10) : ends } : {});
  };
  const size = { height: Math.min(620, view.width + 60), legend: legendAbove };
  const layout = layoutFor(view, 1, { ...size, xaxis: axisOf(across, "x"), yaxis: axisOf(up, "y") });
  return { data: [...ground, ...dots, starAt(across.best, up.best)], layout };
};

function observedDots(y, more) {
  const marker = { color: feasibleColour, size: y.length > 200 ? 4 : 8, opacity: 0.8 };
  return { type: "scatter", mode: "markers", name: "data", x: data.fit.x, y, marker, ...more };
}

// It is logarithmic where the lower half of the data alone spans decades.
const abscissa = () => axis(plain(data.fit.xTitle), { type: scaleFor(data.fit.x.slice(0, data.fit.x.length / 2 + 1)) });

plots.fit = (view) => {
  const { y, sigma, curveX, curveY, yTitle } = data.fit;
  const bars = { error_y: { array: sigma, visible: sigma.length > 0, thickness: 1, width: 0, color: lineColour } };
  const line = { color: colours[1], width: 2 };
  const curve = { type: "scatter", mode: "lines", name: "model", x: curveX, y: curveY, line };
  const layout = layoutFor(view, 1, { xaxis: abscissa(), yaxis: axis(plain(yTitle)), legend: legendAbove });
  return { data: [observedDots(y, bars), curve], layout };
};

plots.residuals = (view) => {
  const title = data.fit.sigma.length ? "residual / sigma" : "residual";
  const yaxis = axis(title, { zeroline: true, zerolinecolor: mutedInk, rangemode: "tozero" });
  const layout = layoutFor(view, 0, { height: 260, xaxis: abscissa(), yaxis });
  return { data: [observedDots(data.fit.residuals)], layout };
};
