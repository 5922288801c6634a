using Swarm.Results;

namespace Swarm.Reports.Tests;

/// <summary>Labels that mean something to a browser, Plotly, a spreadsheet, LaTeX or a file system.</summary>
internal static class Awkward
{
    public static string[] Labels { get; } =
    [
        "<img src=x>",
        "=1+1",
        "a_b & 50%",
        "../x",
        "Lévy-α 粒子群",
        "</script><!--",
        "<b>$x$</b> &amp;",
        "x",
        "X",
        "'=1+1",
        "CON",
        @"[*]\input{x} #~^|""`,;--",
        "{{ Name }} %{y}",
        "..",
    ];

    /// <summary>Each label names an algorithm, the first six a problem too, and the first the experiment.</summary>
    public static ExperimentResults Results
    {
        get
        {
            var made = new MadeResults();
            foreach (var (place, algorithm) in Labels.Index())
            {
                Array.ForEach(
                    Labels[..6],
                    problem => made.Add(algorithm, problem, place + 0.5, place + 0.6, place + 0.7, place + 0.8)
                );
            }

            return made.Results with
            {
                Name = Labels[0],
                Description = Labels[5],
            };
        }
    }

    /// <summary>
    /// Failed, missing, infeasible and valueless runs, and problems that are maximised or have no best known value.
    /// </summary>
    public static ExperimentResults Ragged =>
        new MadeResults()
            .AddRuns(Cell("a", "p"), Run(-1.5), null, Run(double.NaN), Run(2, violation: 0.5))
            .Add(Cell("a", "profit") with { Maximize = true, BestKnown = null }, -3.25, 1e200)
            .AddRuns(Cell("a", "hopeless"), Run(double.NaN))
            .Add("b", "p", 0, 0, 0, 0)
            .Add(Cell("b", "profit") with { Maximize = true, BestKnown = null }, 7)
            .AddRuns(Cell("b", "hopeless"), Run(1, violation: 3))
            .Add("idle", "p")
            .Results;
}
