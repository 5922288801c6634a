using Swarm.Experiments.Planning;
using Swarm.Experiments.Slurm;

namespace Swarm.Tuning.Space;

/// <summary>The keys of a tuning file.</summary>
internal sealed record TuningFile
{
    [Option("The tuning's name; by default the file's.")]
    public string? Name { get; init; }

    [Option("What it is meant to find.")]
    public string? Description { get; init; }

    [Option("The algorithm: a name, a recipe or its path, or a mapping with 'use' and fixed 'parameters'.")]
    public required Setting Algorithm { get; init; }

    [Option("The parameters to tune, each with 'min' and 'max', or with 'values'.")]
    public required Setting Parameters { get; init; }

    [Option("The problems to tune on, as in an experiment.")]
    public required Setting Problems { get; init; }

    [Option("Problems on which the winner then meets the default. The race never sees them.")]
    public Setting? Test { get; init; }

    [Option("The evaluations of each run: a number, or a formula of D.", Default = "10000*D")]
    public required Setting Budget { get; init; }

    [Option("The runs of the whole tuning, without the test.", Min = 1, Max = ExperimentFile.MaxRuns)]
    public int Runs { get; init; } = 1000;

    [Option("The runs of the winner and of the default on each test problem.", Min = 1, Max = ExperimentFile.MaxRuns)]
    public int TestRuns { get; init; } = 25;

    [Option("How many instances come between two tests. Raise it for problems of many kinds.", Min = 1, Max = 1000)]
    public int Block { get; init; } = 1;

    [Option("The number from which all its seeds derive.", Min = 0)]
    public long Seed { get; init; } = 1;

    [Option("A run ends early at a feasible point whose error is at most this. All such runs tie.", Min = 0)]
    public double? Target { get; init; }

    [Option("What 'swarm tune --slurm' asks of the cluster. It changes no result.")]
    public SlurmSettings Slurm { get; init; } = new();
}

internal enum AxisScale
{
    Linear,
    Log,
}

/// <summary>The keys of one entry under <c>parameters</c>.</summary>
internal sealed record ParameterEntry
{
    [Option("The least value.", Min = -1e300, Max = 1e300)]
    public double? Min { get; init; }

    [Option("The greatest value.", Min = -1e300, Max = 1e300)]
    public double? Max { get; init; }

    [Option("Whether it takes only whole numbers.")]
    public bool Integer { get; init; }

    [Option("With log, each decade of the range is as likely.")]
    public AxisScale Scale { get; init; }

    [Option("A formula, such as D, by which the number is multiplied.")]
    public Setting? Times { get; init; }

    [Option("In place of a range, the values to choose from: numbers, formulas, components or lists of steps.")]
    public Setting? Values { get; init; }

    [Option("Whether neighbours among the values are alike.")]
    public bool Ordered { get; init; }

    [Option(
        "When it is tuned, as in 'bounds == redraw' or 'size > 20 and kind in [a, b]'. Otherwise it has its default."
    )]
    public Setting? If { get; init; }
}
