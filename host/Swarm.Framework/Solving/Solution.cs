using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>The best point of a search: the best feasible one, or else the least violating.</summary>
public sealed class Solution
{
    private readonly Answer _answer;

    private Solution(Answer answer) => _answer = answer;

    /// <summary>Its coordinates; empty if no evaluation succeeded.</summary>
    public IReadOnlyList<double> Point => _answer.Result.Point;

    /// <summary>Its coordinates by the names of the variables.</summary>
    public IReadOnlyDictionary<string, double> Variables =>
        field ??= _answer.Variables.ToDictionary(item => item.Variable.Name, item => item.Value);

    /// <summary>Its objective as evaluated, also when maximising; NaN if no evaluation succeeded.</summary>
    public double Value => _answer.Result.Value;

    /// <summary>Whether all its constraints hold.</summary>
    public bool Feasible => _answer.Result.Feasible;

    /// <summary>The sum of its constraints' violations.</summary>
    public double Violation => _answer.Result.Violation;

    /// <summary>Its inequalities, and then its equalities.</summary>
    public IReadOnlyList<double> Constraints => _answer.Result.Constraints;

    /// <summary>How many points were evaluated.</summary>
    public long Evaluations => _answer.Result.Evaluations;

    /// <summary>How many of them failed.</summary>
    public long FailedEvaluations => _answer.Result.FailedEvaluations;

    /// <summary>The last reason that was given for a failure.</summary>
    public string? LastFailure => _answer.Result.LastFailure;

    /// <summary>The algorithm that searched.</summary>
    public string Algorithm => _answer.Algorithm;

    /// <summary>Why it stopped.</summary>
    public StopReason Stop => _answer.Result.Stop;

    /// <summary>The object that <c>swarm solve --json</c> prints.</summary>
    public string ToJson() => _answer.ToJson();

    /// <summary>The value and the point in one line.</summary>
    public override string ToString() =>
        Point.Count == 0
            ? "no evaluation succeeded"
            : FormattableString.Invariant($"{(Feasible ? "" : "infeasible: ")}{Value} at ")
                + string.Join(
                    ", ",
                    _answer.Variables.Select(item =>
                        FormattableString.Invariant($"{item.Variable.Name} = {item.Value}")
                    )
                );

    /// <summary>Also makes the last report of progress.</summary>
    internal static Solution Of(Answer answer, IProgress<SolveProgress>? progress)
    {
        progress?.Report(new SolveProgress(answer.Result.Evaluations, answer.Result.Value, answer.Result.Violation));
        return new Solution(answer);
    }
}
