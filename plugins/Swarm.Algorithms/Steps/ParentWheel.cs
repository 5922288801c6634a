namespace Swarm.Algorithms.Steps;

/// <summary>How likely each member is to be drawn as a parent.</summary>
internal enum ParentOdds
{
    Uniform,

    /// <summary>In proportion to exp(−f/mean f), where f includes any violation.</summary>
    Boltzmann,
}

/// <summary>Draws members of a group with replacement.</summary>
internal sealed class ParentWheel(ParentOdds odds, RunContext run)
{
    private double[] _cumulative = [];
    private bool _isWeighted;

    /// <summary>Fixes the odds from the members' positions as they are now.</summary>
    public void Weigh(Group group)
    {
        _isWeighted = false;
        if (odds == ParentOdds.Uniform)
        {
            return;
        }

        if (_cumulative.Length < group.Count)
        {
            _cumulative = new double[run.Population.Count];
        }

        var values = _cumulative.AsSpan(0, group.Count);
        var (sum, finite) = (0.0, 0);
        for (var place = 0; place < values.Length; place++)
        {
            var fitness = run.Population.Position.Fitness(group.Members[place]);
            values[place] = fitness.Tier + fitness.Score;
            (sum, finite) = double.IsFinite(values[place]) ? (sum + values[place], finite + 1) : (sum, finite);
        }

        var total = 0.0;
        foreach (ref var value in values)
        {
            value = total += double.IsFinite(value) ? ScalarMath.Exp(-value / (sum / finite)) : 0;
        }

        // The weights are undefined where the mean is 0 or every evaluation failed. Then all members are alike.
        _isWeighted = total > 0 && double.IsFinite(total);
    }

    public int Draw(Group group)
    {
        if (!_isWeighted)
        {
            return group.Members[run.Random.Index(group.Count)];
        }

        var cumulative = _cumulative.AsSpan(0, group.Count);
        var place = cumulative.BinarySearch(run.Random.Uniform() * cumulative[^1]);
        return group.Members[place < 0 ? ~place : place];
    }
}
