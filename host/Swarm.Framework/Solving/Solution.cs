using Swarm.Solving.Answers;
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

    /// <summary>For each variable whose values are names, the one that was chosen.</summary>
    public IReadOnlyDictionary<string, string> Labels =>
        field ??= _answer
            .Variables.Where(item => item.Variable.Labels is not null)
            .ToDictionary(item => item.Variable.Name, item => item.Variable.Labels![(int)item.Value - 1]);

    /// <summary>
    /// With several objectives, the trade-offs that it found. <see cref="Point"/> is then a balanced one of them.
    /// </summary>
    public IReadOnlyList<FrontPoint> Front => _answer.Result.Front;

    /// <summary>If the objective is noisy, the standard error of <see cref="Value"/>, which is then a mean.</summary>
    public double? StandardError => _answer.Result.StandardError;

    /// <summary>
    /// For a fit, the standard error of each variable by its name: infinite where the data leave it open, and NaN where
    /// none can be given, as for a fixed or discrete one. Empty for any other problem.
    /// </summary>
    public IReadOnlyDictionary<string, double> StandardErrors =>
        field ??= _answer
            .Variables.Zip(_answer.Uncertainty?.StandardErrors ?? [])
            .ToDictionary(item => item.First.Variable.Name, item => item.Second);

    /// <summary>The path of the page that <see cref="SolveOptions.WritePage"/> asked for; otherwise null.</summary>
    public string? Page => _answer.Page;

    /// <summary>Reasons to doubt it, found before the search or by it, a sentence each.</summary>
    public IReadOnlyList<string> Warnings => [.. _answer.Notices, .. AnswerText.Warnings(_answer)];

    /// <summary>
    /// That no point was feasible, or that evaluations failed, in words. <see cref="Describe"/> includes them.
    /// </summary>
    public IReadOnlyList<string> Setbacks => [.. AnswerText.Setbacks(_answer)];

    /// <summary>What <c>swarm solve</c> prints.</summary>
    public IReadOnlyList<TextBlock> Describe() => AnswerText.Blocks(_answer);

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
