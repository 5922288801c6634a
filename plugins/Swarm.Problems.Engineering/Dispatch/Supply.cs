using System.Globalization;
using static System.FormattableString;

namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>Which totals a set of units can generate.</summary>
internal static class Supply
{
    // With many zones the question is as hard as subset sum. Beyond this much work, it is left to the search.
    private const int MostSums = 1_000_000;

    /// <summary>The outputs that a unit may have, rising. Its zones must be sorted.</summary>
    public static IEnumerable<Limits> Ranges(GeneratingUnit unit)
    {
        var from = unit.Reach.Lower;
        foreach (var zone in unit.Zones.Where(zone => zone.Lower < unit.Reach.Upper))
        {
            if (zone.Lower >= from)
            {
                yield return new Limits(from, zone.Lower);
            }

            from = Math.Max(from, zone.Upper);
        }

        if (from <= unit.Reach.Upper)
        {
            yield return new Limits(from, unit.Reach.Upper);
        }
    }

    /// <summary>Why no dispatch meets the demand, or null if there is no evident reason.</summary>
    public static string? WhyUnmeetable(GeneratingUnit[] units, double demand)
    {
        var slack = 1e-12 * demand;
        var (least, most) = (units.Sum(unit => unit.Reach.Lower), units.Sum(unit => unit.Reach.Upper));
        if (demand > most + slack)
        {
            return Invariant(
                $"they give at most {most:G10} MW{Cause(unit => unit.Reach.Upper < unit.Capacity.Upper, "pmax")}"
            );
        }

        if (demand < least - slack)
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"all of them run, and give at least {least:G10} "
                    + $"MW{Cause(unit => unit.Reach.Lower > unit.Capacity.Lower, "pmin")}"
            );
        }

        if (
            Totals(units) is not { } totals
            || totals.Any(total => demand >= total.Lower - slack && demand <= total.Upper + slack)
        )
        {
            return null;
        }

        var nearest = totals
            .SelectMany(total => (double[])[total.Lower, total.Upper])
            .MinBy(end => Math.Abs(end - demand));
        return Invariant($"outside their prohibited zones, the nearest that they can give is {nearest:G10} MW");

        string Cause(Func<GeneratingUnit, bool> isRamped, string column) =>
            units.Any(isRamped) ? " within their ramp limits" : $", the sum of '{column}'";
    }

    private static List<Limits>? Totals(GeneratingUnit[] units)
    {
        List<Limits> totals = [new(0, 0)];
        long sums = 0;
        foreach (var ranges in units.Select(unit => Ranges(unit).ToList()))
        {
            if ((sums += (long)totals.Count * ranges.Count) > MostSums)
            {
                return null;
            }

            totals = Merge(
                totals.SelectMany(total =>
                    ranges.Select(range => new Limits(total.Lower + range.Lower, total.Upper + range.Upper))
                )
            );
        }

        return totals;
    }

    private static List<Limits> Merge(IEnumerable<Limits> ranges)
    {
        List<Limits> merged = [];
        foreach (var range in ranges.OrderBy(range => range.Lower))
        {
            if (merged.Count > 0 && range.Lower <= merged[^1].Upper)
            {
                merged[^1] = merged[^1] with { Upper = Math.Max(merged[^1].Upper, range.Upper) };
            }
            else
            {
                merged.Add(range);
            }
        }

        return merged;
    }
}
