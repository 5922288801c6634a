// Joins the plots and widgets to their places in the page.

function problemOptions(keep = () => true) {
  return data.problems.flatMap((problem, k) => (keep(problem) ? [[k, problem.title]] : []));
}

const allOr = (keep) => [["all", "all problems"], ...problemOptions(keep)];
const algorithmOptions = () => data.ranking.map((algorithm) => [algorithm, data.algorithms[algorithm]]);
const scaleOptions = (scales, noun) => scales.map((scale) => [scale, `${scale} ${noun}`]);

// The plots that follow the chosen problem.
const ofProblem = ["convergence", "violins", "fronts", "observed", "swarm"];

function addTurner(figure, fronts) {
  if (fronts.some((front) => front?.objectives.length === 3)) figure.addSlider("turn", "Turn the box", 360, 45);
}

// The controls that belong to one plot.
const ownControls = {
  convergence(figure) {
    figure.addMenu("evaluations", "Scale of evaluations", scaleOptions(["linear", "log"], "evaluations"));
  },
  targets: (figure) =>
    figure.addMenu(
      "problem",
      "Problems of the targets",
      allOr((problem) => problem.hasBest),
    ),
  steps(figure) {
    figure.addMenu("algorithm", "Algorithm", algorithmOptions());
    figure.addMenu("problem", "Problems of the steps", allOr());
  },
  observed(figure) {
    const { kind } = figure.view;
    const notes = data.problems.flatMap((problem) => problem.notes).filter((note) => note.kind === kind);
    const titles = [...new Set(notes.map((note) => note.title))];
    figure.addMenu(
      "title",
      kind,
      titles.map((title) => [title, title]),
    );
  },
  swarm(figure) {
    const recorded = (algorithm) => data.problems.some((problem) => cellOf(problem, algorithm)?.snapshots.length);
    figure.addMenu(
      "algorithm",
      "Algorithm of the positions",
      algorithmOptions().filter(([k]) => recorded(k)),
    );
    addPlayer(figure);
  },
  slices: addSliceMenu,
  front: (figure, chart) => addTurner(figure, [chart]),
  fronts: (figure) =>
    addTurner(
      figure,
      data.problems.map((problem) => problem.front),
    ),
};

const chartsLeft = [...data.charts];
const figures = [...document.querySelectorAll("[data-plot]")].map((frame) => {
  const name = frame.dataset.plot;
  const chart = name in charts ? chartsLeft.shift() : null;
  const figure = new Figure(frame, chart ? (view) => charts[name](view, chart) : plots[name]);
  figure.view.kind = frame.dataset.subject;
  ownControls[name]?.(figure, chart);
  if (ofProblem.includes(name)) figure.subject = () => data.problems[chosen.problem].title;
  return figure;
});
const redraw = (names) => figures.filter(({ name }) => names.includes(name)).forEach((figure) => figure.refresh());
const problemListeners = [() => redraw(ofProblem)];

const widgets = {
  algorithmPicker(host) {
    if (data.algorithms.length < 2) return;
    const show = (algorithms) => {
      chosen.algorithms = new Set(algorithms);
      boxes.forEach((box, k) => (box.checked = chosen.algorithms.has(data.ranking[k])));
      redraw([...ofProblem, "radar", "targets"]);
    };
    const showChecked = () => show(data.ranking.filter((_, k) => boxes[k].checked));
    const boxes = data.ranking.map((algorithm) => {
      const checked = chosen.algorithms.has(algorithm);
      const box = element("input", { type: "checkbox", checked, onchange: showChecked });
      box.style.accentColor = styleOf(algorithm).colour;
      return box;
    });
    if (data.algorithms.length > colours.length) {
      const best = data.ranking.slice(0, colours.length);
      host.append(element("button", { onclick: () => show(data.ranking) }, "Show all"));
      host.append(element("button", { onclick: () => show(best) }, `Show the best ${best.length}`));
    }
    const chipOf = (box, k) => element("label", { className: "chip" }, box, data.algorithms[data.ranking[k]]);
    host.append(...boxes.map(chipOf));
  },

  problemPicker(host) {
    const facts = element("span", { className: "note" });
    const choose = (problem) => {
      select.value = chosen.problem = (problem + data.problems.length) % data.problems.length;
      problemListeners.forEach((listener) => listener());
    };
    const select = menu("Problem", problemOptions(), (value) => choose(Number(value)));
    const hidden = data.problems.length < 2;
    const stepper = (title, sign, step) =>
      element("button", { title, ariaLabel: title, hidden, onclick: () => choose(chosen.problem + step) }, sign);
    const scale = menu("Scale of results", scaleOptions(["auto", "log", "linear"], "scale"), (value) => {
      chosen.scale = value;
      redraw(ofProblem);
    });
    host.append(stepper("Previous problem", "‹", -1), select, stepper("Next problem", "›", 1), scale, facts);
    problemListeners.push(() => (facts.textContent = data.problems[chosen.problem].facts));
  },

  details(host) {
    problemListeners.push(() => {
      const cells = byRank(data.problems[chosen.problem].cells);
      const rows = cells.map((cell) => [data.algorithms[cell.algorithm], ...cell.row]);
      host.querySelector(".scroll")?.remove();
      host.prepend(tableOf(data.columns, rows, (k) => (cells[k].best ? "bold" : "")));
    });
  },
};

document.querySelectorAll("[data-widget]").forEach((host) => widgets[host.dataset.widget](host));
problemListeners.forEach((listener) => listener());
drawInTurn(figures);
