// The simple charts of a study's findings. Each takes a view and a ReportChart.

const drawable = (numbers, log) => numbers.map((number) => (log && number <= 0 ? null : number));

function chartLayout(view, chart, xaxis, more = {}) {
  const yaxis = axis(plain(chart.yTitle), { type: chart.logY ? "log" : "linear" });
  return layoutFor(view, chart.series.length > 1 ? chart.series.length : 0, { xaxis, yaxis, ...more });
}

const charts = {
  bars(view, chart) {
    const traces = chart.series.map((series, k) => ({
      type: "bar", name: plain(series.name, 40), x: chart.categories.map((_, at) => at), y: drawable(series.values, chart.logY),
      marker: { color: styleAt(k).colour, pattern: { shape: ["", "/", ".", "x", "-"][Math.floor(k / colours.length) % 5] } },
      customdata: chart.categories.map((category) => plain(category)), hovertemplate: "%{customdata}: %{y:.4~g}",
    }));
    const names = chart.categories.map((category) => plain(category, view.narrow ? 18 : 30));
    const xaxis = namedAxis(names, { range: [-0.5, names.length - 0.5], title: { text: plain(chart.xTitle) } });
    const layout = chartLayout(view, chart, xaxis, { barmode: "group" });
    const [low, high] = extent(traces.flatMap((trace) => trace.y).filter((number) => number > 0).map(Math.log10));
    // A logarithmic axis has no zero, so it starts a good way under the shortest bar.
    if (chart.logY && low <= high) layout.yaxis.range = [Math.floor(low - 0.5), high + 0.1 + 0.03 * (high - low)];
    return { data: traces, layout };
  },

  histogram(view, chart) {
    const traces = chart.series.map((series, k) => ({
      type: "histogram", name: plain(series.name, 40), x: series.values, bingroup: "all",
      marker: { color: faded(styleAt(k).colour, chart.series.length > 1 ? 0.55 : 0.85), line: { color: "#fff", width: 1 } },
    }));
    return { data: traces, layout: chartLayout(view, chart, axis(plain(chart.xTitle), { type: "linear" }), { barmode: "overlay" }) };
  },

  scatter(view, chart) {
    const traces = chart.series.map((series, k) => ({
      type: "scatter", mode: "markers", name: plain(series.name, 40), x: drawable(series.x, chart.logX), y: drawable(series.y, chart.logY),
      text: series.labels.map((label) => plain(label)), marker: { color: styleAt(k).colour, symbol: styleAt(k).symbol, size: series.x.length > 200 ? 4 : 8, opacity: 0.8 },
    }));
    if (chart.diagonal) {
      const ends = drawable(traces.flatMap((trace) => [...trace.x, ...trace.y]), chart.logX || chart.logY).filter((number) => number !== null);
      const [low, high] = extent(ends);
      // It is a curve if only one axis is logarithmic.
      const along = chart.logX === chart.logY ? [low, high] : Array.from({ length: 101 }, (_, k) => low * (high / low) ** (k / 100));
      traces.unshift({ type: "scatter", mode: "lines", x: along, y: along, line: { color: "#8793a1", dash: "dash", width: 1 }, hoverinfo: "skip", showlegend: false });
    }
    return { data: traces, layout: chartLayout(view, chart, axis(plain(chart.xTitle), { type: chart.logX ? "log" : "linear" })) };
  },
};
