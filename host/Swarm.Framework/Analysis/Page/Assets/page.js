// The report's data, and what its reader has chosen. An algorithm is its place in data.algorithms.

// A page of charts alone has no experiment.
const noExperiment = { algorithms: [], ranking: [], problems: [] };
const data = { ...noExperiment, ...JSON.parse(document.getElementById("data").textContent) };

const chosen = {
  problem: 0,
  scale: "auto",
  algorithms: new Set(data.algorithms.length > 10 ? data.ranking.slice(0, colours.length) : data.ranking),
};

// By the names that the page's blocks give. figure.js says what a plot is.
const plots = {};

const shownAlgorithms = () => places(data.algorithms).filter((k) => chosen.algorithms.has(k));
const shownCells = (problem) => problem.cells.filter((cell) => chosen.algorithms.has(cell.algorithm));
const cellOf = (problem, algorithm) => problem.cells.find((cell) => cell.algorithm === algorithm);
const byRank = (cells) => [...cells].sort((one, other) => one.rank - other.rank);
const nameOf = (algorithm, view) => plain(data.algorithms[algorithm], view.narrow ? 20 : 40);

// Once the colours run out, the best algorithms get the solid lines.
function styleOf(algorithm) {
  return styleAt(data.algorithms.length > colours.length ? data.ranking.indexOf(algorithm) : algorithm);
}

function lineOf(algorithm, view, more) {
  const { colour, dash, symbol } = styleOf(algorithm);
  const look = { line: { color: colour, dash, width: 2 }, marker: { symbol, size: 6 } };
  const legend = { name: nameOf(algorithm, view), legendgroup: `${algorithm}` };
  return { type: "scatter", mode: "lines", ...legend, ...look, ...more };
}

// Of a chart's series that are named after algorithms, those that the reader has chosen, each with its style.
function ofShownAlgorithms(series) {
  const styled = series.map((one) => ({ ...one, algorithm: data.algorithms.indexOf(one.name) }));
  const shown = styled.filter(({ algorithm }) => chosen.algorithms.has(algorithm));
  return shown.map((one) => ({ ...one, style: styleOf(one.algorithm) }));
}
