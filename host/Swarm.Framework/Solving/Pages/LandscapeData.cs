using Swarm.Analysis.Observations;
using Swarm.Analysis.Page;
using Swarm.Results;
using Swarm.Solving.Journals;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Pages;

/// <summary>The slices, the contour and the search's points, as answer.js reads them.</summary>
internal sealed class LandscapeData(PlotJson json, Answer answer, Survey survey, IReadOnlyList<JournalEntry> visited)
{
    private const int MostEqualities = 10;
    private const string Digits = "G10";

    public void Write()
    {
        json.Flag("maximize", answer.Problem.Maximize);
        json.Number("value", answer.Result.Value);
        json.Object("visited", () => WriteValues(visited));
        var slices =
            survey.Slices.Count > 0
                ? survey.Slices
                : survey.Free.Take(Survey.MostVariables).Select(j => new Slice(j, []));
        json.Objects("slices", slices, WriteSlice);
        if (survey.Grid is { } grid)
        {
            json.Object("grid", () => WriteGrid(grid));
        }
    }

    private void WriteSlice(Slice slice)
    {
        var (variable, best, _) = answer.Variables[slice.Variable];
        json.Text("title", variable.Unit is null ? variable.Name : $"{variable.Name} ({variable.Unit})");
        json.Flag("log", variable.IsLogarithmic);
        json.Flag("discrete", Ruler.IsDiscrete(variable));
        json.Texts("labels", variable.Labels ?? []);
        json.Number("best", best);
        json.Numbers("x", slice.Entries.Select(entry => entry.Point[0]), "G12");
        WriteValues(slice.Entries);
        if (slice.Entries.Count == 0 || survey.IsPlane)
        {
            json.Numbers("visited", visited.Select(entry => entry.Point[slice.Variable]), Digits);
        }
    }

    private void WriteValues(IReadOnlyList<JournalEntry> entries)
    {
        json.Numbers("y", entries.Select(entry => entry.Value), Digits);
        json.Numbers("feasible", entries.Select(entry => IsFeasible(entry) ? 1.0 : 0));
    }

    private void WriteGrid(Grid grid)
    {
        var plan = answer.Problem;
        json.Numbers("x", grid.X);
        json.Numbers("y", grid.Y);
        json.Rows(
            "levels",
            Contours.Levels(new Landscape(grid.X, grid.Y, Rows(entry => entry.Value)), plan.Maximize),
            "0.####"
        );
        json.Rows(
            "excess",
            plan.Inequalities == 0 ? [] : Rows(entry => entry.Constraints.Take(plan.Inequalities).Max()),
            "G4"
        );
        json.Objects("equalities", Enumerable.Range(plan.Inequalities, Math.Min(plan.Equalities, MostEqualities)), k =>
            json.Rows("gap", Rows(entry => entry.Constraints[k]), "G4")
        );

        double[][] Rows(Func<JournalEntry, double> measure) =>
            [.. grid.Entries.Select(entry => entry.Succeeded ? measure(entry) : double.NaN).Chunk(grid.X.Length)];
    }

    private bool IsFeasible(JournalEntry entry) =>
        entry.Succeeded
        && entry
            .Constraints.Index()
            .All(item =>
                item.Index < answer.Problem.Inequalities
                    ? item.Item <= 0
                    : Math.Abs(item.Item) <= answer.Problem.EqualityTolerance
            );
}
