namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>The kinds of figure and table. From <see cref="Timing"/> on, each makes a few runs of its own.</summary>
internal enum Shown
{
    Statistics,
    Places,
    Designs,
    Curves,
    Violins,
    Times,
    Ranks,
    Radar,
    Timing,
    Snapshots,
    Paths,
    Leaders,
    Controls,
}

/// <summary>One figure or table of a paper.</summary>
internal sealed record PaperOutput
{
    [Option("Its number in the paper, as in Table 5.")]
    public required string Name { get; init; }

    [Option("What kind of figure or table it is.")]
    public required Shown Show { get; init; }

    [Option("What it is about.")]
    public string? Caption { get; init; }

    [Option("The labels of its algorithms; by default all. Tests are against the first.")]
    public string[] Algorithms { get; init; } = [];

    [Option("Its problems, as labels or wildcards; by default all.")]
    public string[] Only { get; init; } = [];

    [Option("Their dimensions; by default all.", Min = 1)]
    public int[] Dimension { get; init; } = [];

    [Option("Which statistics, curves, layers or controls it shows. Each kind has its own.")]
    public string[] Of { get; init; } = [];

    [Option("The generations of snapshots, or the last one of a path or a control.", Min = 0, Max = 100_000)]
    public int[] Generations { get; init; } = [];

    [Option("For a kind that makes its own runs, their algorithms, problems and budget, as in an experiment.")]
    public Setting? Run { get; init; }

    public bool MakesOwnRuns => Show >= Shown.Timing;

    public string Title => Caption is null ? Name : $"{Name}. {Caption.TrimEnd('.')}";

    /// <summary>"Table 5" is named by "table-5" too.</summary>
    public bool IsNamed(string name) =>
        Name.ToUpperInvariant()
            .Where(char.IsLetterOrDigit)
            .SequenceEqual(name.ToUpperInvariant().Where(char.IsLetterOrDigit));

    public IReadOnlyList<string> OfOr(params string[] usual) => Of.Length > 0 ? Of : usual;
}
