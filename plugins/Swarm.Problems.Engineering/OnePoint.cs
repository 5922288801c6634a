namespace Swarm.Problems.Engineering;

internal static class OnePoint
{
    /// <summary>A point in every lane, so that an explanation comes from the same code as the value.</summary>
    public static Row InLanes(ReadOnlySpan<double> x)
    {
        var row = new Matrix(1, x.Length * Lanes.Count)[0];
        for (var j = 0; j < x.Length; j++)
        {
            row[j] = x[j];
        }

        return row;
    }
}
