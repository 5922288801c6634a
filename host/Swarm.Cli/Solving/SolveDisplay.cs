using System.Diagnostics;
using Swarm.Cli.Terminal;
using Swarm.Solving.Searching;

namespace Swarm.Cli.Solving;

/// <summary>
/// Says on standard error what was chosen and how far the search is: in one line on a terminal, in a line a minute
/// elsewhere.
/// </summary>
internal sealed class SolveDisplay(SolveRequest request) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly Lock _writing = new();
    private readonly long _interval = Console.IsErrorRedirected ? 60 * Stopwatch.Frequency : Stopwatch.Frequency / 4;
    private Timer? _silence;
    private long _budget;
    private long _shown;
    private int _width;
    private long _evaluations;

    public void Begin(Solver solver)
    {
        (_budget, _shown) = (solver.Budget, Stopwatch.GetTimestamp());
        static string Chosen(bool chosen) => chosen ? " (chosen for this problem)" : "";
        Console.Error.WriteLine(
            $"Solving {request.Problem.Name} with {solver.Algorithm}{Chosen(request.Algorithm is null)}, "
                + $"a budget of {solver.Budget} "
                + $"evaluations{Chosen(request.Budget is null && solver.Replayed == 0)} and seed {request.Seed}."
        );
        if (solver.Replayed > 0)
        {
            Console.Error.WriteLine($"Resuming from the {solver.Replayed} evaluations in {request.Folder}.");
        }

        if (request.Problem.Cost >= Defaults.ExpensiveCost)
        {
            _silence = new Timer(_ => WarnIfSilent(), null, Patience, Timeout.InfiniteTimeSpan);
        }
    }

    public void Report(TracePoint best)
    {
        _evaluations = best.Evaluations;
        if (Stopwatch.GetTimestamp() is var now && now - _shown < _interval)
        {
            return;
        }

        _shown = now;
        var state =
            double.IsNaN(best.Value) ? "none has succeeded"
            : best.Violation > 0 ? $"least violation {best.Violation:G4}"
            : $"best {best.Value:G10}";
        var line = $"{best.Evaluations} of {_budget} evaluations, {state}";
        lock (_writing)
        {
            Console.Error.Write(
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
            Console.Error.Write($"\r{new string(' ', _width)}\r");
        }
    }

    private void WarnIfSilent()
    {
        lock (_writing)
        {
            if (Interlocked.Read(ref _evaluations) == 0)
            {
                Invocation.Warn(
                    "The first batch is still being evaluated. If that is slower than you expect, check that the "
                        + "program flushes its output after each line."
                );
            }
        }
    }
}
