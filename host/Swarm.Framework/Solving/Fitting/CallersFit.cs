using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Swarm.Framework;
using Swarm.Hosting.Runs;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Fitting;

/// <summary>
/// A fit whose model is the caller's code. Each worker has its own, since it keeps the last residuals.
/// </summary>
internal sealed class CallersFit(FitDefinition definition, CallersFit.Model model) : Problem
{
    /// <summary>Writes a prediction for each observation. The array is its own to keep.</summary>
    public delegate void Model(double[] point, Span<double> predicted);

    public override IReadOnlyList<Variable> Variables => definition.Variables;

    public override DataFit Fit { get; } =
        new Data(definition.Observed, model)
        {
            Sigma = definition.Sigma,
            Loss = definition.Loss,
            LossScale = definition.LossScale,
            Abscissa = definition.Abscissa,
        };

    public override double Cost => definition.Expensive ? ExpensiveCost : 0;

    /// <summary>A journal must not go on with other data.</summary>
    public override string Fingerprint
    {
        get
        {
            double[] all =
            [
                (double)definition.Loss,
                definition.LossScale,
                .. definition.Observed,
                .. definition.Sigma ?? [],
                .. definition.Abscissa ?? [],
            ];
            return $"{definition.Name} {Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(all.AsSpan())))}";
        }
    }

    /// <exception cref="InputException">The data or the variables make no sense.</exception>
    public static ProblemPlan Plan(FitDefinition definition, Model model)
    {
        if (FaultsOf(definition).Select(message => new InputFault(null, message)).ToList() is [_, ..] faults)
        {
            throw new InputException(faults);
        }

        CallersProblem.CheckNames(definition.Variables);
        var copy = definition with
        {
            Variables = [.. definition.Variables],
            Observed = definition.Observed.ToArray(),
            Sigma = definition.Sigma?.ToArray(),
            Abscissa = definition.Abscissa?.ToArray(),
        };
        return new ProblemPlan(copy.Name, new CallersFit(copy, model), _ => new CallersFit(copy, model));
    }

    public override void Evaluate(ProblemBatch batch)
    {
        for (var i = 0; i < batch.Count; i++)
        {
            batch.Cancellation.ThrowIfCancellationRequested();
            batch.Values[i] = Fit.Value(batch.Points[i].Values);
        }
    }

    private static IEnumerable<string> FaultsOf(FitDefinition fit)
    {
        string?[] faults =
        [
            fit.Observed.Count == 0 ? "There are no observations." : null,
            WhyUnusable(fit.Observed, "the observations", double.NegativeInfinity),
            WhyUnusable(fit.Abscissa, "x", double.NegativeInfinity),
            WhyUnusable(fit.Sigma, "sigma", 0),
            fit.LossScale is > 0 and < double.PositiveInfinity ? null : "The scale of the loss must be above 0.",
        ];
        return faults.OfType<string>();

        string? WhyUnusable(IReadOnlyList<double>? numbers, string name, double floor) =>
            numbers is null ? null
            : numbers.Count != fit.Observed.Count
                ? $"There are {fit.Observed.Count} observations but {numbers.Count} values of {name}."
            : numbers.TakeWhile(number => number > floor && number < double.PositiveInfinity).Count() is var i
            && i < numbers.Count
                ? FormattableString.Invariant(
                    $"Item {i} of {name} is {numbers[i]}, but must be finite{(floor == 0 ? " and above 0" : "")}."
                )
            : null;
    }

    private sealed class Data(IReadOnlyList<double> observed, Model model) : DataFit(observed)
    {
        public override void Predict(ReadOnlySpan<double> x, Span<double> predicted) => model([.. x], predicted);
    }
}
