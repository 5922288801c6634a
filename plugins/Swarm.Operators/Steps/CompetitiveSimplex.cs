using Swarm.Operators.Algebra;

namespace Swarm.Operators.Steps;

[Component(
    "competitive-simplex",
    "One Nelder-Mead step on a simplex of the group's best point and D others, drawn with a lean toward the good ones.",
    Source = "Chu, Gao, Sorooshian, Inf. Sci. 181, 2011"
)]
internal sealed class CompetitiveSimplex(ComplexOptions options, RunContext run) : Step
{
    private const int Reflected = 0;
    private const int Other = 1;

    private readonly Group _ranked = new(run);
    private readonly Group _simplex = new(run);
    private readonly Column<bool> _chosen = run.Population.AddColumn<bool>();
    private readonly Matrix _centroid = new(1, run.Space.Dimension);
    private readonly Points _trials = new(run, 2);

    public override void Apply(Group group)
    {
        if (group.Count < 2)
        {
            return;
        }

        var points = options.Of;
        var simplex = DrawSimplex(_ranked.Rank(group, points));
        var worst = simplex[^1];
        _centroid[0].SetToMean(points, simplex[..^1]);
        var reflected = Try(Reflected, points[worst], -1);
        var kept = Reflected;
        if (reflected < points.Fitness(simplex[^2]))
        {
            kept =
                reflected < points.Fitness(simplex[0]) && Try(Other, _trials[Reflected], 2) < reflected
                    ? Other
                    : Reflected;
        }
        else if (reflected < points.Fitness(worst))
        {
            kept = Try(Other, _trials[Reflected], 0.5) < reflected ? Other : Reflected;
        }
        else if (Try(Reflected, points[worst], 0.5) > points.Fitness(worst))
        {
            DrawAroundCentroid(simplex);
        }

        run.Population.Replace(points, worst, _trials, kept);
    }

    /// <summary>The best member and D others, best first. Rank i of m, from 1, has weight m + 1 − i.</summary>
    private ReadOnlySpan<int> DrawSimplex(ReadOnlySpan<int> ranked)
    {
        var m = ranked.Length;
        _chosen[ranked[0]] = true;
        for (var missing = Math.Min(m - 1, run.Space.Dimension); missing > 0;)
        {
            var rank = (int)(
                m + 0.5 - Math.Sqrt(((m + 0.5) * (m + 0.5)) - ((double)m * (m + 1) * run.Random.Uniform()))
            );
            ref var chosen = ref _chosen[ranked[Math.Min(rank, m - 1)]];
            missing -= chosen ? 0 : 1;
            chosen = true;
        }

        _simplex.Set([]);
        foreach (var member in ranked)
        {
            if (_chosen[member])
            {
                _simplex.Add(member);
                _chosen[member] = false;
            }
        }

        return _simplex.Members;
    }

    /// <summary>Evaluates c + factor·(point − c).</summary>
    private Fitness Try(int trial, Row point, double factor)
    {
        Row u = _trials[trial],
            c = _centroid[0];
        for (var b = 0; b < u.Blocks; b++)
        {
            u[b] = c[b] + (factor * (point[b] - c[b]));
        }

        return Evaluate(trial);
    }

    /// <summary>uⱼ = Norm(cⱼ, √(2(sⱼ + mean s))), with s the simplex's variances.</summary>
    private void DrawAroundCentroid(ReadOnlySpan<int> simplex)
    {
        Row u = _trials[Reflected],
            mean = _trials[Other],
            z = run.Random.Normals(u.Length);
        mean.SetToMean(options.Of, simplex);
        for (var b = 0; b < u.Blocks; b++)
        {
            Lanes squares = 0;
            foreach (var member in simplex)
            {
                var gap = options.Of[member][b] - mean[b];
                squares += gap * gap;
            }

            u[b] = squares / (simplex.Length - 1);
        }

        var meanVariance = 0.0;
        foreach (var variance in u.Values)
        {
            meanVariance += variance / u.Length;
        }

        for (var b = 0; b < u.Blocks; b++)
        {
            u[b] = _centroid[0][b] + (z[b] * Lanes.Sqrt(2 * (u[b] + meanVariance)));
        }

        Evaluate(Reflected);
    }

    private Fitness Evaluate(int trial)
    {
        _trials[trial].Reflect(run.Space);
        run.Evaluate(_trials, [trial]);
        return _trials.Fitness(trial);
    }
}
