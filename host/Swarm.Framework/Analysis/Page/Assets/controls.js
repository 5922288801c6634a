// Builds the controls, and redraws a plot only when it is near the screen.

// The options are [value, text]; the first is chosen at the start.
function menu(label, options, onChange) {
  const select = element("select", { title: label, onchange: () => onChange(select.value) });
  select.append(...options.map(([value, text]) => new Option(text, value)));
  select.setAttribute("aria-label", label);
  return select;
}

function problemOptions(keep = () => true) {
  return data.problems.flatMap((problem, k) => (keep(problem) ? [[k, problem.title]] : []));
}

const allOr = (keep) => [["all", "all problems"], ...problemOptions(keep)];
const algorithmOptions = () => data.ranking.map((algorithm) => [algorithm, data.algorithms[algorithm]]);
const scaleOptions = (scales, noun) => scales.map((scale) => [scale, `${scale} ${noun}`]);

// The choices that belong to one plot: the view's property, the label and the options.
const ownChoices = {
  convergence: () => [["evaluations", "Scale of evaluations", scaleOptions(["linear", "log"], "evaluations")]],
  targets: () => [["problem", "Problems of the targets", allOr((problem) => problem.hasBest)]],
  steps: () => [
    ["algorithm", "Algorithm", algorithmOptions()],
    ["problem", "Problems of the steps", allOr()],
  ],
};

// The plots that follow the chosen problem.
const ofProblem = ["convergence", "violins"];

class Figure {
  view = {};
  near = false;
  stale = true;

  constructor(frame, chart) {
    this.frame = frame;
    this.area = frame.querySelector(".canvas");
    this.name = frame.dataset.plot;
    this.compose = chart ? (view) => charts[this.name](view, chart) : plots[this.name];

    const bar = frame.querySelector(".bar");
    for (const [property, label, options] of ownChoices[this.name]?.() ?? []) {
      this.view[property] = options[0][0];
      bar.append(menu(label, options, (value) => this.choose(property, value)));
    }
    bar.append(element("button", { onclick: () => this.save() }, "Save SVG"));

    const onScroll = (entries) => {
      this.near = entries.at(-1).isIntersecting;
      if (this.near && this.stale) this.draw();
    };
    const onResize = () => {
      if (this.view.width && this.view.width !== this.area.clientWidth) requestAnimationFrame(() => this.refresh());
    };
    new IntersectionObserver(onScroll, { rootMargin: "200px" }).observe(frame);
    new ResizeObserver(onResize).observe(frame);
  }

  choose(property, value) {
    this.view[property] = value;
    this.draw();
  }

  refresh() {
    this.stale = true;
    if (this.near) this.draw();
  }

  draw() {
    this.stale = false;
    Object.assign(this.view, { width: this.area.clientWidth, narrow: this.area.clientWidth < 640 });
    const { data: traces, layout } = this.compose(this.view);
    this.area.querySelector(".preview")?.remove();
    return Plotly.react(this.area, traces, { ...layout, width: this.view.width }, plotlyOptions);
  }

  async save() {
    if (this.stale) await this.draw();
    const subject = ofProblem.includes(this.name) ? ` ${data.problems[chosen.problem].title}` : "";
    const title = (this.frame.querySelector("h3").textContent + subject).toLowerCase();
    const filename = title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
    const size = { width: this.view.width, height: this.area.layout.height };
    await Plotly.downloadImage(this.area, { format: "svg", filename, ...size });
  }
}

const chartsLeft = [...data.charts];
const figureIn = (frame) => new Figure(frame, frame.dataset.plot in charts ? chartsLeft.shift() : null);
const figures = [...document.querySelectorAll("[data-plot]")].map(figureIn);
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

// One at a time, so that the page answers meanwhile, and a picture of the whole of it has no gaps.
(async () => {
  for (const figure of figures) {
    if (figure.stale) await figure.draw();
    await new Promise((resume) => setTimeout(resume, 100));
  }
})();
addEventListener("beforeprint", () => figures.filter((figure) => figure.stale).forEach((figure) => figure.draw()));
