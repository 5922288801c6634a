namespace Swarm.Operators.LocalSearches.Adaptation.Judges;

/// <summary>
/// Evaluates the samples that a quadratic model ranks best, ever more of them, until the model's ranks agree with the
/// latest true ones. The model then ranks the whole generation, and its minimum joins the next (lq-CMA-ES).
/// </summary>
internal sealed class SurrogateJudge(RunContext run, Generation generation, SearchDistribution distribution)
    : Judge(run, generation)
{
    private const double LeastAgreement = 0.85;

    private readonly RunContext _run = run;
    private readonly Generation _generation = generation;
    private readonly Surrogate _model = new(distribution);

    public override void Reset() => _model.Reset(_generation.Count);

    public override bool Suggest(Row sample) => _model.Minimise(sample);

    public override int Rank(bool refits)
    {
        var points = _generation.Points;
        var size = _generation.Count;
        var wanted = _model.CanFit ? 1 + (size / 50) : size;
        var done = 0;

        // The distribution has moved, and the model's coordinates with it.
        _model.Fit();
        while (true)
        {
            var batch = MostPromising(done, Math.Min(wanted, size) - done);
            _run.Evaluate(points, batch);
            foreach (var sample in batch)
            {
                _model.Add(_generation.Samples[sample], points.Value(sample));
            }

            done += batch.Length;
            _model.Fit();
            if (
                done == size
                || _model.Agreement((int)Math.Max(15, Math.Min(1.2 * done, 0.75 * size))) >= LeastAgreement
            )
            {
                break;
            }

            wanted += (wanted + 1) / 2;
        }

        var best = points.BestOf(_generation.Ranking[..done]);
        Score(done, points.Value(best));
        _generation.Sort();
        return best;
    }

    // The ranking lists the evaluated samples first. This orders the others by the model, and gives the first few.
    private Span<int> MostPromising(int done, int count)
    {
        var ranking = _generation.Ranking;
        for (var k = 0; k < ranking.Length; k++)
        {
            var expected = k >= done && _model.CanFit ? _model.ValueAt(_generation.Samples[ranking[k]]) : 0;
            _generation.Fitness[ranking[k]] = new Fitness(k < done ? 0 : 1, expected);
        }

        _generation.Sort();
        return ranking.Slice(done, count);
    }

    // True values if all are known. Else the model's, shifted to the lowest true one; but a failure stays one.
    private void Score(int done, double least)
    {
        var (points, size) = (_generation.Points, _generation.Count);
        var fitness = _generation.Fitness;
        var lowest = double.PositiveInfinity;
        for (var k = 0; k < size; k++)
        {
            var sample = _generation.Ranking[k];
            var isTrue = done == size || (k < done && !double.IsFinite(points.Value(sample)));
            fitness[sample] = isTrue
                ? points.Fitness(sample)
                : new Fitness(0, _model.ValueAt(_generation.Samples[sample]));
            lowest = Math.Min(lowest, fitness[sample].Score);
        }

        for (var i = 0; done < size && double.IsFinite(least) && i < size; i++)
        {
            fitness[i] = fitness[i] with { Score = fitness[i].Score - lowest + least };
        }
    }
}
