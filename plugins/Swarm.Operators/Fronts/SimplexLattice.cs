namespace Swarm.Operators.Fronts;

/// <summary>
/// Evenly spread weights that add up to 1: all whose entries are multiples of 1/H (Das, Dennis, SIAM J. Optim. 8(3),
/// 1998).
/// </summary>
internal static class SimplexLattice
{
    /// <summary>
    /// The finest lattice with at most so many points, and always its corners. Where it has no interior point, a second
    /// one of half the size fills the middle (Deb, Jain, IEEE Trans. Evol. Comput. 18(4), 2014).
    /// </summary>
    public static List<double[]> Of(int objectives, int most)
    {
        var divisions = Math.Max(1, Divisions(objectives, most));
        var points = Layer(objectives, divisions);
        if (divisions < objectives && Divisions(objectives, most - points.Count) is var inner and > 0)
        {
            var middle = 0.5 / objectives;
            points.AddRange(Layer(objectives, inner).Select(point => Array.ConvertAll(point, w => (w / 2) + middle)));
        }

        return points;
    }

    // There are C(H + M − 1, M − 1) points.
    private static int Divisions(int objectives, int most)
    {
        var divisions = 0;
        for (long count = objectives; count <= most; count = count * (divisions + objectives) / (divisions + 1))
        {
            divisions++;
        }

        return divisions;
    }

    private static List<double[]> Layer(int objectives, int divisions)
    {
        var (points, point) = (new List<double[]>(), new double[objectives]);
        Share(0, divisions);
        return points;

        void Share(int objective, int left)
        {
            if (objective == objectives - 1)
            {
                point[objective] = (double)left / divisions;
                points.Add([.. point]);
                return;
            }

            for (var parts = 0; parts <= left; parts++)
            {
                point[objective] = (double)parts / divisions;
                Share(objective + 1, left - parts);
            }
        }
    }
}
