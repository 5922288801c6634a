using System.Globalization;
using Swarm.Solving.Searching;

namespace Swarm.Solving.Fitting;

/// <summary>Words what speaks against trusting a fit's variables or their standard errors.</summary>
internal static class FitWarnings
{
    private const int MostNamed = 10;
    private const double ActiveSlack = 1e-8;
    private const string OffsetAdvice =
        "If a column lies far from 0, as timestamps do, subtract an offset from it in the model.";

    public static IEnumerable<string> Of(Uncertainty found, Answer answer)
    {
        var variables = answer.Problem.Variables;
        if (found.Idle.Length > 0)
        {
            yield return $"The data say nothing of {Names(found.Idle)}: near the answer, the model does not change "
                + $"with {(found.Idle.Length > 1 ? "them" : "it")}. Check the model, or try another start.";
        }

        if (found.Redundant.Length > 0)
        {
            yield return $"The data cannot tell {Names(found.Redundant)} apart: other values fit equally well. Fix "
                + $"one of them, or simplify the model. {OffsetAdvice}";
        }

        if (found.Entangled.Length > 0)
        {
            yield return $"The data can hardly tell {Names(found.Entangled)} apart: one makes up for another, and "
                + $"their standard errors exceed their values.";
        }

        if (found.IllConditioned.Length > 0)
        {
            yield return $"The fit is ill-conditioned in {Names(found.IllConditioned)}: large terms nearly cancel, so "
                + $"rounding may have kept it from the optimum. {OffsetAdvice}";
        }

        int[] atBounds =
        [
            .. Enumerable
                .Range(0, variables.Count)
                .Where(j => answer.Variables[j].Bound is not null && !double.IsNaN(found.StandardErrors[j])),
        ];
        if (atBounds.Length > 0)
        {
            yield return $"The fit ends at a bound of {Names(atBounds)}, which the standard errors take no account of.";
        }

        if (answer.Constraints.Any(item => item.IsEquality || item.Slack <= ActiveSlack))
        {
            yield return "The fit ends on a constraint, which the standard errors take no account of.";
        }

        if (found.Freedom < 1)
        {
            yield return "There are no more observations than variables, so the residuals cannot show whether the "
                + "model is right.";
        }

        if (found.Misfit is { } ratio)
        {
            // Under a robust loss the standard errors come from the residuals already.
            var times = ratio.ToString("G3", CultureInfo.InvariantCulture);
            yield return $"The residuals are {times} times as large as 'sigma' says, so that or the model is wrong. "
                + (
                    found.IsOfSquares
                        ? $"If 'sigma' gives only relative weights, multiply the standard errors by {times}."
                        : "Outliers do not count in this. 'sigma' also sets where the robust loss takes hold."
                );
        }

        if (found.HasTooManyVariables)
        {
            yield return $"Standard errors are given for at most {Uncertainty.MostVariables} variables.";
        }

        string Names(int[] places)
        {
            var names = places.Take(MostNamed).Select(j => Spelling.Quote(variables[j].Name)).ToList();
            return places.Length > MostNamed ? $"{string.Join(", ", names)} and {places.Length - MostNamed} more"
                : names.Count > 1 ? $"{string.Join(", ", names[..^1])} and {names[^1]}"
                : names[0];
        }
    }
}
