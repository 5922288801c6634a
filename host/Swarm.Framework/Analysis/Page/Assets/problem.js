// The plots of the chosen problem's results.

const solvedError = 1e-8;
const floored = (problem, number) => (number !== null && problem.hasBest ? Math.max(number, solvedError) : number);

// Errors can always go on a logarithmic scale, since they have a floor; values only if all are positive.
function isLogarithmic(problem, numbers) {
  const [low, high] = extent(known(numbers).map((number) => floored(problem, number)));
  return low > 0 && (chosen.scale === "auto" ? high > 20 * low : chosen.scale === "log");
}

plots.convergence = (view) => {
  const problem = data.problems[chosen.problem];
  const cells = shownCells(problem).filter((cell) => known(cell.median).length > 0);
  if (cells.length === 0) return nothingToShow(view, "No algorithm shown has enough feasible runs for a curve.");

  const log = isLogarithmic(
    problem,
    cells.flatMap((cell) => cell.median),
  );
  const scaled = (numbers) => (log ? numbers.map((number) => floored(problem, number)) : numbers);
  const bands = cells.map((cell) => {
    const fill = faded(styleOf(cell.algorithm).colour, cells.length > 10 ? 0.06 : 0.14);
    return lineOf(cell.algorithm, view, bandOf(cell.evaluations, scaled(cell.better), scaled(cell.worse), fill));
  });
  const hovertemplate = `%{y:.${problem.hasBest ? 4 : 8}~g} after %{x:,}`;
  const medians = cells.map((cell) => {
    const mode = cell.median.at(-2) == null ? "lines+markers" : "lines";
    return lineOf(cell.algorithm, view, { x: cell.evaluations, y: scaled(cell.median), mode, hovertemplate });
  });

  // On a linear axis the first few evaluations have no width, yet their huge errors would flatten all the rest.
  const later = cells.flatMap((cell) => {
    const first = cell.evaluations.findIndex((count) => count * (log ? 200 : 25) >= cell.evaluations.at(-1));
    return [cell.better, cell.median, cell.worse].flatMap((curve) => known(scaled(curve.slice(first))));
  });
  const [low, high] = extent(log ? later.map(Math.log10) : later);
  const yaxis = axis(problem.measure, { type: log ? "log" : "linear" });
  if (view.evaluations === "linear" && high > low) yaxis.range = padded([low, high], 0.04);
  const xaxis = axis("evaluations", { type: view.evaluations, exponentformat: "SI" });
  return { data: [...bands, ...medians], layout: layoutFor(view, cells.length, { xaxis, yaxis }) };
};

// Plotly would smooth the plain numbers and then stretch the shape, so a logarithmic scale is made here.
plots.violins = (view) => {
  const problem = data.problems[chosen.problem];
  const cells = byRank(shownCells(problem));
  const finals = cells.flatMap((cell) => cell.finals);
  if (finals.length === 0) return nothingToShow(view, "No algorithm shown has a feasible run.");

  const log = isLogarithmic(problem, finals);
  const scaled = (number) => (log ? Math.log10(floored(problem, number)) : number);
  const [low, high] = extent(finals.map(scaled));
  const traces = cells.map((cell, row) => {
    const x = cell.finals.map(scaled);
    const [least, most] = extent(x);
    const hasShape = x.length >= 3 && most - least > 1e-3 * (high - low);
    const hover = { name: nameOf(cell.algorithm, view), text: cell.finals.map(String), hoverinfo: "text+name" };
    return { x, y: x.map(() => row), ...hover, ...(hasShape ? violinIn : dotsIn)(styleOf(cell.algorithm).colour) };
  });

  const xaxis = axis(`final ${problem.measure}`, log ? powersOfTen(view, low, high) : {});
  const labelOf = (cell) => nameOf(cell.algorithm, view) + (cell.finals.length ? " " : "<br>(none feasible) ");
  const height = Math.max(160, 70 + cells.length * (cells.length > 10 ? 32 : 50));
  return { data: traces, layout: layoutFor(view, 0, { height, xaxis, yaxis: namedAxis(cells.map(labelOf)) }) };
};

function dotsIn(colour) {
  return { type: "scatter", mode: "markers", marker: { color: colour, size: 8 } };
}

function violinIn(colour) {
  const shape = { width: 0.85, spanmode: "hard", line: { color: colour, width: 1.25 }, fillcolor: faded(colour, 0.18) };
  const dots = { hoveron: "points", points: "all", pointpos: 0, jitter: 0.5, marker: { size: 4, opacity: 0.7 } };
  const box = { visible: true, width: 0.22, fillcolor: "#fff" };
  return { type: "violin", orientation: "h", ...shape, ...dots, box };
}

// The ticks of an axis of logarithms.
function powersOfTen(view, low, high) {
  const [first, last] = [Math.floor(low), Math.max(Math.ceil(high), Math.floor(low) + 1)];
  const powers = Array.from({ length: last - first + 1 }, (_, k) => first + k);
  const tickvals = everyNth(powers, (last - first) / (view.narrow ? 4 : 10));
  const ticktext = tickvals.map((power) => `10<sup>${power}</sup>`.replace("-", "−"));
  return { tickvals, ticktext, range: padded([first, last], 0.03) };
}

plots.fronts = (view) => {
  const chart = data.problems[chosen.problem].front;
  if (!chart) return nothingToShow(view, "This problem has one objective.");

  return frontPlot(view, chart, ofShownAlgorithms(chart.series));
};
