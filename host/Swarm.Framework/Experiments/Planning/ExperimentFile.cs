using Swarm.Experiments.Slurm;

namespace Swarm.Experiments.Planning;

/// <summary>The keys of an experiment file.</summary>
internal sealed record ExperimentFile
{
    public const int MaxRuns = 1_000_000;
    public const int UsualRuns = 30;

    [Option("The experiment's name; by default the file's.")]
    public string? Name { get; init; }

    [Option("What it is meant to find out.")]
    public string? Description { get; init; }

    [Option("The algorithms: each a name, a recipe's path, or a mapping with 'use'.")]
    public required Setting Algorithms { get; init; }

    [Option(
        "The problems: each an id, a wildcard, a file's path, or a mapping with 'use', the problem's options, and "
            + "its own 'label', 'budget' or 'target'."
    )]
    public required Setting Problems { get; init; }

    [Option("The runs of each algorithm on each problem.", Min = 1, Max = MaxRuns)]
    public int Runs { get; init; } = UsualRuns;

    [Option("The evaluations of each run: a number, or a formula of D.", Default = "10000*D")]
    public required Setting Budget { get; init; }

    [Option("The number from which every run's seed derives.", Min = 0)]
    public long Seed { get; init; } = 1;

    [Option(
        "A run ends early at a feasible point whose error is at most this. Problems without a best known value run on.",
        Min = 0
    )]
    public double? Target { get; init; }

    [Option(
        "A run ends after this time, as in 90s or 20m. One that is cut short depends on the machine, and cannot be "
            + "repeated."
    )]
    public Setting? TimeLimit { get; init; }

    [Option("Observers that take notes on each run, such as diversity, controls and positions. They change no result.")]
    public Setting? Observe { get; init; }

    [Option("What 'swarm run --slurm' asks of the cluster. It changes no result.")]
    public SlurmSettings Slurm { get; init; } = new();
}

/// <summary>The keys of one entry under <c>algorithms</c>.</summary>
internal sealed record AlgorithmEntry
{
    [Option("An algorithm's name, or a recipe's path.")]
    public required Setting Use { get; init; }

    [Option("What the results call it; by default its name.")]
    public string? Label { get; init; }

    [Option("Values for its parameters.")]
    public Setting? Parameters { get; init; }

    [Option("Lists of values for its parameters. Every combination runs as an algorithm of its own.")]
    public Setting? Sweep { get; init; }

    [Option("The problems that it runs on, as labels or wildcards; by default all.")]
    public string[] Only { get; init; } = [];

    [Option("The dimensions that it runs at; by default all.", Min = 1)]
    public int[] Dimension { get; init; } = [];

    [Option("Its own number of runs on each problem.", Min = 1, Max = ExperimentFile.MaxRuns)]
    public int? Runs { get; init; }

    [Option("Its own budget, in place of any other, as where a paper quotes a rival's results at another.")]
    public Setting? Budget { get; init; }
}

/// <summary>
/// The keys of one entry under <c>problems</c> that belong to the experiment. The others are the problem's options.
/// </summary>
internal sealed record ProblemEntry
{
    public static readonly string[] Keys = ["label", "budget", "target"];

    [Option("What the results call it; by default its id.")]
    public string? Label { get; init; }

    [Option("Its own budget: a number, or a formula of D.")]
    public Setting? Budget { get; init; }

    [Option("Its own target error.", Min = 0)]
    public double? Target { get; init; }
}
