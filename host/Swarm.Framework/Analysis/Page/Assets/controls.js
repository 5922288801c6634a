// Builds the controls, and redraws a plot only when it is near the screen. Users' text enters the page only as text nodes.

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The options are [value, text]; the first is chosen at the start.
function menu(label, options, onChange) {
  const select = element("select", { title: label, onchange: () => onChange(select.value) }, ...options.map(([value, text]) => new Option(text, value)));
  select.setAttribute("aria-label", label);
  return select;
}

const problemOptions = (keep = () => true) => data.problems.flatMap((problem, k) => (keep(problem) ? [[k, problem.title]] : []));

// The choices that belong to one plot: the view's property, the label and the options.
const ownChoices = {
  convergence: () => [["evaluations", "Scale of evaluations", [["linear", "linear evaluations"], ["log", "log evaluations"]]]],
  targets: () => [["problem", "Problems of the targets", [["all", "all problems"], ...problemOptions((problem) => problem.hasBest)]]],
  steps: () => [
    ["algorithm", "Algorithm", data.ranking.map((algorithm) => [algorithm, data.algorithms[algorithm]])],
    ["problem", "Problems of the steps", [["all", "all problems"], ...problemOptions()]],
  ],
};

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
      bar.append(menu(label, options, (value) => {
        this.view[property] = value;
        this.draw();
      }));
    }
    bar.append(element("button", { onclick: () => this.save() }, "Save SVG"));

    new IntersectionObserver((entries) => {
      this.near = entries.at(-1).isIntersecting;
      if (this.near && this.stale) this.draw();
    }, { rootMargin: "200px" }).observe(frame);
    new ResizeObserver(() => {
      if (this.view.width && this.view.width !== this.area.clientWidth) requestAnimationFrame(() => this.refresh());
    }).observe(frame);
  }

  refresh() {
    this.stale = true;
    if (this.near) this.draw();
  }

  draw() {
    this.stale = false;
    Object.assign(this.view, { width: this.area.clientWidth, narrow: this.area.clientWidth < 640 });
    const { data: traces, layout } = this.compose(this.view);
    return Plotly.react(this.area, traces, { ...layout, width: this.view.width }, { displayModeBar: false, showTips: false });
  }

  async save() {
    if (this.stale) await this.draw();
    const subject = ["convergence", "violins"].includes(this.name) ? ` ${data.problems[chosen.problem].title}` : "";
    const filename = (this.frame.querySelector("h3").textContent + subject).toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
    await Plotly.downloadImage(this.area, { format: "svg", filename, width: this.view.width, height: this.area.layout.height });
  }
}

const chartsLeft = [...data.charts];
const figures = [...document.querySelectorAll("[data-plot]")].map((frame) => new Figure(frame, frame.dataset.plot in charts ? chartsLeft.shift() : null));
const redraw = (...names) => figures.filter((figure) => names.includes(figure.name)).forEach((figure) => figure.refresh());
const problemListeners = [() => redraw("convergence", "violins")];

const widgets = {
  algorithmPicker(host) {
    if (data.algorithms.length < 2) return;
    const show = (algorithms) => {
      chosen.algorithms = new Set(algorithms);
      boxes.forEach((box, k) => (box.checked = chosen.algorithms.has(data.ranking[k])));
      redraw("convergence", "violins", "radar", "targets");
    };
    const boxes = data.ranking.map((algorithm) => {
      const box = element("input", { type: "checkbox", checked: chosen.algorithms.has(algorithm), onchange: () => show(data.ranking.filter((_, k) => boxes[k].checked)) });
      box.style.accentColor = styleOf(algorithm).colour;
      return box;
    });
    if (data.algorithms.length > colours.length) {
      host.append(
        element("button", { onclick: () => show(data.ranking) }, "Show all"),
        element("button", { onclick: () => show(data.ranking.slice(0, colours.length)) }, `Show the best ${colours.length}`));
    }
    host.append(...boxes.map((box, k) => element("label", { className: "chip" }, box, data.algorithms[data.ranking[k]])));
  },

  problemPicker(host) {
    const facts = element("span", { className: "note" });
    const choose = (problem) => {
      select.value = chosen.problem = (problem + data.problems.length) % data.problems.length;
      problemListeners.forEach((listener) => listener());
    };
    const select = menu("Problem", problemOptions(), (value) => choose(Number(value)));
    const stepper = (title, sign, step) => element("button", { title, ariaLabel: title, hidden: data.problems.length < 2, onclick: () => choose(chosen.problem + step) }, sign);
    const scale = menu("Scale of results", [["auto", "auto scale"], ["log", "log scale"], ["linear", "linear scale"]], (value) => {
      chosen.scale = value;
      redraw("convergence", "violins");
    });
    host.append(stepper("Previous problem", "‹", -1), select, stepper("Next problem", "›", 1), scale, facts);
    problemListeners.push(() => (facts.textContent = data.problems[chosen.problem].facts));
  },

  details(host) {
    const body = element("tbody");
    const head = element("thead", {}, element("tr", {}, ...data.columns.map((column) => element("th", { scope: "col" }, column))));
    host.prepend(element("div", { className: "scroll", tabIndex: 0 }, element("table", {}, head, body)));
    problemListeners.push(() => body.replaceChildren(...[...data.problems[chosen.problem].cells].sort((one, other) => one.rank - other.rank).map((cell) =>
      element("tr", { className: cell.best ? "bold" : "" }, element("th", { scope: "row" }, element("span", {}, data.algorithms[cell.algorithm])),
        ...cell.row.map((text) => element("td", {}, text))))));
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
