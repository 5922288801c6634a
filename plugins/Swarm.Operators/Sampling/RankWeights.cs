namespace Swarm.Operators.Sampling;

internal static class RankWeights
{
    /// <summary>One of the first ranks k = 0, 1, … of a ranking of N, with weight N − k.</summary>
    public static int LinearRank(this RandomSource random, int first, int count)
    {
        while (true)
        {
            var rank = random.Index(first);
            if (random.Index(count) >= rank)
            {
                return rank;
            }
        }
    }
}
