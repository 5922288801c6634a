// What all plots share. PageWriter joins the scripts in this order: style, plots, charts, controls.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

// Okabe and Ito's colours, which stay apart for colour-blind readers. Tol's wine replaces their yellow, which fades on white.
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#882255"];
const dashes = ["solid", "dash", "dot", "dashdot", "longdash"];
const symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x"];
const ink = "#17212e";
const gridColour = "#e8ecf1";

function styleAt(place) {
  return {
    colour: colours[place % colours.length],
    dash: dashes[Math.floor(place / colours.length) % dashes.length],
    symbol: symbols[place % symbols.length],
  };
}

// Once the colours run out, the best algorithms get the solid lines.
function styleOf(algorithm) {
  return styleAt(data.algorithms.length > colours.length ? data.ranking.indexOf(algorithm) : algorithm);
}

function faded(colour, opacity) {
  return `rgba(${[1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))},${opacity})`;
}

// Plotly reads tags and entities in every text. A long one loses its middle, since the labels of a sweep differ at the end.
function plain(text, longest = Infinity) {
  const letters = [...text];
  const half = Math.floor((longest - 1) / 2);
  const short = letters.length > longest ? [...letters.slice(0, half), "…", ...letters.slice(-half)].join("") : text;
  // Saving as SVG decodes entities a second time; a space of no width keeps "&amp;" from looking like one.
  return short.replace(/&(?=#?\w+;)/g, "&\u200b").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function axis(title, more = {}) {
  return { title: { text: title, standoff: 8 }, automargin: true, gridcolor: gridColour, linecolor: "#b8c3cf", zeroline: false, exponentformat: "power", ...more };
}

// Numbers stand in for the names, which Plotly would merge when alike and read as dates or numbers when it can.
function namedAxis(names, more = {}) {
  return axis("", { tickvals: names.map((_, k) => k), ticktext: names, showgrid: false, range: [names.length - 0.5, -0.5], ...more });
}

// A narrow plot has its legend above it, and grows to make room.
function layoutFor(view, legendRows, more) {
  const legend = view.narrow ? { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" } : { x: 1.02, y: 1 };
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
