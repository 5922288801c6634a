using System.Globalization;
using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>A function of one of the bound-constrained CEC competitions.</summary>
internal sealed record CecFunction(int Year, int Number)
{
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
