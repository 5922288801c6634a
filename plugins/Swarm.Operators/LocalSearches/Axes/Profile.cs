using System.Runtime.InteropServices;
using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Axes;

/// <summary>
/// What is known of the objective along one axis, as heights above its lowest point, and where to try next.
/// </summary>
internal sealed class Profile(double lower, double upper, int patience)
{
    private const int MostSamples = 1000;

    // The share of the patience that an axis gets while it shows a single valley.
    private const double PatienceInOneValley = 0.15;

    // Every so many trials halve an interval, whatever the parabolas promise.
    private const int GlobalPeriod = 10;

    // The gain that halving looks for, as a share of the mean height.
    private const double SoughtShare = 1e-4;

    private readonly List<Sample> _samples = [];
    private int _inVain;
    private double _sought;

    private Span<Sample> Samples => CollectionsMarshal.AsSpan(_samples);

    public void Begin(double x)
    {
        _samples.Clear();
        _samples.Add(new Sample(x, 0));
        (_inVain, _sought) = (0, 0);
    }

    /// <summary>Notes a trial, with its height above the lowest point so far.</summary>
    public void Add(double x, double height)
    {
        var place = _samples.Count;
        while (place > 0 && _samples[place - 1].X > x)
        {
            place--;
        }

        _samples.Insert(place, new Sample(x, height));
        _inVain = height < -_sought ? 0 : _inVain + 1;
        foreach (ref var sample in height < 0 ? Samples : [])
        {
            sample = sample with { Height = sample.Height - height };
        }
    }

    /// <summary>The next coordinate to try, or null if there is none. The value says what rounding hides.</summary>
    public double? Next(double value)
    {
        var samples = Samples;
        if (samples[0].X > lower || samples[^1].X < upper)
        {
            return samples[0].X > lower ? lower : upper;
        }

        if (samples.Length >= MostSamples)
        {
            return null;
        }

        var (vertex, valleys) = BestVertex(leastGain: 4 * Dense.Epsilon * Math.Abs(value));
        var explores = _inVain < (valleys > 1 ? patience : PatienceInOneValley * patience);
        return explores && (vertex is null || samples.Length % GlobalPeriod == 0) ? EasiestMiddle() : vertex;
    }

    // Of the parabolas through each valley, the one that dips furthest below the lowest point.
    private (double? X, int Valleys) BestVertex(double leastGain)
    {
        var samples = Samples;
        var (best, depth) = ((double?)null, -leastGain);
        var valleys =
            (samples[0].Height < samples[1].Height ? 1 : 0) + (samples[^1].Height < samples[^2].Height ? 1 : 0);
        for (var i = 0; i < samples.Length; i++)
        {
            var isEnd = i == 0 || i == samples.Length - 1;
            var isValley =
                !isEnd && samples[i].Height < samples[i - 1].Height && samples[i].Height <= samples[i + 1].Height;
            valleys += isValley ? 1 : 0;
            if (
                (isValley || (isEnd && samples[i].Height == 0))
                && samples.Length > 2
                && VertexNear(i) is var vertex
                && vertex.Height < depth
            )
            {
                (best, depth) = (vertex.X, vertex.Height);
            }
        }

        return (best, valleys);
    }

    // As in Brent's method, the parabola goes through the three lowest points, if it has its vertex in the valley.
    private Sample VertexNear(int i)
    {
        var samples = Samples;
        var (left, right) = (samples[Math.Max(0, i - 1)], samples[Math.Min(samples.Length - 1, i + 1)]);
        var around = Math.Clamp(i - 1, 0, samples.Length - 3);
        var first =
            i >= 2 && samples[i - 2].Height < right.Height && samples[i - 2].Height > left.Height ? i - 2
            : i + 2 < samples.Length && samples[i + 2].Height < left.Height && samples[i + 2].Height > right.Height ? i
            : around;
        foreach (var start in (ReadOnlySpan<int>)[first, around])
        {
            var vertex = Vertex(samples[start], samples[start + 1], samples[start + 2]);
            if (vertex.X > left.X && vertex.X < right.X && Math.Abs(vertex.X - samples[i].X) > 1e-14 * (upper - lower))
            {
                return vertex;
            }
        }

        return samples[i];
    }

    private static Sample Vertex(Sample a, Sample b, Sample c)
    {
        var slope = (b.Height - a.Height) / (b.X - a.X);
        var bend = (((c.Height - b.Height) / (c.X - b.X)) - slope) / (c.X - a.X);
        var offset = bend > 0 ? (-0.5 * slope / bend) - (0.5 * (b.X - a.X)) : double.NaN;
        return new Sample(b.X + offset, b.Height - (bend * offset * offset));
    }

    // STEP: the interval in which the gentlest parabola through its ends would reach the sought gain.
    private double EasiestMiddle()
    {
        var samples = Samples;
        var mean = 0.0;
        for (var i = 1; i < samples.Length; i++)
        {
            var height = Math.Min(samples[i - 1].Height, samples[i].Height);
            mean += double.IsFinite(height) ? height * ((samples[i].X - samples[i - 1].X) / (upper - lower)) : 0;
        }

        _sought = Math.Max(SoughtShare * mean, 1e-300);
        var (easiest, least) = (1, double.PositiveInfinity);
        for (var i = 1; i < samples.Length; i++)
        {
            var (a, b) = (samples[i - 1], samples[i]);
            var difficulty = (Root(a, b) + Root(b, a)) / (b.X - a.X);
            (easiest, least) = difficulty < least ? (i, difficulty) : (easiest, least);
        }

        return samples[easiest - 1].X + ((samples[easiest].X - samples[easiest - 1].X) / 2);

        // A trial that failed counts as somewhat higher than the interval's other end.
        double Root(Sample end, Sample other) =>
            Math.Sqrt(_sought + (double.IsFinite(end.Height) ? end.Height : other.Height + mean));
    }

    private readonly record struct Sample(double X, double Height);
}
