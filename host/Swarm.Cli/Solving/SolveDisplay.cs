using System.Diagnostics;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Solving;

/// <summary>
/// Says on standard error what was chosen and how far the search is: in one line on a terminal, in a line a minute
/// elsewhere.
/// </summary>
internal sealed class SolveDisplay : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly Lock _writing = new();
    private readonly long _interval = Console.IsErrorRedirected ? 60 * Stopwatch.Frequency : Stopwatch.Frequency / 4;
    private Timer? _silence;
    private long _budget;
    private long _shown;
    private int _width;
    private long _evaluations;

    public void Begin(PreparedSearch search, SolveOptions options, bool budgetIsGiven)
    {
        (_budget, _shown) = (search.Budget, Stopwatch.GetTimestamp());
        static string Chosen(bool chosen) => chosen ? " (chosen for this problem)" : "";
        Console.Error.WriteLine(
            $"Solving {search.Problem} with {search.Algorithm}{Chosen(options.Algorithm is null)}, "
                + $"a budget of {search.Budget} "
                + $"evaluations{Chosen(!budgetIsGiven && search.Replayed == 0)} and seed {(ulong)options.Seed}."
        );
        if (search.Replayed > 0)
        {
            Console.Error.WriteLine($"Resuming from the {search.Replayed} evaluations in {options.JournalFolder}.");
        }

        if (search.IsExpensive)
        {
            _silence = new Timer(_ => WarnIfSilent(), null, Patience, Timeout.InfiniteTimeSpan);
        }
    }

    public void Report(SolveProgress value)
    {
        _evaluations = value.Evaluations;
        if (Stopwatch.GetTimestamp() is var now && now - _shown < _interval)
        {
            return;
        }

        _shown = now;
        var state =
            double.IsNaN(value.Value) ? "none has succeeded"
            : value.Violation > 0 ? $"least violation {value.Violation:G4}"
            : $"best {value.Value:G10}";
        var line = $"{value.Evaluations} of {_budget} evaluations, {state}";
        lock (_writing)
        {
            Output.RawError.Write(
                Console.IsErrorRedirected
                    ? line + Environment.NewLine
                    : "\r" + line.PadRight(_width = Math.Max(_width, line.Length))
            );
        }
    }

    public void Dispose()
    {
        _silence?.Dispose();
        if (_width > 0)
        {
            Output.RawError.Write($"\r{new string(' ', _width)}\r");
        }
    }

    private void WarnIfSilent()
    {
        lock (_writing)
        {
            if (Interlocked.Read(ref _evaluations) == 0)
            {
                Output.Warn(
                    "The first batch is still being evaluated. If that is slower than you expect, check that the "
                        + "program flushes its output after each line."
                );
            }
        }
    }
}
