using System.Globalization;

namespace Swarm.Problems.Tests.Cec;

/// <summary>A point, and the value that the organisers' program gives there.</summary>
internal sealed record CecReference(string Problem, double[] X, double Value, double Tolerance)
{
    public static IReadOnlyList<CecReference> Read(string suite) =>
        [
            .. File.ReadLines(Path.Combine(OutsideData.Reference, $"{suite}.csv"))
                .Skip(1)
                .Select((line, row) => Parse(suite, line.Split(','), row)),
        ];

    public bool Matches(double value) => Math.Abs(value - Value) <= Tolerance * Math.Max(1, Math.Abs(Value));

    private static CecReference Parse(string suite, string[] cells, int row)
    {
        // The first two of each four rows are far from the optimum. There, the cosines of CEC2013 F8 hang on the last
        // bit of a power.
        var problem = $"{suite}/f{cells[0]}";
        var tolerance = problem == "cec2013/f8" && row % 4 < 2 ? 4e-3 : 1e-9;
        return new CecReference(problem, [.. cells[3].Split(' ').Select(Number)], Number(cells[2]), tolerance);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
