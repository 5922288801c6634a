using System.Globalization;
using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>A function of one of the bound-constrained CEC competitions.</summary>
internal sealed record CecFunction(int Year, int Number)
{
    private static readonly int[] Percentages2013 = [1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
    private static readonly int[] Percentages = [1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

    /// <summary>The counts of evaluations at which a competition records errors; by default CEC2017's.</summary>
    public static IEnumerable<long> Checkpoints(int? year, long budget, int dimension) =>
        year == 2022
            ? TraceRecorder.Cec2022Checkpoints(budget, dimension)
            : (year == 2013 ? Percentages2013 : Percentages).Select(percent => budget * percent / 100);

    /// <summary>Goes by the problem's definition, since a label may say anything. Null for any other problem.</summary>
    public static CecFunction? Of(CellInfo cell)
    {
        if (cell.BestKnown is null || !cell.ProblemDefinition.Contains("cec20", StringComparison.Ordinal))
        {
            return null;
        }

        return
            ProblemTitle.IdOf(cell.ProblemDefinition).Split("/f")
                is [("cec2013" or "cec2014" or "cec2017" or "cec2022") and var suite, var function]
            && int.TryParse(function, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? new CecFunction(int.Parse(suite[3..], CultureInfo.InvariantCulture), number)
            : null;
    }
}
