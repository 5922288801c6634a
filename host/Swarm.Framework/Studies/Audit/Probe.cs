using Swarm.Results;

namespace Swarm.Studies.Audit;

/// <summary>
/// One way to present the audit's functions. All ways share their seeds, so an algorithm that a change does not touch
/// repeats its runs.
/// </summary>
/// <param name="Name">The end of the problem's label.</param>
/// <param name="Placement">Options of the function.</param>
/// <param name="Transformation">Options of <c>probe/transformed</c>.</param>
/// <param name="Scale">The factor on the value, which is taken out of the errors again.</param>
internal sealed record Probe(string Name, string Placement = "", string Transformation = "", double Scale = 1)
{
    // A power of two, so that scaling changes no comparison.
    private const double Shrink = 1.0 / (1 << 20);

    /// <summary>Each has its optimum at the origin, in the centre of its box.</summary>
    public static IReadOnlyList<string> Functions { get; } =
    ["sphere", "schwefel-1-2", "rastrigin", "ackley", "griewank"];

    public static Probe Centred { get; } = new("centred");

    public static Probe Translated { get; } = new("translated", Transformation: ", translate: 1.5");

    public static Probe OffCentre { get; } = new("off-centre", ", shift: true", Translated.Transformation);

    public static Probe Shifted { get; } = new("shifted", ", shift: true");

    public static Probe Rotated { get; } = new("rotated", ", shift: true, rotate: true");

    public static Probe Offset { get; } = new("offset", ", shift: true", ", offset: -1000");

    public static Probe Scaled { get; } =
        new("scaled", ", shift: true", FormattableString.Invariant($", scale: {Shrink}"), Shrink);

    public static IReadOnlyList<Probe> All { get; } =
    [Centred, Translated, OffCentre, Shifted, Rotated, Offset, Scaled];

    public string Label(string function) => $"{function} {Name}";

    public string Node(string function, int dimension) =>
        $"{{ use: probe/transformed, label: {Label(function)}, problem: {{ use: classic/{function}, dimension: "
        + $"{dimension}{Placement} }}{Transformation} }}";

    /// <summary>
    /// The runs' errors, at least 1e-8: doubles are denser near 0, and that must not pass for a pull toward it.
    /// </summary>
    public IReadOnlyList<double> Errors(CellInfo cell, IReadOnlyList<RunRecord> runs) =>
        [
            .. runs.Select(run => run.Result)
                .OfType<RunResult>()
                .Select(result =>
                    double.IsNaN(result.Value)
                        ? double.MaxValue
                        : Math.Max(TraceRecorder.SolvedError, cell.ErrorOf(result.Value)!.Value / Scale)
                ),
        ];
}
