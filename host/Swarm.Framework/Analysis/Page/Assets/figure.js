// A plot with its controls. It is redrawn only when it is near the screen.

// The options are [value, text]; the first is chosen at the start.
function menu(label, options, onChange) {
  const select = element("select", { title: label, onchange: () => onChange(select.value) });
  select.append(...options.map(([value, text]) => new Option(text, value)));
  select.setAttribute("aria-label", label);
  return select;
}

// A plot is a function that takes a view, which holds the width and the plot's own choices, and returns Plotly's data
// and layout. It may also return `onPick`, which takes a clicked point, and `below`, the elements to show under it.
class Figure {
  view = {};
  near = false;
  stale = true;
  // Ends the name of a saved file.
  subject = () => "";

  constructor(frame, plot) {
    Object.assign(this, { frame, plot, name: frame.dataset.plot, area: frame.querySelector(".canvas") });
    this.below = element("div", { className: "below" });
    this.area.after(this.below);
    this.saver = element("button", { onclick: () => this.save() }, "Save SVG");
    frame.querySelector(".bar").append(this.saver);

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

  addMenu(property, label, options) {
    this.view[property] = options[0]?.[0];
    this.saver.before(menu(label, options, (value) => this.choose(property, value)));
  }

  addSlider(property, label, max, value) {
    const slider = element("input", { type: "range", min: 0, max, value, title: label, ariaLabel: label });
    slider.oninput = () => this.choose(property, Number(slider.value));
    this.view[property] = value;
    this.saver.before(slider);
    return slider;
  }

  choose(property, value) {
    this.view[property] = value;
    return this.draw();
  }

  refresh() {
    this.stale = true;
    if (this.near) this.draw();
  }

  async draw() {
    this.stale = false;
    Object.assign(this.view, { width: this.area.clientWidth, narrow: this.area.clientWidth < 640 });
    const { data: traces, layout, onPick, below = [] } = this.plot(this.view);
    this.area.querySelector(".preview")?.remove();
    this.below.replaceChildren(...below);
    await Plotly.react(this.area, traces, { ...layout, width: this.view.width }, plotlyOptions);
    this.area.removeAllListeners("plotly_click");
    if (onPick) this.area.on("plotly_click", ({ points }) => this.choose("picked", onPick(points[0])));
  }

  async save() {
    if (this.stale) await this.draw();
    const title = `${this.frame.querySelector("h3").textContent} ${this.subject()}`.trim().toLowerCase();
    const filename = title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
    const size = { width: this.view.width, height: this.area.layout.height };
    await Plotly.downloadImage(this.area, { format: "svg", filename, ...size });
  }
}

// One at a time, so that the page answers meanwhile, and a picture of the whole of it has no gaps.
async function drawInTurn(figures) {
  addEventListener("beforeprint", () => figures.filter((figure) => figure.stale).forEach((figure) => figure.draw()));
  for (const figure of figures) {
    if (figure.stale) await figure.draw();
    await new Promise((resume) => setTimeout(resume, 100));
  }
}
