using System.Diagnostics.CodeAnalysis;
using Swarm.Solving.Fitting;

namespace Swarm.Framework;

public sealed partial class Optimizer
{
    private const string DistinctOverloads = "The overloads differ in their first parameter.";

    /// <summary>
    /// Fits a curve y = model(p, x) by least squares, without bounds. The solution's variables are p1, p2, …, and it
    /// has their <see cref="Solution.StandardErrors"/>.
    /// </summary>
    /// <param name="model">Takes the parameters and one x.</param>
    /// <param name="x">Where each observation was made.</param>
    /// <param name="y">The observations.</param>
    /// <param name="start">A likely value of each parameter, which also gives its scale.</param>
    /// <param name="options">How to search.</param>
    /// <param name="cancellation">Ends the search.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = DistinctOverloads)]
    public Solution Fit(
        Func<double[], double, double> model,
        IReadOnlyList<double> x,
        IReadOnlyList<double> y,
        IReadOnlyList<double> start,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        double[] places = [.. x];
        var fit = new FitDefinition([.. start.Select((value, j) => Variable.Unbounded($"p{j + 1}", value))], y)
        {
            Abscissa = places,
        };
        return Run(CallersFit.Plan(fit, Predict), options, cancellation);

        void Predict(double[] point, Span<double> predicted)
        {
            for (var i = 0; i < predicted.Length; i++)
            {
                predicted[i] = model(point, places[i]);
            }
        }
    }

    /// <summary>Fits any model, with names, bounds, uncertainties or a robust loss.</summary>
    /// <param name="fit">All but the model.</param>
    /// <param name="predict">Gives a prediction for each observation from a point. The array is its own to
    /// keep.</param>
    /// <param name="options">How to search.</param>
    /// <param name="cancellation">Ends the search.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = DistinctOverloads)]
    public Solution Fit(
        FitDefinition fit,
        Func<double[], IEnumerable<double>> predict,
        SolveOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(predict);
        return Run(CallersFit.Plan(fit, Predict), options, cancellation);

        void Predict(double[] point, Span<double> predicted)
        {
            var given = predict(point);
            var values = given as double[] ?? [.. given];
            if (values.Length != predicted.Length)
            {
                throw new InputException(
                    $"The model gave {values.Length} predictions for {predicted.Length} observations."
                );
            }

            values.CopyTo(predicted);
        }
    }
}
