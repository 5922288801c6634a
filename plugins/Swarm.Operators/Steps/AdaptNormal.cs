using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches;
using Swarm.Operators.LocalSearches.Adaptation;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Steps;

[Component(
    "adapt-normal",
    "One generation of active CMA-ES whose samples are the group's members, so that resize sets λ. It begins at the "
        + "best member. Once it has converged it restarts, away from the best points so far.",
    Source = "Muzakka, Möller, Finsterbusch, arXiv:2604.27138"
)]
internal sealed class AdaptNormal(AdaptNormal.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The step size σ at each start, as a share of each variable's range.", Min = 1e-12, Max = 1)]
        public double Step { get; init; } = 0.15;

        [Option(
            "The most draws for a sample inside the box. The last is repaired as by redraw-overshoot.",
            Min = 1,
            Max = 1000
        )]
        public int Tries { get; init; } = 20;

        [Option(
            "It restarts when no coordinate's deviation is above this share of its range.",
            Min = 0,
            Default = "5e-9"
        )]
        public required Schedule Narrowest { get; init; }

        [Option(
            "A restart keeps this share of each range away from the best point at each earlier restart.",
            Min = 0,
            Max = 1
        )]
        public double Avoid { get; init; } = 0.1;
    }

    private readonly int[] _variables = FreeVariables.All(run.Space);
    private readonly Unexplored _unexplored = new(run.Space);
    private readonly Points _samples = new(run, 0);
    private readonly Group _ranking = new(run);
    private ActiveDistribution? _distribution;

    public override void Apply(Group group)
    {
        if (group.Count == 0)
        {
            return;
        }

        if (_distribution is null)
        {
            _distribution = new ActiveDistribution(Math.Max(1, _variables.Length));
            StartAt(run.Population.Position[run.Population.Position.BestOf(group.Members)].Values);
        }

        // Selection needs two samples.
        _samples.Resize(Math.Max(2, group.Count));
        _distribution.Expect(_samples.Count);
        _ranking.Set([]);
        for (var k = 0; k < _samples.Count; k++)
        {
            _ranking.Add(k);
            Draw(_distribution, k);
        }

        run.Evaluate(_samples);
        run.Refit(_samples, _ranking.Members);
        var ranking = _ranking.Rank(_ranking, _samples);
        for (var k = 0; k < group.Count; k++)
        {
            run.Population.MoveTo(group.Members[k], _samples, ranking[k]);
        }

        if (!_distribution.Update(ranking) || _distribution.WidestDeviation < options.Narrowest.Next(run))
        {
            Restart();
        }
    }

    private void Draw(ActiveDistribution distribution, int index)
    {
        var unit = distribution.Sample(index, run.Random).Values;
        for (var tries = 1; tries < options.Tries && LeavesUnitCube(unit); tries++)
        {
            unit = distribution.Sample(index, run.Random).Values;
        }

        var (space, isOutside) = (run.Space, LeavesUnitCube(unit));
        var point = _samples[index];
        point.CopyFrom(space.Lower);
        for (var j = 0; j < _variables.Length; j++)
        {
            point.Values[_variables[j]] += unit[j] * space.Range.Values[_variables[j]];
        }

        if (isOutside)
        {
            point.RedrawWithinOvershoot(run);
            ToUnitCube(point.Values, unit);
            distribution.Replace(index, unit);
        }

        space.Clamp(point);
    }

    private static bool LeavesUnitCube(ReadOnlySpan<double> unit)
    {
        foreach (var coordinate in unit)
        {
            if (coordinate is not (>= 0 and <= 1))
            {
                return true;
            }
        }

        return false;
    }

    private void Restart()
    {
        foreach (var j in _variables)
        {
            var (best, reach) = (run.Best[0].Values[j], options.Avoid * run.Space.Range.Values[j]);
            _unexplored.Exclude(j, best - reach, best + reach);
        }

        _unexplored.Draw(_samples[0].Values, run.Random);
        StartAt(_samples[0].Values);
    }

    private void StartAt(ReadOnlySpan<double> point)
    {
        ToUnitCube(point, _distribution!.Mean.Values);
        _distribution.Reset(options.Step);
    }

    private void ToUnitCube(ReadOnlySpan<double> point, Span<double> unit)
    {
        for (var j = 0; j < _variables.Length; j++)
        {
            var variable = _variables[j];
            unit[j] = (point[variable] - run.Space.Lower.Values[variable]) / run.Space.Range.Values[variable];
        }
    }
}
