// The plots of every report. Each takes a view (its width and its own choices) and returns Plotly's traces and layout.

const solvedError = 1e-8;

// What the reader has chosen for the whole page.
const chosen = { problem: 0, scale: "auto", algorithms: new Set(data.ranking.slice(0, data.algorithms.length > 10 ? colours.length : 10)) };

const shownAlgorithms = () => data.algorithms.map((_, k) => k).filter((k) => chosen.algorithms.has(k));
const shownCells = (problem) => problem.cells.filter((cell) => chosen.algorithms.has(cell.algorithm));
const cellOf = (problem, algorithm) => problem.cells.find((cell) => cell.algorithm === algorithm);
const nameOf = (algorithm, view) => plain(data.algorithms[algorithm], view.narrow ? 20 : 40);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const extent = (numbers) => numbers.reduce(([low, high], number) => [Math.min(low, number), Math.max(high, number)], [Infinity, -Infinity]);
const floored = (problem, number) => (number !== null && problem.hasBest ? Math.max(number, solvedError) : number);

// Errors can always go on a logarithmic scale, since they have a floor; values only if all are positive.
function isLogarithmic(problem, numbers) {
  const [low, high] = extent(numbers.filter((number) => number !== null).map((number) => floored(problem, number)));
  return low > 0 && (chosen.scale === "auto" ? high > 20 * low : chosen.scale === "log");
}

function lineOf(algorithm, view, more) {
  const { colour, dash, symbol } = styleOf(algorithm);
  return { type: "scatter", mode: "lines", name: nameOf(algorithm, view), legendgroup: `${algorithm}`, line: { color: colour, dash, width: 2 }, marker: { symbol, size: 6 }, ...more };
}

// The longest stretches of the sorted ranks that lie within the critical difference, as [first, last].
function cliquesOf(ranks, difference) {
  const cliques = [];
  ranks.forEach((rank, first) => {
    const last = ranks.findLastIndex((other) => other - rank < difference);
    if (last > Math.max(first, cliques.at(-1)?.[1] ?? 0)) cliques.push([first, last]);
  });
  return cliques;
}

const plots = {
  // Demšar's diagram. Its y axis counts pixels downwards from the scale.
  criticalDifference(view) {
    const count = data.ranking.length;
    const ranks = data.ranking.map((algorithm) => data.meanRanks[algorithm]);
    const difference = data.criticalDifference;
    const cliques = difference ? cliquesOf(ranks, difference) : [];
    const end = Math.max(count, 1 + difference);
    const overhang = (end - 1) * 0.03;
    const firstRow = 28 + 9 * cliques.length;
    const half = Math.ceil(count / 2);
    const [top, bottom] = [difference ? -58 : -30, firstRow + 24 * half - 8];
    const [shapes, annotations] = [[], []];
    const rule = (x0, y0, x1, y1, width) => shapes.push({ type: "line", x0, y0, x1, y1, line: { color: ink, width } });
    const write = (text, x, y, xanchor) => annotations.push({ text, x, y, xanchor, showarrow: false });

    rule(1, 0, count, 0, 1.5);
    for (let rank = 1, step = Math.ceil(count / (view.narrow ? 6 : 20)); rank <= count; rank += step) {
      rule(rank, 0, rank, -6, 1.5);
      write(`${rank}`, rank, -16, "center");
    }
    if (difference) {
      rule(1, -36, 1 + difference, -36, 1.5);
      [1, 1 + difference].forEach((x) => rule(x, -40, x, -32, 1.5));
      write(`CD = ${difference.toFixed(2)}`, 1, -49, "left");
    }
    const jut = ((end - 1) * 9) / view.width;
    cliques.forEach(([first, last], k) => rule(ranks[first] - jut, 13 + 9 * k, ranks[last] + jut, 13 + 9 * k, 4));

    const longest = view.narrow ? 15 : 31;
    const names = data.ranking.map((algorithm) => plain(data.algorithms[algorithm], longest));
    const traces = data.ranking.map((algorithm, place) => {
      const left = place < half;
      const [rank, x, y] = [ranks[place], left ? 1 - overhang : end + overhang, firstRow + 24 * (left ? place : count - 1 - place)];
      const figure = view.narrow ? "" : `<span style="color:#5d6b7c"> ${rank.toFixed(2)} </span>`;
      const name = rank === ranks[0] ? `<b>${names[place]}</b>` : names[place];
      write(left ? `${name} ${figure}` : `${figure} ${name}`, x, y, left ? "right" : "left");
      const color = styleOf(algorithm).colour;
      return {
        type: "scatter", mode: "lines+markers", x: [rank, rank, x], y: [0, y, y], line: { color, width: 1.75 }, marker: { size: [9, 0, 0], opacity: 1, color },
        hoverinfo: "text", text: `${plain(data.algorithms[algorithm])}: ${rank.toFixed(2)}`,
      };
    });

    // Each side gets the room that its names need.
    const room = (algorithms) => {
      const letters = extent(algorithms.map((algorithm) => Math.min(data.algorithms[algorithm].length, longest)))[1];
      return Math.min(view.width * 0.34, view.narrow ? 8 + 6.2 * letters : 52 + 7.6 * letters);
    };
    const layout = layoutFor(view, 0, {
      height: bottom - top + 16, margin: { l: room(data.ranking.slice(0, half)), r: room(data.ranking.slice(half)), t: 8, b: 8 }, shapes, annotations,
      xaxis: { visible: false, fixedrange: true, range: [1 - overhang * 1.01, end + overhang * 1.01] },
      yaxis: { visible: false, fixedrange: true, range: [bottom, top] },
    });
    return { data: traces, layout };
  },

  convergence(view) {
    const problem = data.problems[chosen.problem];
    const cells = shownCells(problem).filter((cell) => cell.median.some((number) => number !== null));
    if (cells.length === 0) return nothingToShow(view, "No algorithm shown has enough feasible runs for a curve.");

    const log = isLogarithmic(problem, cells.flatMap((cell) => cell.median));
    const scaled = (numbers) => (log ? numbers.map((number) => floored(problem, number)) : numbers);
    const bands = cells.map((cell) => {
      const known = (numbers) => numbers.filter((_, k) => cell.worse[k] !== null);
      const x = known(cell.evaluations);
      return lineOf(cell.algorithm, view, {
        x: [...x, ...[...x].reverse()], y: scaled([...known(cell.better), ...known(cell.worse).reverse()]),
        fill: "toself", fillcolor: faded(styleOf(cell.algorithm).colour, cells.length > 10 ? 0.06 : 0.14), line: { width: 0 }, hoverinfo: "skip", showlegend: false,
      });
    });
    const medians = cells.map((cell) => lineOf(cell.algorithm, view, {
      x: cell.evaluations, y: scaled(cell.median), mode: cell.median.at(-2) == null ? "lines+markers" : "lines",
      hovertemplate: `%{y:.${problem.hasBest ? 4 : 8}~g} after %{x:,}`,
    }));

    // On a linear axis the first few evaluations have no width, yet their huge errors would flatten all the rest.
    const yaxis = axis(problem.hasBest ? "error" : "value", { type: log ? "log" : "linear" });
    const later = cells.flatMap((cell) => [cell.better, cell.median, cell.worse].flatMap((curve) =>
      scaled(curve).filter((number, k) => number !== null && cell.evaluations[k] * (log ? 200 : 25) >= cell.evaluations.at(-1))));
    const [low, high] = extent(log ? later.map(Math.log10) : later);
    if (view.evaluations === "linear" && high > low) yaxis.range = [low - 0.04 * (high - low), high + 0.04 * (high - low)];
    const xaxis = axis("evaluations", { type: view.evaluations, exponentformat: "SI" });
    return { data: [...bands, ...medians], layout: layoutFor(view, cells.length, { xaxis, yaxis }) };
  },

  // Plotly would smooth the plain numbers and then stretch the shape, so a logarithmic scale is made here.
  violins(view) {
    const problem = data.problems[chosen.problem];
    const cells = shownCells(problem).sort((one, other) => one.rank - other.rank);
    const finals = cells.flatMap((cell) => cell.finals);
    if (finals.length === 0) return nothingToShow(view, "No algorithm shown has a feasible run.");

    const log = isLogarithmic(problem, finals);
    const scaled = (number) => (log ? Math.log10(floored(problem, number)) : number);
    const [low, high] = extent(finals.map(scaled));
    const traces = cells.map((cell, row) => {
      const { colour } = styleOf(cell.algorithm);
      const x = cell.finals.map(scaled);
      const [least, most] = extent(x);
      const common = { x, y: x.map(() => row), name: nameOf(cell.algorithm, view), text: cell.finals.map(String), hoverinfo: "text+name" };
      return x.length < 3 || most - least <= 1e-3 * (high - low)
        ? { ...common, type: "scatter", mode: "markers", marker: { color: colour, size: 8 } }
        : {
          ...common, type: "violin", orientation: "h", width: 0.85, spanmode: "hard", hoveron: "points", points: "all", pointpos: 0, jitter: 0.5,
          line: { color: colour, width: 1.25 }, fillcolor: faded(colour, 0.18), marker: { size: 4, opacity: 0.7 }, box: { visible: true, width: 0.22, fillcolor: "#fff" },
        };
    });

    const xaxis = axis(problem.hasBest ? "final error" : "final value");
    if (log) {
      const [first, last] = [Math.floor(low), Math.max(Math.ceil(high), Math.floor(low) + 1)];
      const step = Math.ceil((last - first) / (view.narrow ? 4 : 10));
      xaxis.tickvals = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => first + k * step);
      xaxis.ticktext = xaxis.tickvals.map((power) => `10<sup>${power}</sup>`.replace("-", "−"));
      xaxis.range = [first - 0.03 * (last - first), last + 0.03 * (last - first)];
    }
    const yaxis = namedAxis(cells.map((cell) => nameOf(cell.algorithm, view) + (cell.finals.length ? " " : "<br>(none feasible) ")));
    return { data: traces, layout: layoutFor(view, 0, { height: Math.max(160, 70 + cells.length * (cells.length > 10 ? 32 : 50)), xaxis, yaxis }) };
  },

  radar(view) {
    const problems = data.problems.filter((problem) => problem.shared);
    const algorithms = shownAlgorithms();
    if (algorithms.length === 0) return nothingToShow(view, "No algorithm is chosen.");

    const withoutSuite = problems.map((problem) => problem.title.replace(/^[\w-]+\//, ""));
    const titles = new Set(withoutSuite).size === problems.length ? withoutSuite : problems.map((problem) => problem.title);
    const angles = problems.map((_, k) => (360 * k) / problems.length);
    const closed = (list) => [...list, list[0]];
    const traces = algorithms.map((algorithm) => {
      const ranks = problems.map((problem) => cellOf(problem, algorithm).rank);
      return lineOf(algorithm, view, {
        type: "scatterpolar", mode: "lines+markers", r: closed(ranks), theta: closed(angles), hoverinfo: "text+name",
        text: closed(problems.map((problem, k) => `${plain(problem.title)}: rank ${ranks[k]}`)),
        fill: algorithm === data.ranking[0] ? "toself" : "none", fillcolor: faded(styleOf(algorithm).colour, 0.1), hoveron: "points",
      });
    });

    const count = data.algorithms.length;
    const labelled = (list) => list.filter((_, k) => k % Math.ceil(list.length / (view.narrow ? 30 : 60)) === 0);
    const longest = Math.min(view.narrow ? 11 : 24, extent(titles.map((title) => title.length))[1]);
    const side = 12 + longest * (view.narrow ? 5.5 : 7);
    const layout = layoutFor(view, algorithms.length, {
      margin: { l: side, r: side, t: 36, b: 36 }, dragmode: false,
      polar: {
        domain: { x: [0, view.narrow ? 1 : Math.max(0.6, 1 - (1.6 * side) / view.width)] },
        radialaxis: {
          range: [count + Math.max(1, count / 5), 1 - count / 20], tickvals: data.algorithms.map((_, k) => k + 1).filter((_, k) => k % Math.ceil(count / 6) === 0),
          gridcolor: gridColour, showline: false, angle: 90, tickangle: 90, ticks: "", tickfont: { color: "#5d6b7c" },
        },
        angularaxis: { direction: "clockwise", tickvals: labelled(angles), ticktext: labelled(titles).map((title) => plain(title, longest)), gridcolor: gridColour, linecolor: "#b8c3cf", ticks: "" },
      },
    });
    if (view.narrow) Object.assign(layout.legend, { y: -0.12, yanchor: "top" });
    else layout.height = Math.max(540, layout.height);
    return { data: traces, layout };
  },

  targets(view) {
    const problems = view.problem === "all" ? data.problems.filter((problem) => problem.shared && problem.hasBest) : [data.problems[view.problem]];
    const algorithms = shownAlgorithms().filter((algorithm) => cellOf(problems[0], algorithm));
    if (algorithms.length === 0) return nothingToShow(view, "No algorithm shown has results here.");

    const traces = algorithms.map((algorithm) => {
      const cells = problems.map((problem) => cellOf(problem, algorithm));
      const x = [...new Set(cells.flatMap((cell) => cell.evaluations))].sort((one, other) => one - other);
      const y = x.map((count) => sum(cells.map((cell) => cell.reached[cell.evaluations.findLastIndex((at) => at <= count)] ?? 0)) / cells.length);
      return lineOf(algorithm, view, { x, y, mode: x.length > 1 ? "lines" : "markers", hovertemplate: "%{y:.1%} after %{x:,}" });
    });
    const xaxis = axis("evaluations", { type: "log", dtick: 1 });
    return { data: traces, layout: layoutFor(view, algorithms.length, { xaxis, yaxis: axis("targets reached", { tickformat: ".1~%", rangemode: "tozero" }) }) };
  },

  steps(view) {
    const problems = view.problem === "all" ? data.problems : [data.problems[view.problem]];
    const tallies = problems.flatMap((problem) => cellOf(problem, Number(view.algorithm))?.steps ?? []);
    const names = [...new Set(tallies.map((tally) => tally.name))];
    if (names.length === 0) return nothingToShow(view, "This algorithm has no results here.");

    const traces = [["evaluations", "share of evaluations", "#b8c3cf"], ["improvements", "share of new bests", styleOf(Number(view.algorithm)).colour]].map(([key, name, color]) => {
      const total = sum(tallies.map((tally) => tally[key])) || 1;
      const x = names.map((step) => sum(tallies.filter((tally) => tally.name === step).map((tally) => tally[key])) / total);
      return { type: "bar", orientation: "h", name, x, y: names.map((_, k) => k), marker: { color }, texttemplate: "%{x:.1%}", textposition: "outside", cliponaxis: false, hoverinfo: "skip" };
    });
    const layout = layoutFor(view, 2, {
      height: 110 + 52 * names.length, bargap: 0.25, margin: { l: 8, r: 48, t: 16, b: 8 }, legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
      xaxis: axis("", { tickformat: ".0%", range: [0, 1] }), yaxis: namedAxis(names.map((name) => `${plain(name, view.narrow ? 18 : 50)} `)),
    });
    return { data: traces, layout };
  },
};
