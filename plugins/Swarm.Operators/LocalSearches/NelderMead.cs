using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches;

[Component(
    "nelder-mead",
    "The downhill simplex, with coefficients that adapt to the dimension. Trials are clamped to the box, and a "
        + "simplex that gained is built anew when it has collapsed.",
    Source = "Nelder, Mead, Comput. J. 7(4), 1965; Gao, Han, Comput. Optim. Appl. 51, 2012"
)]
internal sealed class NelderMead : LocalSearch
{
    internal sealed record Options
    {
        [Option("The edges of the first simplex, as a share of each variable's range.", Min = 1e-12, Max = 0.5)]
        public double Step { get; init; } = 0.05;
    }

    private const int Reflected = 0;
    private const int Other = 1;

    private readonly RunContext _run;
    private readonly double _step;
    private readonly int[] _free;
    private readonly int[] _order;
    private readonly Points _vertices;
    private readonly Points _trials;
    private readonly Matrix _centroid;
    private readonly double _expansion;
    private readonly double _contraction;
    private readonly double _shrinkage;

    public NelderMead(Options options, RunContext run)
    {
        (_run, _step, _free) = (run, options.Step, FreeVariables.Continuous(run.Space));
        _order = new int[_free.Length + 1];
        (_vertices, _trials, _centroid) = (
            new Points(run, _order.Length),
            new Points(run, 2),
            new Matrix(1, run.Space.Dimension)
        );

        // At 2 these are the classic 2, ½ and ½. At 1 the shrinkage would be 0.
        var n = Math.Max(2, _free.Length);
        (_expansion, _contraction, _shrinkage) = (1 + (2.0 / n), 0.75 - (0.5 / n), 1 - (1.0 / n));
    }

    private int Best => _order[0];

    private int Worst => _order[^1];

    // Of all vertices but the worst.
    private Row Centroid => _centroid[0];

    public override void Improve(RunContext run, Points start)
    {
        run.Space.Clamp(start[0]);
        while (_free.Length > 0)
        {
            Build(start);
            while (!HasCollapsed() && !IsLevel())
            {
                // Summing the centroid afresh costs O(D²), as does the test for collapse, so both wait for D steps.
                for (var step = 0; step < _free.Length; step++)
                {
                    Step();
                }

                SumCentroid();
            }

            if (!(_vertices.Fitness(Best) < start.Fitness(0)))
            {
                return;
            }

            start.Copy(0, _vertices, Best);
        }
    }

    private void Build(Points start)
    {
        for (var i = 0; i < _order.Length; i++)
        {
            _order[i] = i;
            _vertices.Copy(i, start, 0);
        }

        for (var i = 0; i < _free.Length; i++)
        {
            var (j, space) = (_free[i], _run.Space);
            var (x, edge) = (start[0].Values[j], _step * space.Range.Values[j]);
            _vertices[i + 1].Values[j] = x + edge <= space.Upper.Values[j] ? x + edge : x - edge;
        }

        EvaluateAllButFirst();
    }

    private void Step()
    {
        var reflected = Try(Reflected, 1);
        if (reflected < _vertices.Fitness(Best))
        {
            Replace(Try(Other, _expansion) < reflected ? Other : Reflected);
        }
        else if (reflected < _vertices.Fitness(_order[^2]))
        {
            Replace(Reflected);
        }
        else if (
            reflected < _vertices.Fitness(Worst)
                ? Try(Other, _contraction) <= reflected
                : Try(Other, -_contraction) < _vertices.Fitness(Worst)
        )
        {
            Replace(Other);
        }
        else
        {
            Shrink();
        }
    }

    // centroid + coefficient·(centroid − worst).
    private Fitness Try(int trial, double coefficient)
    {
        Row x = _trials[trial],
            centroid = Centroid,
            worst = _vertices[Worst];
        for (var b = 0; b < x.Blocks; b++)
        {
            x[b] = Lanes.MultiplyAdd(coefficient, centroid[b] - worst[b], centroid[b]);
        }

        _run.Space.Clamp(x);
        _run.Evaluate(_trials, [trial]);
        return _trials.Fitness(trial);
    }

    private void Replace(int trial)
    {
        var (vertex, place) = (Worst, _order.Length - 1);
        _vertices.Copy(vertex, _trials, trial);
        for (
            var fitness = _vertices.Fitness(vertex);
            place > 0 && fitness < _vertices.Fitness(_order[place - 1]);
            place--
        )
        {
            _order[place] = _order[place - 1];
        }

        _order[place] = vertex;
        AddToCentroid(_vertices[vertex], _vertices[Worst]);
    }

    private void Shrink()
    {
        var best = _vertices[Best];
        foreach (var vertex in _order.AsSpan(1))
        {
            var x = _vertices[vertex];
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = Lanes.MultiplyAdd(_shrinkage, x[b] - best[b], best[b]);
            }
        }

        EvaluateAllButFirst();
    }

    private void EvaluateAllButFirst()
    {
        _run.Evaluate(_vertices, _order.AsSpan(1));
        _vertices.Sort(_order);
        SumCentroid();
    }

    // A sum of differences leaves a coordinate that all vertices share exactly as it is.
    private void SumCentroid()
    {
        Centroid.CopyFrom(_vertices[Best]);
        foreach (var vertex in _order.AsSpan(1..^1))
        {
            AddToCentroid(_vertices[vertex], _vertices[Best]);
        }
    }

    private void AddToCentroid(Row entering, Row leaving)
    {
        var centroid = Centroid;
        for (var b = 0; b < centroid.Blocks; b++)
        {
            centroid[b] = Lanes.MultiplyAdd(1.0 / _free.Length, entering[b] - leaving[b], centroid[b]);
        }
    }

    // Equal vertices may yet straddle a minimum, so a point between them has to agree.
    private bool IsLevel() =>
        _vertices.Fitness(Best) == _vertices.Fitness(Worst) && Try(Other, -_contraction) >= _vertices.Fitness(Best);

    // Shrinking stalls where its gain of 1/D is rounded away, hence the factor D.
    private bool HasCollapsed()
    {
        ReadOnlySpan<double> best = _vertices[Best].Values,
            range = _run.Space.Range.Values;
        foreach (var vertex in _order.AsSpan(1))
        {
            var x = _vertices[vertex].Values;
            foreach (var j in _free)
            {
                if (Math.Abs(x[j] - best[j]) > _order.Length * Dense.Epsilon * (Math.Abs(best[j]) + (0.01 * range[j])))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
