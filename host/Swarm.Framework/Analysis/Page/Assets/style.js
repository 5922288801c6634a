// What all plots share. It knows nothing of a page's data, so any page can use it.
"use strict";

// Okabe and Ito's colours stay apart for colour-blind readers. Tol's wine replaces their yellow, which fades on white.
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#882255"];
const dashes = ["solid", "dash", "dot", "dashdot", "longdash"];
const symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x"];
const ink = "#17212e";
const mutedInk = "#5d6b7c";
const lineColour = "#b8c3cf";
const gridColour = "#e8ecf1";
const legendAbove = { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" };
const plotlyOptions = { displayModeBar: false, showTips: false };

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const places = (list) => list.map((_, k) => k);
const known = (numbers) => numbers.filter((number) => number !== null);
const everyNth = (list, n) => list.filter((_, k) => k % Math.ceil(n) === 0);

function extent(numbers) {
  const widen = ([low, high], number) => [Math.min(low, number), Math.max(high, number)];
  return numbers.reduce(widen, [Infinity, -Infinity]);
}

function padded([low, high], share) {
  return [low - share * (high - low), high + share * (high - low)];
}

// Users' text enters a page only as text nodes.
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The rows are lists of texts, of which the first names the row.
function tableOf(columns, rows, classOf = () => "") {
  const heading = (column) => element("th", { scope: "col" }, column);
  const rowOf = ([name, ...texts], k) => {
    const first = element("th", { scope: "row" }, element("span", {}, name));
    return element("tr", { className: classOf(k) }, first, ...texts.map((text) => element("td", {}, text)));
  };
  const head = element("thead", {}, element("tr", {}, ...columns.map(heading)));
  const table = element("table", {}, head, element("tbody", {}, ...rows.map(rowOf)));
  return element("div", { className: "scroll", tabIndex: 0 }, table);
}

function styleAt(place) {
  return {
    colour: colours[place % colours.length],
    dash: dashes[Math.floor(place / colours.length) % dashes.length],
    symbol: symbols[place % symbols.length],
  };
}

function faded(colour, opacity) {
  return `rgba(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))},${opacity})`;
}

// Plotly reads tags and entities in every text. A long one loses its middle, since a sweep's labels differ at the end.
function plain(text, longest = Infinity) {
  const letters = [...text];
  const half = Math.floor((longest - 1) / 2);
  const short = letters.length > longest ? [...letters.slice(0, half), "…", ...letters.slice(-half)].join("") : text;
  // Saving as SVG decodes entities a second time; a space of no width keeps "&amp;" from looking like one.
  const unlikeEntities = short.replace(/&(?=#?\w+;)/g, "&\u200b");
  return unlikeEntities.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function axis(title, more = {}) {
  const lines = { gridcolor: gridColour, linecolor: lineColour, zeroline: false };
  return { title: { text: title, standoff: 8 }, automargin: true, exponentformat: "power", ...lines, ...more };
}

// Numbers stand in for the names, which Plotly would merge when alike and read as dates or numbers when it can.
function namedAxis(names, more = {}) {
  const range = [names.length - 0.5, -0.5];
  return axis("", { tickvals: places(names), ticktext: names, showgrid: false, range, ...more });
}

// The area between two curves, where both exist.
function bandOf(x, low, high, fillcolor) {
  const there = places(low).filter((k) => low[k] !== null && high[k] !== null);
  const back = [...there].reverse();
  const outline = {
    x: [...there, ...back].map((k) => x[k]),
    y: [...there.map((k) => low[k]), ...back.map((k) => high[k])],
  };
  const silent = { hoverinfo: "skip", showlegend: false };
  return { type: "scatter", mode: "lines", fill: "toself", fillcolor, line: { width: 0 }, ...outline, ...silent };
}

// A narrow plot has its legend above it, and grows to make room.
function layoutFor(view, legendRows, more) {
  const legend = view.narrow ? legendAbove : { x: 1.02, y: 1 };
  return {
    font: { family: "Helvetica, Arial, sans-serif", size: view.narrow ? 11 : 13, color: ink },
    height: view.narrow ? 320 + 20 * legendRows : Math.max(420, 80 + 20 * legendRows),
    margin: { l: 8, r: 16, t: 16, b: 8 },
    legend: { ...legend, tracegroupgap: 0 },
    hoverlabel: { namelength: -1 },
    hovermode: "closest",
    showlegend: legendRows > 0,
    // On a phone, a drag must scroll the page.
    dragmode: view.narrow ? false : "zoom",
    ...more,
  };
}

function nothingToShow(view, text) {
  const hidden = { visible: false };
  const annotations = [{ text, showarrow: false, x: 0.5, y: 0.5, xref: "paper", yref: "paper" }];
  return { data: [], layout: layoutFor(view, 0, { height: 160, xaxis: hidden, yaxis: hidden, annotations }) };
}
