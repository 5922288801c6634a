using Swarm.Analysis;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Sharding;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Cli.Experiments;

/// <summary>What a command leaves for the user once its runs are stored.</summary>
internal static class Publisher
{
    public static void Publish(ExperimentResults results, string folder, string? resultsFolder = null)
    {
        SummaryTable.Write(OutputFolder.Write(results, folder, resultsFolder: resultsFolder));
        Console.Error.WriteLine($"The report is {Path.Combine(folder, OutputFolder.Report)}.");
    }

    /// <summary>
    /// Publishes runs that were computed elsewhere, names those that are not among them, and returns the exit code.
    /// </summary>
    public static int PublishMerged(string folder, CancellationToken cancellation)
    {
        using var store = ResultStore.Open(folder, cancellation);
        Publish(store.Results, folder);
        var census = new Census([folder]);
        var absent = store.Plan.Keys().Where(key => !census.Finished.Contains(key));
        var failed = absent.Where(census.Failures.ContainsKey);
        RunListing.Write(Console.Error, "missing", absent.Where(key => !census.Failures.ContainsKey(key)));
        RunListing.Write(Console.Error, "failed", failed, census.Failures);
        return failed.Any() ? ExitCode.Failed : ExitCode.Done;
    }
}
