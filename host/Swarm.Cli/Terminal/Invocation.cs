using System.CommandLine;
using System.Runtime.InteropServices;

namespace Swarm.Cli.Terminal;

/// <summary>
/// One use of a command: its arguments, its optimizer, and the way from what it throws to a message and an exit code.
/// </summary>
internal sealed class Invocation(ParseResult parsed) : IDisposable
{
    private readonly CancellationTokenSource _interrupted = new();
    private PosixSignalRegistration[]? _signals;
    private Optimizer? _optimizer;

    public ParseResult Parsed { get; } = parsed;

    public bool Verbose => Parsed.GetValue(CommonOptions.Verbose);

    /// <summary>The flags laid over the environment.</summary>
    public OptimizerOptions Options => field ??= ReadOptions();

    public Optimizer Optimizer => _optimizer ??= Load();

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

    public void Dispose()
    {
        Array.ForEach(_signals ?? [], signal => signal.Dispose());
        _optimizer?.Dispose();
        _interrupted.Dispose();
    }

    /// <summary>The library names a fault's place by its own option. Here it is the flag that gave it.</summary>
    public string Flagged(string fault)
    {
        var place = fault[..Math.Max(0, fault.IndexOf(": ", StringComparison.Ordinal))];
        var flag = place.Split('.', 2) switch
        {
            _ when place.Contains(':', StringComparison.Ordinal) => null,
            ["ProblemOptions", "dimension"] when Parsed.GetValue(CommonOptions.Dimension) is not null => "--dimension",
            ["ProblemOptions", var key] => Parsed.CommandResult.Command.Name == "solve"
                ? $"--set problem.{key}"
                : $"--set {key}",
            ["Parameters", var key] => $"--set {key}",
            ["Algorithm" or "Target" or "budget" or "seed" or "target" or "time-limit" or "format"] =>
                $"--{place.ToLowerInvariant()}",
            _ => null,
        };
        return flag is null ? fault : flag + fault[place.Length..];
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
                Console.Error.WriteLine(
                    $"error: {Flagged(fault.ToString())}{(Verbose && fault.Crash is { } crash ? $"\n{crash}" : "")}"
                );
            }

            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (_interrupted.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            var message =
                error.GetBaseException() is OutOfMemoryException
                    ? "Swarm ran out of memory. Use fewer workers, a smaller population or fewer variables, or "
                        + "allow it more. Finished runs are kept."
                    : error.Message;
            Console.Error.WriteLine($"error: {(Verbose ? error.ToString() : message)}");
            return ExitCode.Failed;
        }
    }

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = signal.Signal != PosixSignal.SIGINT || !_interrupted.IsCancellationRequested;
        _interrupted.Cancel();
    }

    private OptimizerOptions ReadOptions()
    {
        var (options, downloads) = (OptimizerOptions.FromEnvironment(), new DownloadDisplay());
        Array.ForEach(Parsed.GetValue(CommonOptions.Plugins) ?? [], options.PluginFolders.Add);
        options.BuiltInPluginFolder = Path.Combine(AppContext.BaseDirectory, "plugins");
        options.DataFolder = Parsed.GetValue(CommonOptions.Data) ?? options.DataFolder;
        options.DownloadMissingData =
            Parsed.CommandResult.Command.Name is "run" or "solve" or "reproduce" or "ablate" or "audit";
        options.Offline |= Parsed.GetValue(CommonOptions.Offline);
        options.Mirror = Parsed.GetValue(CommonOptions.Mirror) ?? options.Mirror;
        options.OnDownload = progress =>
        {
            _interrupted.Token.ThrowIfCancellationRequested();
            downloads.Show(progress);
        };
        return options;
    }

    private Optimizer Load()
    {
        var optimizer = new Optimizer(Options);
        Output.WarnOf(optimizer.Catalogue.Plugins.SelectMany(plugin => plugin.Failures));
        foreach (var plugin in optimizer.Catalogue.Plugins.Where(plugin => plugin.Replaces is not null))
        {
            Console.Error.WriteLine($"Using {plugin.Path} in place of the installed {plugin.Name}.");
        }

        return optimizer;
    }
}
