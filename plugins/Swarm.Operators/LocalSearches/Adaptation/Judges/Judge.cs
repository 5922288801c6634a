namespace Swarm.Operators.LocalSearches.Adaptation.Judges;

/// <summary>Ranks a generation of CMA-ES. This one evaluates every sample once.</summary>
internal class Judge(RunContext run, Generation generation)
{
    /// <summary>Forgets the previous descent.</summary>
    public virtual void Reset() { }

    /// <summary>Sets the generation's fitness and ranking. Returns the best sample that it has evaluated.</summary>
    /// <param name="refits">Whether the run's constraint handler adapts to these samples.</param>
    public virtual int Rank(bool refits)
    {
        var points = generation.Points;
        run.Evaluate(points);
        if (refits)
        {
            run.Refit(points, generation.Ranking);
        }

        points.Sort(generation.Ranking);
        for (var i = 0; i < points.Count; i++)
        {
            generation.Fitness[i] = points.Fitness(i);
        }

        return generation.Ranking[0];
    }

    /// <summary>Acts on the distribution after its update.</summary>
    public virtual void Adjust() { }

    /// <summary>Writes a point that the next generation should include, if it knows one.</summary>
    public virtual bool Suggest(Row sample) => false;
}
