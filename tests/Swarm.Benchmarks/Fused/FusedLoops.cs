using static Swarm.Sdk.Lanes;

namespace Swarm.Benchmarks.Fused;

/// <summary>
/// The recipes <c>pso</c> and <c>de</c> at their defaults, each as one vector loop with no components, gate, trace or
/// constraints. They use the recipes' problems and random numbers, so the difference in time is the price of composing.
/// </summary>
internal sealed class FusedLoops
{
    private readonly Problem _problem;
    private readonly RandomSource _random;
    private readonly ProblemBatch _batch;
    private readonly Matrix _bounds;
    private readonly Matrix _kept;
    private readonly double[] _keptValues;

    /// <summary>Draws and evaluates the first members.</summary>
    public FusedLoops(Problem problem, int size, ulong seed)
    {
        var dimension = problem.Variables.Count;
        (_problem, _random, _batch) = (problem, new RandomSource(seed), new ProblemBatch(problem));
        (_bounds, _kept) = (new Matrix(2, dimension), new Matrix(size, dimension));
        _batch.Reset(size);
        foreach (var (j, variable) in problem.Variables.Index())
        {
            (_bounds[0].Values[j], _bounds[1].Values[j]) = (variable.Lower, variable.Upper);
            for (var i = 0; i < size; i++)
            {
                _kept[i].Values[j] = _batch.Points[i].Values[j] = _random.Uniform(variable.Lower, variable.Upper);
            }
        }

        problem.Evaluate(_batch);
        _keptValues = [.. _batch.Values];
    }

    /// <summary>Returns the least value found.</summary>
    public double Swarm(int generations)
    {
        var velocities = new Matrix(_kept.Rows, _kept.Columns);
        for (var t = 0; t < generations; t++)
        {
            Fly(velocities, _keptValues.AsSpan().IndexOf(_keptValues.Min()));
            EvaluateAndKeep();
        }

        return _keptValues.Min();
    }

    /// <summary>Returns the least value found.</summary>
    public double Evolve(int generations)
    {
        for (var t = 0; t < generations; t++)
        {
            Breed();
            EvaluateAndKeep();
        }

        return _keptValues.Min();
    }

    private void Fly(Matrix velocities, int best)
    {
        Row lower = _bounds[0], upper = _bounds[1], g = _kept[best];
        Lanes inertia = 0.7298, pull = 1.49618, limit = 0.5;
        for (var i = 0; i < _kept.Rows; i++)
        {
            Row x = _batch.Points[i], v = velocities[i], p = _kept[i];
            Row r1 = _random.Uniforms(x.Length), r2 = _random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                var most = limit * (upper[b] - lower[b]);
                var step = MultiplyAdd(pull, MultiplyAdd(r1[b], p[b] - x[b], r2[b] * (g[b] - x[b])), inertia * v[b]);
                v[b] = step = Clamp(step, -most, most);
                x[b] = Clamp(x[b] + step, lower[b], upper[b]);
            }
        }
    }

    private void Breed()
    {
        Row lower = _bounds[0], upper = _bounds[1];
        Lanes scale = 0.5, rate = 0.9, half = 0.5;
        for (var i = 0; i < _kept.Rows; i++)
        {
            var first = Other(i, i, i);
            var second = Other(i, first, first);
            Row start = _kept[first], to = _kept[second], from = _kept[Other(i, first, second)];
            Row x = _kept[i], trial = _batch.Points[i], u = _random.Uniforms(x.Length);
            u.Values[_random.Index(x.Length)] = 0;
            for (var b = 0; b < x.Blocks; b++)
            {
                var crossed = Select(u[b] < rate, MultiplyAdd(scale, to[b] - from[b], start[b]), x[b]);
                var inside = Clamp(crossed, lower[b], upper[b]);
                trial[b] = Select(Equal(inside, crossed), crossed, half * (inside + x[b]));
            }
        }
    }

    private int Other(int a, int b, int c)
    {
        while (true)
        {
            var other = _random.Index(_kept.Rows);
            if (other != a && other != b && other != c)
            {
                return other;
            }
        }
    }

    private void EvaluateAndKeep()
    {
        _problem.Evaluate(_batch);
        var values = _batch.Values;
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] <= _keptValues[i])
            {
                _keptValues[i] = values[i];
                _kept[i].CopyFrom(_batch.Points[i]);
            }
        }
    }
}
