using System.Runtime.CompilerServices;

namespace Swarm.Operators.Progress;

/// <summary>Whom each member of a run met in its latest duel: what the split writes and the guide reads.</summary>
internal sealed class Pairings
{
    private static readonly ConditionalWeakTable<Population, Pairings> OfPopulation = [];

    private readonly Column<(long Numbering, int Opponent)> _met;
    private long _numbering = 1;

    private Pairings(Population population)
    {
        _met = population.AddColumn<(long, int)>();
        population.Resized += () => _numbering++;
    }

    public static Pairings Of(RunContext run) =>
        OfPopulation.GetValue(run.Population, population => new Pairings(population));

    public void Pair(int first, int second) =>
        (_met[first], _met[second]) = ((_numbering, second), (_numbering, first));

    /// <summary>Null if the member has met no one since the members were last renumbered.</summary>
    public int? OpponentOf(int member) => _met[member].Numbering == _numbering ? _met[member].Opponent : null;
}
