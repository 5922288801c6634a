namespace Swarm.Problems.Custom.Fitting;

/// <summary>The keys under <c>fit</c>.</summary>
internal sealed record FitEntry
{
    [Option("The table of observations: CSV or xlsx, with a header.")]
    public required FileInfo Data { get; init; }

    [Option("An equation such as y = a * exp(-k * t), of the table's columns and, on the right, the variables.")]
    public required Setting Model { get; init; }

    [Option("The uncertainty of the left side: a column, a number, or a formula of columns.")]
    public Setting? Sigma { get; init; }

    [Option("What a residual costs. All but 'squares' limit the pull of outliers.")]
    public Loss Loss { get; init; }

    [Option(
        "The size of residual from which a robust loss takes hold, in units of 'sigma' if there is one. By default 1."
    )]
    public Setting? LossScale { get; init; }

    /// <summary>
    /// Whether both were built from the same settings. Each run gets a <see cref="FileInfo"/> of its own.
    /// </summary>
    public bool Equals(FitEntry? other) =>
        other is not null
        && (Data.FullName, Model, Sigma, Loss, LossScale)
            == (other.Data.FullName, other.Model, other.Sigma, other.Loss, other.LossScale);

    public override int GetHashCode() => Model.GetHashCode();
}
