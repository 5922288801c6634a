// What observers recorded on the chosen problem.

// The view names a kind of chart, such as the controls, and the one of them to show.
plots.observed = (view) => {
  const notes = data.problems[chosen.problem].notes;
  const chart = notes.find((note) => note.kind === view.kind && note.title === view.title);
  if (!chart) return nothingToShow(view, "This was not recorded on this problem.");

  return charts.lines(view, chart.byAlgorithm ? { ...chart, series: ofShownAlgorithms(chart.series) } : chart);
};

// The frames of the slider run from 0 to this, however many snapshots a run has.
const lastFrame = 100;

plots.swarm = (view) => {
  const [problem, algorithm] = [data.problems[chosen.problem], Number(view.algorithm)];
  const snapshots = cellOf(problem, algorithm)?.snapshots ?? [];
  if (snapshots.length === 0) return nothingToShow(view, "No positions of this algorithm were recorded here.");

  const sideOf = (snapshot, side) => snapshot.values.filter((_, k) => k % 2 === side);
  const now = snapshots[Math.round((view.frame / lastFrame) * (snapshots.length - 1))];
  const marker = { color: styleOf(algorithm).colour, size: 8, line: { color: "#fff", width: 1 } };
  const members = { type: "scatter", mode: "markers", x: sideOf(now, 0), y: sideOf(now, 1), marker, cliponaxis: false };

  // The axes stay still while the swarm moves.
  const land = problem.landscape;
  const axisOf = (side) => {
    const all = land ? [land.x, land.y][side] : snapshots.flatMap((snapshot) => known(sideOf(snapshot, side)));
    return axis(plain(problem.axes[side]), { range: padded(extent(all), 0.01), showgrid: !land });
  };
  const height = Math.min(560, view.width + 30);
  const layout = layoutFor(view, 0, {
    height,
    margin: { l: 8, r: 16, t: 36, b: 8 },
    xaxis: { ...axisOf(0), domain: [0, Math.min(1, height / view.width)] },
    yaxis: axisOf(1),
    title: { text: `after ${now.evaluations.toLocaleString("en")} evaluations`, x: 0.06, font: { size: 14 } },
  });
  return { data: land ? [contourOf(land), members] : [members], layout };
};

function contourOf({ x, y, levels }) {
  const colorscale = [
    [0, "#ffffff"],
    [1, "#8d99a8"],
  ];
  const look = { colorscale, showscale: false, ncontours: 14, line: { color: "#b8c3cf", width: 0.5 } };
  return { type: "contour", x, y, z: levels, hoverinfo: "skip", ...look };
}

function addPlayer(figure) {
  const slider = figure.addSlider("frame", "Moment of the run", lastFrame, 0);
  let playing = null;
  const play = async () => {
    const turn = (playing = playing ? null : {});
    button.textContent = turn ? "Pause" : "Play";
    if (turn && figure.view.frame === lastFrame) figure.view.frame = -1;
    while (turn && playing === turn && figure.view.frame < lastFrame) {
      slider.value = figure.view.frame + 1;
      await figure.choose("frame", Number(slider.value));
      await new Promise((resume) => setTimeout(resume, 70));
    }
    if (turn && playing === turn) play();
  };
  const button = element("button", { onclick: play }, "Play");
  slider.before(button);
}
