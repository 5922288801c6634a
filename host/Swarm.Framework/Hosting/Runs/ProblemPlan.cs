using System.Text.Json.Nodes;
using Swarm.Framework;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Plugins;
using Swarm.Text;

namespace Swarm.Hosting.Runs;

/// <summary>
/// A problem that is checked and ready to run: its facts, and the way to make an instance for each run.
/// </summary>
internal sealed record ProblemPlan
{
    public const int MaxDimension = 100_000;
    public const int MaxObjectives = 15;

    private readonly string? _fingerprint;

    /// <summary>Takes the facts from a sample instance, which it checks and does not keep.</summary>
    /// <exception cref="InputException">The problem's box or starting points make no sense.</exception>
    public ProblemPlan(string name, Problem sample, Func<Composer, Problem> create)
    {
        (Name, Create, Variables, _fingerprint) = (name, create, sample.Variables, sample.Fingerprint);
        (Inequalities, Equalities, Maximize, BestKnown, Cost) = (
            sample.Inequalities,
            sample.Equalities,
            sample.Maximize,
            sample.BestKnown,
            sample.Cost
        );
        (IsFit, Warnings, EqualityTolerance) = (sample.Fit is not null, sample.Warnings, sample.EqualityTolerance);
        if (sample.Objectives is < 1 or > MaxObjectives)
        {
            throw new InputException(
                $"'{name}' has {sample.Objectives} objectives, but must have from 1 to {MaxObjectives}."
            );
        }

        Objectives =
        [
            .. Enumerable
                .Range(0, sample.Objectives)
                .Select(m => new Goal(sample.ObjectiveNames.ElementAtOrDefault(m) ?? $"f{m + 1}", sample.Maximizes(m))),
        ];
        if (Dimension is 0 or > MaxDimension)
        {
            throw new InputException($"'{name}' has {Dimension} variables, but must have from 1 to {MaxDimension}.");
        }

        List<string> faults =
        [
            .. Variables.Select(WhyUnusable).OfType<string>(),
            .. sample.StartingPoints.Select(WhyNoStart).OfType<string>(),
        ];
        if (faults.Count > 0)
        {
            throw new InputException([.. faults.Select(message => new InputFault(null, message))]);
        }
    }

    /// <summary>Its id, or the name in its file. Seeds derive from it.</summary>
    public string Name { get; init; }

    /// <summary>Makes an instance. Replace it to wrap the problem, as a journal or parallel workers do.</summary>
    public Func<Composer, Problem> Create { get; init; }

    public IReadOnlyList<Variable> Variables { get; }

    public int Inequalities { get; }

    public int Equalities { get; }

    public bool Maximize { get; }

    public double? BestKnown { get; }

    public double Cost { get; }

    public IReadOnlyList<Goal> Objectives { get; }

    public bool IsFit { get; }

    public double EqualityTolerance { get; }

    /// <summary>Where each run of an experiment has an instance of its own, the plan of that one.</summary>
    public Func<int, ProblemPlan>? OfRun { get; init; }

    public IReadOnlyList<InputFault> Warnings { get; }

    /// <summary>Null for a problem that comes from the caller's code and not from configuration.</summary>
    public ComponentBlueprint? Blueprint { get; init; }

    public int Dimension => Variables.Count;

    /// <summary>
    /// The resolved configuration as JSON, with files as their hashes, and the problem's own fingerprint.
    /// </summary>
    public string Definition
    {
        get
        {
            var json = Blueprint?.ToJson();
            if (_fingerprint is not null)
            {
                json = json as JsonObject ?? new JsonObject { ["use"] = json };
                json["fingerprint"] = _fingerprint;
            }

            return json?.ToJsonString(Json.Compact) ?? "null";
        }
    }

    public IEnumerable<Plugin> Plugins =>
        Blueprint?.Components().Select(component => component.Entry.Plugin).Distinct() ?? [];

    private static string? WhyUnusable(Variable variable) =>
        variable switch
        {
            { Lower: double.NaN or double.PositiveInfinity } or { Upper: double.NaN or double.NegativeInfinity } =>
                $"The bounds of '{variable.Name}' must be numbers.",
            { Lower: double.NegativeInfinity, Upper: double.PositiveInfinity, Start: null } =>
                $"The bounds of '{variable.Name}' must be finite numbers, unless it has one of them or a start to "
                    + "give it a scale.",
            { IsLogarithmic: true, Lower: <= 0 } =>
                $"'{variable.Name}' is on a log scale, so its lower bound must be above 0.",
            { Start: { } start } when !(double.IsFinite(start) && start >= variable.Lower && start <= variable.Upper) =>
                $"The start of '{variable.Name}' lies outside its bounds.",
            _ when variable.Lower > variable.Upper => $"The lower bound of '{variable.Name}' is above its upper bound.",
            _ when double.IsFinite(variable.Lower)
                    && double.IsFinite(variable.Upper)
                    && !double.IsFinite(variable.Upper - variable.Lower) =>
                $"The range of '{variable.Name}' is too wide to compute with.",
            { IsInteger: true } when Math.Ceiling(variable.Lower) > variable.Upper =>
                $"No whole number lies within the bounds of '{variable.Name}'.",
            _ => null,
        };

    private string? WhyNoStart(IReadOnlyList<double> point) =>
        point.Count != Dimension
            ? $"A starting point has {point.Count} values for {Dimension} variables."
            : Variables
                .Where((variable, j) => !(point[j] >= variable.Lower && point[j] <= variable.Upper))
                .Select(variable => $"A starting point lies outside the bounds of '{variable.Name}'.")
                .FirstOrDefault();
}
