using System.Diagnostics;
using Microsoft.Playwright;
using Swarm.Framework;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Benchmarks;

/// <summary>
/// What <c>swarm report</c> costs in a new process, and how soon Chromium shows the first plot. The stored runs are
/// made up, with traces as long as a trace can be.
/// </summary>
internal static class ReportCosts
{
    private const int Dimension = 30;
    private const long Budget = 300_000;
    private const string Child = "--child";

    public static void Run(string[] arguments)
    {
        if (arguments is [Child, var stored])
        {
            Report(stored);
            return;
        }

        Console.WriteLine(
            "| algorithms × problems × runs | wall s | CPU s | peak MB | report MB | words in s | first plot in s "
                + "| live in s |\n|---|---|---|---|---|---|---|---|"
        );
        foreach (var (algorithms, problems, runs) in new[] { (2, 2, 5), (10, 29, 51), (10, 29, 510) })
        {
            using var folder = new TempFolder();
            Fill(folder.Path, algorithms, problems, runs);
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(
                new ProcessStartInfo(Environment.ProcessPath, ["report", Child, folder.Path])
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            );
            var figures = process.StandardOutput.ReadToEnd().TrimEnd().Split('\n')[^1];
            process.WaitForExit();
            var seconds =
                process.ExitCode == 0
                    ? clock.Elapsed.TotalSeconds
                    : throw new InvalidOperationException(process.StandardError.ReadToEnd());
            var report = new FileInfo(folder.PathOf("report.html"));
            Console.WriteLine(
                $"| {algorithms} × {problems} × {runs} | {seconds:F2} | {figures} | {report.Length / 1e6:F1} | "
                    + $"{Open(report).GetAwaiter().GetResult()} |"
            );
        }
    }

    private static void Report(string folder)
    {
        Environment.ExitCode = Cli.Program.Root().Parse(["report", folder]).Invoke();
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(
            Environment.ExitCode == 0
                ? $"{self.TotalProcessorTime.TotalSeconds:F2} | {self.PeakWorkingSet64 / 1e6:F0}"
                : throw new InvalidOperationException("The report failed.")
        );
    }

    /// <summary>
    /// The wall time from the request until the words are painted, until the first plot is, and until that answers the
    /// pointer.
    /// </summary>
    private static async Task<string> Open(FileInfo report)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var chromium = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Tools.Require("chromium") }
        );
        var page = await chromium.NewPageAsync(
            new()
            {
                Offline = true,
                ViewportSize = new() { Width = 1280, Height = 800 },
            }
        );
        await page.AddInitScriptAsync(
            """
            const frameWith = (selector) => new Promise((done) => {
              const look = () =>
                document.querySelector(selector) ? done(performance.now()) : requestAnimationFrame(look);
              look();
            });
            window.firstFrames = Promise.all([".lead", "figure svg", ".main-svg"].map(frameWith));
            """
        );
        await page.GotoAsync(new Uri(report.FullName).AbsoluteUri, new() { Timeout = 0 });
        var times = await page.EvaluateAsync<double[]>("window.firstFrames");

        // A frame that is ready before the browser's first painting is seen only then.
        var painted = await page.EvaluateAsync<double>(
            "performance.getEntriesByName('first-contentful-paint')[0].startTime"
        );
        return string.Join(" | ", times.Select(time => $"{Math.Max(time, painted) / 1000:F2}"));
    }

    private static void Fill(string folder, int algorithms, int problems, int runs)
    {
        var cells = Enumerable
            .Range(1, algorithms)
            .SelectMany(algorithm =>
                Enumerable
                    .Range(1, problems)
                    .Select(problem => new CellInfo(
                        new CellKey($"algorithm-{algorithm}", $"problem-{problem}", Dimension),
                        Budget,
                        null,
                        0,
                        false,
                        "\"pso\"",
                        "\"classic/sphere\"",
                        runs
                    ))
            )
            .ToList();
        using var writer = StoreWriter.Open(folder);
        writer.Adopt(
            new StoredPlan(
                "benchmark",
                null,
                1,
                runs,
                "{}",
                "0.1.0",
                [.. cells.Select(cell => new StoredCell(cell, 1, cell.Key.Problem, []))]
            ),
            acceptRebuiltPlugins: false
        );
        var random = new RandomSource(1);
        long[] checkpoints = [.. TraceRecorder.Checkpoints(Budget, Dimension)];
        foreach (var cell in cells)
        {
            var pace = random.Uniform(0.05, 0.25);
            writer.Add(
                Enumerable
                    .Range(1, runs)
                    .Select(run => new RunRecord(new RunKey(cell.Key, run), (ulong)run, MadeUp(pace)))
            );
        }

        RunResult MadeUp(double pace)
        {
            var value = 1e6;
            TracePoint[] trace =
            [
                .. checkpoints.Select(evaluations => new TracePoint(
                    evaluations,
                    value *= Math.Exp(-random.Uniform(0, 2 * pace)),
                    0
                )),
            ];
            return new RunResult
            {
                Stop = StopReason.Budget,
                Evaluations = Budget,
                Value = value,
                Violation = 0,
                Point = [.. Enumerable.Range(0, Dimension).Select(_ => random.Uniform(-100, 100))],
                Trace = trace,
                Steps = [new("start", 100, 5), new("explore", 149_900, 200), new("exploit", 150_000, 400)],
                Seconds = random.Uniform(0.01, 0.05),
            };
        }
    }
}
