namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The answer under noise. The best draw is only the luckiest, so a point takes the place of the answer so far only
/// by doing better in fresh evaluations of both.
/// </summary>
internal sealed class Incumbent(RunContext run)
{
    private const int PairsInRound = 4;

    private readonly Points _pairs = new(run, 2 * PairsInRound);
    private readonly Matrix _point = new(1, run.Space.Dimension);
    private bool _isChosen;

    // Until a descent has ended, the point to beat is the one that an outer run handed in, if any.
    private bool Exists => _isChosen || run.Inherited.Count > 0;

    private Row Point => _isChosen ? _point[0] : run.Inherited[0];

    /// <summary>The most evaluations that a challenge takes.</summary>
    public int Cost => !Exists ? 0 : _pairs.Count * (int)Math.Clamp(run.Budget / 500, 1, 25);

    /// <summary>Names a point during the first descent, in case the run is interrupted.</summary>
    public void Suggest(Row point)
    {
        if (!_isChosen)
        {
            run.Recommend(point);
        }
    }

    public void Challenge(Row point)
    {
        _point[0].CopyFrom(!Exists || Wins(point) ? point : Point);
        _isChosen = true;
        run.Recommend(Point);
    }

    // A sign test, which asks nothing of the noise. It ends early once one side leads by two standard deviations.
    private bool Wins(Row point)
    {
        var (lead, pairs) = (0, 0);
        while (2 * pairs < Cost && run.Remaining > _pairs.Count && (pairs == 0 || lead * lead < 4 * pairs))
        {
            for (var k = 0; k < PairsInRound; k++)
            {
                _pairs[k].CopyFrom(Point);
                _pairs[PairsInRound + k].CopyFrom(point);
            }

            run.Evaluate(_pairs);
            for (var k = 0; k < PairsInRound; k++, pairs++)
            {
                lead += _pairs.Fitness(k).CompareTo(_pairs.Fitness(PairsInRound + k));
            }
        }

        return lead > 0;
    }
}
