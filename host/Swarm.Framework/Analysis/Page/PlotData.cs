using System.Buffers;
using System.Globalization;
using System.Text.Json;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Page;

/// <summary>
/// The JSON from which the page's scripts draw. The writer escapes &lt;, &gt; and &amp;, so no label can end its script
/// element.
/// </summary>
internal sealed class PlotData(Utf8JsonWriter json)
{
    /// <summary>Of more runs, a violin shows this many evenly spaced in rank.</summary>
    public const int MostViolinPoints = 101;

    public static ReadOnlyMemory<byte> Write(ReportContent content)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            new PlotData(json).WriteAll(content);
        }

        return buffer.WrittenMemory;
    }

    private void WriteAll(ReportContent content)
    {
        var (analysis, progress) = (content.Comparison, content.Progress);
        json.WriteStartObject();
        Texts("algorithms", analysis.Contenders);
        var places = analysis.Contenders.Select((algorithm, k) => KeyValuePair.Create(algorithm, k)).ToDictionary();
        Numbers(
            "ranking",
            analysis.Ranking.Count > 0
                ? analysis.Ranking.Select(placing => (double)places[placing.Algorithm])
                : places.Values.Select(k => (double)k)
        );
        Numbers("meanRanks", analysis.Friedman?.MeanRanks ?? []);
        json.WritePropertyName("criticalDifference");
        Number(analysis.TestsAcrossProblems ? analysis.Friedman!.CriticalDifference : double.NaN, "R");
        List("cliques", analysis.Cliques, clique => Numbers(null, [clique.First, clique.Last]));
        Texts("columns", ResultSections.DetailColumns(analysis));
        Objects(
            "problems",
            analysis.Problems.Where(problem => problem.Ranks.Count > 0),
            problem =>
            {
                json.WriteString("title", problem.Title);
                json.WriteString("facts", ResultSections.Facts(problem.Cell));
                json.WriteBoolean("hasBest", problem.Cell.BestKnown is not null);
                json.WriteString("measure", Wording.MeasureName(problem.Cell));
                json.WriteBoolean("shared", problem.Ranks.Count == analysis.Contenders.Count);
                Objects(
                    "cells",
                    problem.Samples.Where(sample => sample.Count > 0),
                    sample =>
                    {
                        json.WriteNumber("algorithm", places[sample.Cell.Key.Algorithm]);
                        WriteCell(analysis, problem, sample, progress[sample.Cell.Key]);
                    }
                );
            }
        );
        Objects("charts", content.Findings.SelectMany(section => section.Charts).Concat(content.Sweeps), WriteChart);
        json.WriteEndObject();
    }

    private void WriteCell(Comparison analysis, ProblemSamples problem, Sample sample, CellProgress progress)
    {
        var digits = sample.Cell.BestKnown is null ? "G10" : "G4";
        json.WriteNumber("rank", problem.Ranks[sample.Cell.Key.Algorithm]);
        json.WriteBoolean("best", problem.IsBest(sample.Cell.Key.Algorithm));
        Texts("row", ResultSections.DetailRow(analysis, problem, sample));
        Numbers("evaluations", progress.Evaluations.Select(count => (double)count));
        Numbers("better", progress.Quartiles[0], digits);
        Numbers("median", progress.Quartiles[1], digits);
        Numbers("worse", progress.Quartiles[2], digits);
        Numbers("reached", progress.Reached, "G3");

        double[] finals = [.. sample.Measures.Order()];
        var shown = Math.Min(finals.Length, MostViolinPoints);
        Numbers(
            "finals",
            Enumerable.Range(0, shown).Select(k => finals[(long)k * (finals.Length - 1) / Math.Max(1, shown - 1)]),
            "G10"
        );
        Objects(
            "steps",
            progress.Steps,
            step =>
            {
                json.WriteString("name", step.Step);
                json.WriteNumber("evaluations", step.Evaluations);
                json.WriteNumber("improvements", step.Improvements);
            }
        );
    }

    private void WriteChart(ReportChart chart)
    {
        json.WriteString("xTitle", chart.XTitle);
        json.WriteString("yTitle", chart.YTitle);
        json.WriteBoolean("logY", chart.LogY);
        switch (chart)
        {
            case BarChart bars:
                Texts("categories", bars.Categories);
                Objects("series", bars.Series, WriteSeries);
                break;
            case Histogram histogram:
                Objects("series", histogram.Series, WriteSeries);
                break;
            case ScatterChart scatter:
                json.WriteBoolean("logX", scatter.LogX);
                json.WriteBoolean("diagonal", scatter.Diagonal);
                Objects(
                    "series",
                    scatter.Series,
                    series =>
                    {
                        json.WriteString("name", series.Name);
                        Numbers("x", series.X);
                        Numbers("y", series.Y);
                        Texts("labels", series.Labels ?? []);
                    }
                );
                break;
            case LineChart lines:
                json.WriteBoolean("logX", lines.LogX);
                json.WriteBoolean("markers", lines.Markers);
                Texts("categories", lines.Categories);
                Objects("series", lines.Curves, WriteCurve);
                break;
            case HeatMap map:
                json.WriteBoolean("higherIsBetter", map.HigherIsBetter);
                Texts("columns", map.Columns);
                Texts("rows", map.Rows);
                List("values", map.Values, row => Numbers(null, row));
                break;
        }
    }

    private void WriteCurve(Curve curve)
    {
        json.WriteString("name", curve.Name);
        Numbers("x", curve.X);
        Numbers("y", curve.Y);
        Numbers("low", curve.Low);
        Numbers("high", curve.High);
    }

    private void WriteSeries(Series series)
    {
        json.WriteString("name", series.Name);
        Numbers("values", series.Values);
    }

    private void Objects<T>(string name, IEnumerable<T> items, Action<T> writeProperties) =>
        List(
            name,
            items,
            item =>
            {
                json.WriteStartObject();
                writeProperties(item);
                json.WriteEndObject();
            }
        );

    private void Texts(string name, IEnumerable<string> texts) => List(name, texts, json.WriteStringValue);

    private void Numbers(string? name, IEnumerable<double> numbers, string format = "R") =>
        List(name, numbers, number => Number(number, format));

    private void Number(double number, string format) =>
        json.WriteRawValue(
            double.IsFinite(number) ? number.ToString(format, CultureInfo.InvariantCulture) : "null",
            skipInputValidation: true
        );

    /// <summary>Without a name, it is an item of another list.</summary>
    private void List<T>(string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
