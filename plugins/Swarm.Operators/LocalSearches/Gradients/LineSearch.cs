using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>What a line search lowers.</summary>
internal interface IMerit
{
    /// <summary>Tries a step of some length. Returns its merit, or +∞ if it has none.</summary>
    double Try(double length);

    /// <summary>
    /// Tries the latest step again, bent back onto the constraints that curved away from it. +∞ if none did.
    /// </summary>
    double TryCorrected(double length) => double.PositiveInfinity;
}

/// <summary>One search along a direction, by Armijo's rule with quadratic interpolation.</summary>
/// <param name="Start">The merit at length 0.</param>
/// <param name="Slope">Its derivative there.</param>
/// <param name="Shortest">The length at which the search gives up.</param>
internal readonly record struct LineSearch(double Start, double Slope, double Shortest)
{
    private const double SufficientShare = 1e-4;
    private const int MostRefinements = 8;

    public double Longest { get; init; } = 1;

    /// <summary>The length that it tries first.</summary>
    public double First { get; init; } = 1;

    /// <summary>A length at which the path bends. Backtracking tries it before any shorter one.</summary>
    public double Bend { get; init; }

    /// <summary>
    /// Whether to go on towards the minimum along the line. That pays, since a gradient costs D times more than a
    /// trial.
    /// </summary>
    public bool Refines { get; init; }

    /// <summary>
    /// Moves the iterate and returns the length of its step, or returns 0 if no step lowers the merit.
    /// </summary>
    public double Run(IMerit merit, Iterate iterate)
    {
        var (length, longest) = (Math.Min(First, Longest), Longest);
        while (length >= Shortest && -Slope * length > 0.5 * Dense.Epsilon * Math.Abs(Start) && double.IsFinite(Slope))
        {
            var value = merit.Try(length);
            if (double.IsFinite(value) && !Suffices(length, value))
            {
                value = Math.Min(value, merit.TryCorrected(length));
            }

            if (Suffices(length, value))
            {
                iterate.Keep();
                length = Refines ? Refine(merit, iterate, length, value, longest) : length;
                iterate.Move();
                return length;
            }

            longest = 0.75 * length;
            var shorter = double.IsFinite(value)
                ? Math.Clamp(Vertex(length, value), 0.1 * length, 0.5 * length)
                : 0.3 * length;
            length = shorter < Bend && Bend < length ? Bend : shorter;
        }

        return 0;
    }

    private bool Suffices(double length, double value) =>
        value < Start && value <= Start + (SufficientShare * length * Slope);

    // The minimum of the parabola with the merit's value and slope at 0, and this value at this length.
    private double Vertex(double length, double value) =>
        value - Start - (length * Slope) is var bulge and > 0
            ? -0.5 * length * (Slope * length / bulge)
            : double.PositiveInfinity;

    private double Refine(IMerit merit, Iterate iterate, double length, double value, double longest)
    {
        for (var round = 0; round < MostRefinements; round++)
        {
            var next = Math.Min(Vertex(length, value), Math.Min(10 * length, longest));
            var nextValue = Math.Abs(next - length) > 0.1 * length ? merit.Try(next) : value;
            if (!(nextValue < value))
            {
                break;
            }

            iterate.Keep();
            (length, value) = (next, nextValue);
        }

        return length;
    }
}
