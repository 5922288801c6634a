namespace Swarm.Framework;

/// <summary>A fit, but for the model that predicts the observations.</summary>
/// <param name="Variables">The model's parameters. <see cref="Variable.Unbounded"/> makes one from a start.</param>
/// <param name="Observed">The observations, all finite.</param>
public sealed record FitDefinition(IReadOnlyList<Variable> Variables, IReadOnlyList<double> Observed)
{
    /// <summary>What a journal calls it. Change it when the model changes, and an old journal is refused.</summary>
    public string Name { get; init; } = "fit";

    /// <summary>The uncertainty of each observation. Without them, the residuals give a common one.</summary>
    public IReadOnlyList<double>? Sigma { get; init; }

    /// <summary>What a residual costs.</summary>
    public Loss Loss { get; init; }

    /// <summary>
    /// The size of residual from which a robust loss takes hold, in units of any <see cref="Sigma"/>.
    /// </summary>
    public double LossScale { get; init; } = 1;

    /// <summary>What a page plots the observations against, one number for each.</summary>
    public IReadOnlyList<double>? Abscissa { get; init; }

    /// <inheritdoc cref="ProblemDefinition.Expensive"/>
    public bool Expensive { get; init; }
}
