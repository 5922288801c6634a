namespace Swarm.Framework;

/// <summary>Where and how an experiment runs. None of it changes a result.</summary>
public sealed record RunOptions
{
    /// <summary>The folder of the results; by default results/NAME, or a shard's folder below that.</summary>
    public string? Folder { get; init; }

    /// <summary>How many runs go at once; by default one for each core.</summary>
    public int? Workers { get; init; }

    /// <summary>The share of the runs to do, as in <c>2/8</c>; by default all.</summary>
    public string? Shard { get; init; }

    /// <summary>Whether to add to stored runs although another build of a plugin made them.</summary>
    public bool AcceptRebuiltPlugins { get; init; }

    /// <summary>Whether the message of a failed run includes its stack trace.</summary>
    public bool StackTraces { get; init; }

    /// <summary>Whether only to find out what there is to do, with the same refusals, and to write nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>
    /// Told, a sentence at a time, what the user should know, such as that an earlier release began the results.
    /// </summary>
    public Action<string>? OnWarning { get; init; }
}
