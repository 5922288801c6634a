namespace Swarm.Framework;

/// <summary>A problem of the catalogue or of a file, built for evaluating points outside any search.</summary>
public sealed class ProblemInstance : IDisposable
{
    private readonly IDisposable _scope;
    private readonly ProblemBatch _batch;

    internal ProblemInstance(Problem problem, IDisposable scope, IReadOnlyList<InputFault> warnings) =>
        (Problem, _scope, _batch, Warnings) = (
            problem,
            scope,
            new ProblemBatch(problem),
            [.. warnings.Select(warning => warning.ToString())]
        );

    /// <summary>Its variables, constraints and other facts.</summary>
    public Problem Problem { get; }

    /// <summary>What is doubtful in it as it was written.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Why the latest evaluation failed, if the problem said so.</summary>
    public string? LastFailure => _batch.Failure;

    /// <summary>
    /// The objectives at a point, then the inequalities, then the equalities. It does not check the bounds.
    /// </summary>
    /// <exception cref="InputException">A choice or a permutation has a value that it cannot take.</exception>
    public double[] Evaluate(IReadOnlyList<double> point)
    {
        var variables = Problem.Variables;
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Count, variables.Count);

        // Integers are rounded as a run rounds them, so a point has the value that a run would give it.
        double[] values =
        [
            .. point.Select((x, j) => variables[j].IsInteger ? Math.Round(x, MidpointRounding.AwayFromZero) : x),
        ];
        var taken = new HashSet<(string?, double)>();
        foreach (var (variable, x) in variables.Zip(values))
        {
            var isListed =
                variable is { Labels: null, IsPermuted: false } || (x >= variable.Lower && x <= variable.Upper);
            if (
                !isListed
                || variable.Values?.Contains(x) == false
                || (variable.IsPermuted && !taken.Add((variable.PartOf, x)))
            )
            {
                throw new InputException(
                    FormattableString.Invariant($"{x} is not a value that '{variable.Name}' can take here.")
                );
            }
        }

        _batch.Reset(1);
        values.CopyTo(_batch.Points[0].Values);
        Problem.Evaluate(_batch);
        var constraints = _batch.Constraints(0);
        return [_batch.Values[0], .. _batch.Details(0)[constraints.Length..], .. constraints];
    }

    /// <summary>Ends any program that it runs.</summary>
    public void Dispose() => _scope.Dispose();
}
