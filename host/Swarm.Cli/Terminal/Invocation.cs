using System.CommandLine;
using System.Runtime.InteropServices;
using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;

namespace Swarm.Cli.Terminal;

/// <summary>
/// One use of a command: its arguments, its host, and the way from what it throws to a message and an exit code.
/// </summary>
internal sealed class Invocation(ParseResult parsed) : IDisposable
{
    private readonly CancellationTokenSource _interrupted = new();
    private PosixSignalRegistration[]? _signals;
    private SwarmHost? _host;

    public ParseResult Parsed { get; } = parsed;

    public bool Verbose => Parsed.GetValue(CommonOptions.Verbose);

    /// <summary>
    /// The flags laid over the environment. A command may change them before it first uses <see cref="Host"/>.
    /// </summary>
    public HostOptions Options
    {
        get => field ??= ReadOptions();
        set;
    }

    public SwarmHost Host => _host ??= Load();

    /// <summary>
    /// Set by Ctrl-C or SIGTERM, from the moment a command first asks for it; until then these end the process at once.
    /// A second Ctrl-C always does.
    /// </summary>
    public CancellationToken Cancellation
    {
        get
        {
            _signals ??=
            [
                PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt),
                PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt),
            ];
            return _interrupted.Token;
        }
    }

    /// <summary>Gives a command its work, which returns the exit code.</summary>
    public static Command Handle(Command command, Func<Invocation, int> work)
    {
        command.SetAction(parsed =>
        {
            using var invocation = new Invocation(parsed);
            return invocation.Guard(work);
        });
        return command;
    }

    /// <summary>An argument as a setting, so that a fault in it has a place.</summary>
    public static Setting Argument(string place, string text) => new(new SourceLocation(place)) { Text = text };

    public static void Warn(string message) => Console.Error.WriteLine($"warning: {message}");

    /// <summary>The one problem that an argument and <c>--dimension</c> name; null if there were faults.</summary>
    public ProblemPlan? PlanProblem(string idOrPath, Faults faults)
    {
        var node = Argument(idOrPath, idOrPath).AsNode;
        var plans = Host.PlanProblems(
            Parsed.GetValue(CommonOptions.Dimension) is { } dimension
                ? node.With("dimension", Argument("--dimension", dimension))
                : node,
            faults
        );
        if (plans.Count > 1)
        {
            faults.Add(node.Location, $"This stands for {plans.Count} problems, but the command takes one.");
        }

        return plans is [var only] ? only : null;
    }

    public void Dispose()
    {
        Array.ForEach(_signals ?? [], signal => signal.Dispose());
        _host?.Dispose();
        _interrupted.Dispose();
    }

    private int Guard(Func<Invocation, int> work)
    {
        try
        {
            return work(this);
        }
        catch (InputException error)
        {
            foreach (var fault in error.Faults)
            {
                Console.Error.WriteLine($"error: {fault}");
            }

            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (_interrupted.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine($"error: {(Verbose ? error.ToString() : error.Message)}");
            return ExitCode.Failed;
        }
    }

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = signal.Signal != PosixSignal.SIGINT || !_interrupted.IsCancellationRequested;
        _interrupted.Cancel();
    }

    private HostOptions ReadOptions()
    {
        var (environment, downloads) = (HostOptions.FromEnvironment(), new DownloadDisplay());
        return environment with
        {
            PluginFolders = [.. environment.PluginFolders, .. Parsed.GetValue(CommonOptions.Plugins) ?? []],
            DataFolder = Parsed.GetValue(CommonOptions.Data) ?? environment.DataFolder,
            DownloadMissingData =
                Parsed.CommandResult.Command.Name is "run" or "solve" or "reproduce" or "ablate" or "audit",
            Offline = Parsed.GetValue(CommonOptions.Offline) || environment.Offline,
            Mirror = Parsed.GetValue(CommonOptions.Mirror) ?? environment.Mirror,
            OnDownload = progress =>
            {
                _interrupted.Token.ThrowIfCancellationRequested();
                downloads.Show(progress);
            },
        };
    }

    private SwarmHost Load()
    {
        var host = new SwarmHost(Options);
        foreach (var failure in host.Catalogue.Plugins.SelectMany(plugin => plugin.Failures))
        {
            Warn(failure.ToString());
        }

        return host;
    }
}
