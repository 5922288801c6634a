using Swarm.Analysis;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Experiments.Slurm;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Framework;

/// <summary>
/// An experiment in its folder, which no other process can write until this is disposed. Any thread may read its
/// counts.
/// </summary>
public sealed class Execution : IDisposable
{
    private const int MaxWorkers = 4096;

    private readonly Experiment _experiment;
    private readonly RunOptions _options;
    private readonly StoreWriter? _writer;
    private readonly ExperimentSession? _session;
    private readonly Workload _workload;
    private bool _isChecked;

    internal Execution(
        Experiment experiment,
        string folder,
        RunOptions options,
        RunSet? share,
        CancellationToken cancellation
    )
    {
        (_experiment, Folder, _options) = (experiment, folder, options);
        Workers = WorkersOf(options);
        var warn = options.OnWarning ?? (_ => { });
        if (options.DryRun)
        {
            LateObservers.Warn(experiment.Plan, folder, warn);
            _workload = ExperimentSession.Preview(
                folder,
                Upgrade.Resume(experiment.Host, experiment.Plan, folder, warn),
                share,
                options.AcceptRebuiltPlugins
            );
            return;
        }

        if (share is null)
        {
            OutputFolder.Prepare();
        }

        _writer = StoreWriter.Open(folder);
        try
        {
            ClusterWork.CollectIdle(folder, _writer, warn, cancellation);
            LateObservers.Warn(experiment.Plan, folder, warn);
            _session = new ExperimentSession(
                _writer,
                Upgrade.Resume(experiment.Host, experiment.Plan, folder, warn),
                share,
                options.AcceptRebuiltPlugins
            );
            _workload = _session.Workload;
        }
        catch
        {
            _writer.Dispose();
            throw;
        }
    }

    /// <summary>The folder of the results.</summary>
    public string Folder { get; }

    /// <summary>How many runs go at once.</summary>
    public int Workers { get; }

    /// <summary>How many runs were stored at the start.</summary>
    public long Stored => _workload.Stored;

    /// <summary>How many were not.</summary>
    public long Missing => _workload.Missing;

    /// <summary>How many of those have ended since, failed ones included.</summary>
    public long Ended => _workload.Ended;

    /// <summary>How many of them threw. A later execution tries them again.</summary>
    public long Failed => _workload.Failed;

    /// <summary>The first of those, with its message; null if none has failed.</summary>
    public string? FirstFailure =>
        _workload.FirstFailure is { } first ? $"run {first.Key.Run} of {first.Key.Cell}: {first.Failure}" : null;

    /// <summary>About how long the rest will take; null until some run has been timed.</summary>
    public TimeSpan? TimeLeft => _workload.TimeLeft(Math.Min(Workers, Environment.ProcessorCount));

    internal SwarmHost? OwnHost { get; init; }

    /// <summary>Computes and stores the missing runs. However it ends, the runs that had ended are kept.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public void Run(CancellationToken cancellation = default)
    {
        var session = _session ?? throw new InvalidOperationException("A dry run computes nothing.");
        if (Missing > 0)
        {
            session.Run(
                new Runner(_experiment.Host, (int)Math.Min(Workers, Missing)) { Verbose = _options.StackTraces },
                cancellation
            );
        }

        CheckResults();
    }

    /// <summary>Writes report.html, summary.csv and runs.csv, and a study's findings. Dispose of the results.</summary>
    public StoredResults Publish(CancellationToken cancellation = default)
    {
        // A folder that has every run is published without a call of Run.
        if (Missing == 0)
        {
            CheckResults();
        }

        return StoredResults.Publish(Folder, _experiment.Conclusion, cancellation);
    }

    /// <summary>Lets go of the folder.</summary>
    public void Dispose()
    {
        _isChecked = true;
        _writer?.Dispose();
        OwnHost?.Dispose();
    }

    internal static int WorkersOf(RunOptions options) =>
        options.Workers is null or (>= 1 and <= MaxWorkers)
            ? options.Workers ?? Environment.ProcessorCount
            : throw new InputException(new SourceLocation(nameof(Workers)), $"It must be from 1 to {MaxWorkers}.");

    private void CheckResults()
    {
        if (_writer is not null && !_isChecked)
        {
            _isChecked = true;
            ResultCheck.Run(_experiment.Host, _experiment.Plan, _writer);
        }
    }
}
