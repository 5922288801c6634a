// The plots of all problems together.

// Demšar's diagram. Its y axis counts pixels downwards from the scale.
plots.criticalDifference = (view) => {
  const { ranking, cliques, criticalDifference: difference } = data;
  const count = ranking.length;
  const ranks = ranking.map((algorithm) => data.meanRanks[algorithm]);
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
  const traces = ranking.map((algorithm, place) => {
    const [rank, left] = [ranks[place], place < half];
    const x = left ? 1 - overhang : end + overhang;
    const y = firstRow + 24 * (left ? place : count - 1 - place);
    const figure = view.narrow ? "" : `<span style="color:${mutedInk}"> ${rank.toFixed(2)} </span>`;
    const name = plain(data.algorithms[algorithm], longest);
    const label = rank === ranks[0] ? `<b>${name}</b>` : name;
    write(left ? `${label} ${figure}` : `${figure} ${label}`, x, y, left ? "right" : "left");

    const color = styleOf(algorithm).colour;
    const look = { line: { color, width: 1.75 }, marker: { size: [9, 0, 0], opacity: 1, color } };
    const hover = { hoverinfo: "text", text: `${plain(data.algorithms[algorithm])}: ${rank.toFixed(2)}` };
    return { type: "scatter", mode: "lines+markers", x: [rank, rank, x], y: [0, y, y], ...look, ...hover };
  });

  // Each side gets the room that its names need.
  const room = (algorithms) => {
    const letters = extent(algorithms.map((algorithm) => Math.min(data.algorithms[algorithm].length, longest)))[1];
    return Math.min(view.width * 0.34, view.narrow ? 8 + 6.2 * letters : 52 + 7.6 * letters);
  };
  const layout = layoutFor(view, 0, {
    height: bottom - top + 16,
    margin: { l: room(ranking.slice(0, half)), r: room(ranking.slice(half)), t: 8, b: 8 },
    xaxis: { visible: false, fixedrange: true, range: [1 - overhang * 1.01, end + overhang * 1.01] },
    yaxis: { visible: false, fixedrange: true, range: [bottom, top] },
  });
  return { data: traces, layout: { ...layout, shapes, annotations } };
};

plots.radar = (view) => {
  const problems = data.problems.filter((problem) => problem.shared);
  const algorithms = shownAlgorithms();
  if (algorithms.length === 0) return nothingToShow(view, "No algorithm is chosen.");

  const angles = places(problems).map((k) => (360 * k) / problems.length);
  const closed = (list) => [...list, list[0]];
  const traces = algorithms.map((algorithm) => {
    const ranks = problems.map((problem) => cellOf(problem, algorithm).rank);
    return lineOf(algorithm, view, {
      type: "scatterpolar",
      mode: "lines+markers",
      r: closed(ranks),
      theta: closed(angles),
      text: closed(problems.map((problem, k) => `${plain(problem.title)}: rank ${ranks[k]}`)),
      hoverinfo: "text+name",
      hoveron: "points",
      fill: algorithm === data.ranking[0] ? "toself" : "none",
      fillcolor: faded(styleOf(algorithm).colour, 0.1),
    });
  });

  const withoutSuite = problems.map((problem) => problem.title.replace(/^[\w-]+\//, ""));
  const stayApart = new Set(withoutSuite).size === problems.length;
  const titles = stayApart ? withoutSuite : problems.map((problem) => problem.title);
  const longest = Math.min(view.narrow ? 11 : 40, extent(titles.map((title) => title.length))[1]);
  const labelled = (list) => everyNth(list, list.length / (view.narrow ? 30 : 60));
  const spokes = { tickvals: labelled(angles), ticktext: labelled(titles).map((title) => plain(title, longest)) };
  const grid = { gridcolor: gridColour, linecolor: lineColour, ticks: "" };

  const count = data.algorithms.length;
  const allRanks = places(data.algorithms).map((k) => k + 1);
  const rings = { range: [count + Math.max(1, count / 5), 1 - count / 20], tickvals: everyNth(allRanks, count / 6) };
  const side = 12 + Math.min(longest, 24) * (view.narrow ? 5.5 : 7);
  const polar = {
    domain: { x: [0, view.narrow ? 1 : Math.max(0.6, 1 - (1.6 * side) / view.width)] },
    radialaxis: { ...rings, ...grid, showline: false, angle: 90, tickangle: 90, tickfont: { color: mutedInk } },
    angularaxis: { ...spokes, ...grid, direction: "clockwise" },
  };
  const margin = { l: side, r: side, t: 36, b: 36 };
  const layout = layoutFor(view, algorithms.length, { margin, polar, dragmode: false });
  if (view.narrow) Object.assign(layout.legend, { y: -0.12, yanchor: "top" });
  else layout.height = Math.max(540, layout.height);
  return { data: traces, layout };
};

plots.targets = (view) => {
  const all = data.problems.filter((problem) => problem.shared && problem.hasBest);
  const problems = view.problem === "all" ? all : [data.problems[view.problem]];
  const algorithms = shownAlgorithms().filter((algorithm) => problems.every((each) => cellOf(each, algorithm)?.traced));
  if (algorithms.length === 0) return nothingToShow(view, "No algorithm shown has traces here.");

  const reached = (cell, count) => cell.reached[cell.evaluations.findLastIndex((at) => at <= count)] ?? 0;
  const traces = algorithms.map((algorithm) => {
    const cells = problems.map((problem) => cellOf(problem, algorithm));
    const x = [...new Set(cells.flatMap((cell) => cell.evaluations))].sort((one, other) => one - other);
    const y = x.map((count) => sum(cells.map((cell) => reached(cell, count))) / cells.length);
    const mode = x.length > 1 ? "lines" : "markers";
    return lineOf(algorithm, view, { x, y, mode, hovertemplate: "%{y:.1%} after %{x:,}" });
  });
  const xaxis = axis("evaluations", { type: "log", dtick: 1 });
  const yaxis = axis("targets reached", { tickformat: ".1~%", rangemode: "tozero" });
  return { data: traces, layout: layoutFor(view, algorithms.length, { xaxis, yaxis }) };
};

plots.steps = (view) => {
  const algorithm = Number(view.algorithm);
  const problems = view.problem === "all" ? data.problems : [data.problems[view.problem]];
  const tallies = problems.flatMap((problem) => cellOf(problem, algorithm)?.steps ?? []);
  const names = [...new Set(tallies.map((tally) => tally.name))];
  if (names.length === 0) return nothingToShow(view, "No steps of this algorithm are recorded here.");

  const sharesOf = (key, name, color) => {
    const total = (step) => sum(tallies.filter((tally) => tally.name === step).map((tally) => tally[key]));
    const whole = sum(names.map(total)) || 1;
    const x = names.map((step) => total(step) / whole);
    const labels = { texttemplate: "%{x:.1%}", textposition: "outside", cliponaxis: false, hoverinfo: "skip" };
    return { type: "bar", orientation: "h", name, x, y: places(names), marker: { color }, ...labels };
  };
  const traces = [
    sharesOf("evaluations", "share of evaluations", lineColour),
    sharesOf("improvements", "share of new bests", styleOf(algorithm).colour),
  ];
  const layout = layoutFor(view, 2, {
    height: 110 + 52 * names.length,
    bargap: 0.25,
    margin: { l: 8, r: 48, t: 16, b: 8 },
    legend: { ...legendAbove },
    xaxis: axis("", { tickformat: ".0%", range: [0, 1] }),
    yaxis: namedAxis(names.map((name) => `${plain(name, view.narrow ? 18 : 50)} `)),
  });
  return { data: traces, layout };
};
