// The charts of studies and sweeps. Each takes a view and a ReportChart.

const drawable = (numbers, log) => numbers.map((number) => (log && number <= 0 ? null : number));
const numberAxis = (title, log) => axis(plain(title), { type: log ? "log" : "linear" });
const shortNames = (view, names) => names.map((name) => plain(name, view.narrow ? 18 : 30));

function categoryAxis(view, title, names) {
  return namedAxis(shortNames(view, names), { range: [-0.5, names.length - 0.5], title: { text: plain(title) } });
}

function chartLayout(view, chart, xaxis, more = {}) {
  const legendRows = chart.series.length > 1 || chart.byAlgorithm ? chart.series.length : 0;
  return layoutFor(view, legendRows, { xaxis, yaxis: numberAxis(chart.yTitle, chart.logY), ...more });
}

// The line y = x, which is a curve if only one axis is logarithmic.
function diagonalOf(chart, traces) {
  const all = traces.flatMap((trace) => [...trace.x, ...trace.y]);
  const [low, high] = extent(known(drawable(all, chart.logX || chart.logY)));
  const steps = Array.from({ length: 101 }, (_, k) => low * (high / low) ** (k / 100));
  const along = chart.logX === chart.logY ? [low, high] : steps;
  const line = { color: "#8793a1", dash: "dash", width: 1 };
  return { type: "scatter", mode: "lines", x: along, y: along, line, hoverinfo: "skip", showlegend: false };
}

const charts = {
  front: frontPlot,

  bars(view, chart) {
    const patterns = ["", "/", ".", "x", "-"];
    const traces = chart.series.map((series, k) => ({
      type: "bar",
      name: plain(series.name, 40),
      x: places(chart.categories),
      y: drawable(series.values, chart.logY),
      marker: { color: styleAt(k).colour, pattern: { shape: patterns[Math.floor(k / colours.length) % 5] } },
      customdata: chart.categories.map((category) => plain(category)),
      hovertemplate: "%{customdata}: %{y:.4~g}",
    }));
    const layout = chartLayout(view, chart, categoryAxis(view, chart.xTitle, chart.categories), { barmode: "group" });
    const heights = traces.flatMap((trace) => trace.y).filter((number) => number > 0);
    const [low, high] = extent(heights.map(Math.log10));
    // A logarithmic axis has no zero, so it starts a good way under the shortest bar.
    if (chart.logY && low <= high) layout.yaxis.range = [Math.floor(low - 0.5), high + 0.1 + 0.03 * (high - low)];
    return { data: traces, layout };
  },

  histogram(view, chart) {
    const opacity = chart.series.length > 1 ? 0.55 : 0.85;
    const traces = chart.series.map((series, k) => ({
      type: "histogram",
      name: plain(series.name, 40),
      x: series.values,
      bingroup: "all",
      marker: { color: faded(styleAt(k).colour, opacity), line: { color: "#fff", width: 1 } },
    }));
    return { data: traces, layout: chartLayout(view, chart, numberAxis(chart.xTitle), { barmode: "overlay" }) };
  },

  scatter(view, chart) {
    const traces = chart.series.map((series, k) => {
      const { colour, symbol } = styleAt(k);
      return {
        type: "scatter",
        mode: "markers",
        name: plain(series.name, 40),
        x: drawable(series.x, chart.logX),
        y: drawable(series.y, chart.logY),
        text: series.labels.map((label) => plain(label)),
        marker: { color: colour, symbol, size: series.x.length > 200 ? 4 : 8, opacity: 0.8 },
      };
    });
    if (chart.diagonal) traces.unshift(diagonalOf(chart, traces));
    return { data: traces, layout: chartLayout(view, chart, numberAxis(chart.xTitle, chart.logX)) };
  },

  lines(view, chart) {
    const traces = chart.series.flatMap((curve, k) => {
      const { colour, dash, symbol } = curve.style ?? styleAt(k);
      const [y, low, high] = [curve.y, curve.low, curve.high].map((numbers) => drawable(numbers, chart.logY));
      const x = drawable(curve.x, chart.logX);
      const look = { line: { color: colour, dash, width: 2 }, marker: { symbol, size: 8 } };
      const line = { type: "scatter", mode: chart.markers ? "lines+markers" : "lines", x, y, ...look };
      const parts = low.length ? [bandOf(x, low, high, faded(colour, 0.14)), line] : [line];
      return parts.map((part) => ({ ...part, name: plain(curve.name, 40), legendgroup: `${k}` }));
    });
    const named = chart.categories.length > 0;
    const xaxis = named ? categoryAxis(view, chart.xTitle, chart.categories) : numberAxis(chart.xTitle, chart.logX);
    return { data: traces, layout: chartLayout(view, chart, xaxis) };
  },

  heat(view, chart) {
    const shade = (value) => (chart.logY && value !== null ? Math.log10(value) : value);
    const trace = {
      type: "heatmap",
      z: chart.values.map((row) => drawable(row, chart.logY).map(shade)),
      text: chart.values.map((row) => row.map((value) => (value === null ? "" : `${Number(value.toPrecision(5))}`))),
      texttemplate: view.width / chart.columns.length > 70 ? "%{text}" : "",
      hovertemplate: "%{text}<extra></extra>",
      colorscale: [
        [0, "#08457e"],
        [1, "#f0f6fc"],
      ],
      reversescale: chart.higherIsBetter,
      showscale: false,
      xgap: 2,
      ygap: 2,
    };
    const xaxis = categoryAxis(view, chart.xTitle, chart.columns);
    const yaxis = namedAxis(shortNames(view, chart.rows), { title: { text: plain(chart.yTitle), standoff: 8 } });
    return { data: [trace], layout: layoutFor(view, 0, { height: 90 + 40 * chart.rows.length, xaxis, yaxis }) };
  },
};
