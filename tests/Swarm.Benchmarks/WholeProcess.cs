using System.Diagnostics;
using System.Globalization;
using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks;

/// <summary>
/// Start-up, two workers against one, and peak memory, of the published <c>swarm</c> whose path is the argument.
/// </summary>
internal static class WholeProcess
{
    public static void Run(string[] arguments)
    {
        using var folder = new TempFolder();
        var swarm = Path.GetFullPath(arguments.Single());
        (double Seconds, long Peak) Experiment(string text, int workers) =>
            Measure(
                swarm,
                "run",
                folder.Write(
                    $"{Guid.NewGuid()}.yaml",
                    $"algorithms: [sqppso-sono, pso-atps, hede-pso, sp-qpso, htnpio]\n{text}"
                ),
                "--out",
                folder.PathOf($"{Guid.NewGuid()}"),
                "--workers",
                workers.ToString(CultureInfo.InvariantCulture),
                "--data",
                OutsideData.Benchmarks
            );

        Console.WriteLine(
            $"swarm list: {Enumerable.Range(0, 21).Select(_ => Measure(swarm, "list").Seconds).Median():F2} s"
        );

        // A short experiment spends much of its time warming up the JIT compiler, so a longer one is timed too.
        foreach (var runs in new[] { 1, 5 })
        {
            var work = $"problems: [{{ use: cec2017/*, dimension: 30 }}]\nruns: {runs}";
            var (before, two, after) = (
                Experiment(work, 1).Seconds,
                Experiment(work, 2).Seconds,
                Experiment(work, 1).Seconds
            );
            Console.WriteLine(
                $"two workers on {runs} of each run: {two:F1} s, against {before:F1} s and {after:F1} s with one: "
                    + $"{(before + after) / 2 / two:F2} times"
            );
        }

        foreach (var runs in new[] { 2, 20 })
        {
            var peak = Experiment(
                $"problems: [{{ use: cec2017/*, dimension: 100 }}]\nbudget: 5000\nruns: {runs}",
                2
            ).Peak;
            Console.WriteLine($"peak memory at D = 100 with {runs} runs: {peak >> 20} MB");
        }
    }

    private static (double Seconds, long Peak) Measure(string program, params string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        var (_, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException(errors.Result);
    }
}
