using Swarm.Analysis.Statistics;
using Swarm.Studies.Reproduction.Outputs;

namespace Swarm.Studies.Reproduction;

/// <summary>The keys under <c>paper</c>, which turn an experiment file into a study.</summary>
internal sealed record PaperSection
{
    [Option("Its authors, title, journal and year.")]
    public required string Citation { get; init; }

    [Option("A CSV of its published figures.")]
    public FileInfo? Table { get; init; }

    [Option("The test by which it compares two algorithms on one problem. The report shows both.")]
    public ProblemTest Test { get; init; }

    [Option("Its figures and tables.")]
    public PaperOutput[] Outputs { get; init; } = [];

    [Option("A CSV of what it prints in tables of places or timing, with the columns table, row, column and figure.")]
    public FileInfo? Cells { get; init; }

    [Option("The counts that its text claims.")]
    public Claim[] Claims { get; init; } = [];

    [Option("What the reader of a verdict should know: readings that were chosen, parts that are left out.")]
    public string[] Notes { get; init; } = [];
}

/// <summary>What a claim counts.</summary>
internal enum Counted
{
    /// <summary>The problems on which the algorithm is significantly better than each rival.</summary>
    Wins,

    /// <summary>The problems on which no rival has a better mean.</summary>
    BestMeans,

    /// <summary>The runs that end feasible and within 1e-8.</summary>
    Successes,
}

/// <summary>A statement of the form "better on 20 of 29".</summary>
internal sealed record Claim
{
    [Option("The label of the algorithm that it is about.")]
    public required string Algorithm { get; init; }

    [Option("The labels of the algorithms that it is compared with.")]
    public string[] Against { get; init; } = [];

    [Option("The problems, as labels or wildcards; by default all.")]
    public string[] Only { get; init; } = [];

    [Option("Their dimensions; by default all.", Min = 1)]
    public int[] Dimension { get; init; } = [];

    [Option("What is counted: significant wins, best means, or successful runs.")]
    public Counted Counts { get; init; }

    [Option("The paper's count. Without one, ours is shown alone.", Min = 0)]
    public int? Published { get; init; }

    [Option("Out of how many the paper counts; by default as many as the study has.", Min = 1)]
    public int? Of { get; init; }
}
