using System.Diagnostics;
using System.Globalization;
using Swarm.Hosting.Catalogues;
using Swarm.Problems.Tests.Cec;

namespace Swarm.Problems.Tests;

/// <summary>
/// A process has one vector width for good, so tests of other widths start this assembly as a program. It prints the
/// number of lanes, and then the values of a suite, one per line.
/// </summary>
internal static class Program
{
    public static (int Lanes, double[] Values) RunWithout(string instructions, string suite)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Program).Assembly.Location, suite])
        {
            RedirectStandardOutput = true,
        };
        start.Environment[$"DOTNET_Enable{instructions}"] = "0";
        using var process = Process.Start(start);
        double[] lines =
        [
            .. process
                .StandardOutput.ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
        ];
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return ((int)lines[0], lines[1..]);
    }

    /// <summary>
    /// For a CEC suite, the values at its reference points; for the others, at random points; for "runs", each
    /// algorithm's best point.
    /// </summary>
    public static double[] ValuesOf(string suite)
    {
        if (suite == "runs")
        {
            var problem = TestHost.Problem("{ use: classic/rastrigin, dimension: 11, shift: true, rotate: true }");
            return
            [
                .. TestHost.General(Role.Algorithm).SelectMany(entry => TestHost.Run(entry.Name, problem, 1000).Point),
            ];
        }

        var values = new List<double>();
        var problems = suite switch
        {
            "classic" => Classic(),
            "bbob" => Enumerable.Range(1, 24).Select(number => ($"bbob/f{number}", (double[][])null)),
            _ => Cec(suite),
        };
        foreach (var (node, points) in problems)
        {
            using var problem = new Evaluator(node);
            values.AddRange(problem.ValuesAt(points ?? problem.RandomPoints(11)));
        }

        return [.. values];
    }

    private static IEnumerable<(string, double[][])> Cec(string suite) =>
        CecReference
            .Read(suite)
            .Chunk(4)
            .Select(rows =>
                ($"{{ use: {rows[0].Problem}, dimension: {rows[0].X.Length} }}", rows.Select(row => row.X).ToArray())
            );

    private static IEnumerable<(string, double[][])> Classic() =>
        TestHost
            .Host.Catalogue.Entries.Select(entry => entry.Name)
            .Where(name => name.StartsWith("classic/", StringComparison.Ordinal))
            .SelectMany(name =>
                new (string, double[][])[] { (name, null), ($"{{ use: {name}, shift: true, rotate: true }}", null) }
            );

    private static void Main(string[] args) =>
        Console.Write(
            string.Join(
                '\n',
                ValuesOf(args[0]).Prepend(Lanes.Count).Select(value => value.ToString(CultureInfo.InvariantCulture))
            )
        );
}
