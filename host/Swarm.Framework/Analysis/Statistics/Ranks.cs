namespace Swarm.Analysis.Statistics;

/// <summary>The ranks of some values, from 1 for the lowest. Equal values share the mean of their places.</summary>
/// <param name="Values">The ranks, in the order of the values.</param>
/// <param name="Ties">Σ (t³ − t) over the groups of t equal values, by which tests correct their variance.</param>
internal sealed record Ranks(double[] Values, double Ties)
{
    public static Ranks Of<T>(IEnumerable<T> values)
        where T : IComparable<T>
    {
        T[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        var (ranks, ties) = (new double[sorted.Length], 0.0);
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            while (end < sorted.Length && sorted[end].CompareTo(sorted[first]) == 0)
            {
                end++;
            }

            for (var k = first; k < end; k++)
            {
                ranks[order[k]] = (first + 1 + end) / 2.0;
            }

            ties += Math.Pow(end - first, 3) - (end - first);
        }

        return new(ranks, ties);
    }
}
