namespace Swarm.Tuning.Racing;

/// <summary>How the runs are shared among the races (López-Ibáñez et al., Oper. Res. Perspect. 3, 2016).</summary>
/// <param name="Runs">Those of the whole tuning, B.</param>
/// <param name="Parameters">The number of tuned parameters, P.</param>
/// <param name="Block">The instances between two tests.</param>
internal sealed record RaceBudget(int Runs, int Parameters, int Block)
{
    private const int BlocksBeforeATest = 5;
    private const int MostEntrants = 1024;

    /// <summary>The races that are planned, I. More follow if runs are left.</summary>
    public int Races => 2 + int.Log2(Parameters);

    /// <summary>The most survivors that a race hands on, S.</summary>
    public int Elites => Races;

    public int FirstTest => BlocksBeforeATest * Block;

    public long FewestRuns => (long)(Elites + 1) * Races * (BlocksBeforeATest + Races + (Races > 5 ? 1 : 0)) * Block;

    /// <summary>The runs of a race, counted from 1.</summary>
    public int RunsOf(int race, int left) => left / Math.Max(1, Races - race + 1);

    /// <summary>How many configurations a race can afford, its elites included, after so many instances.</summary>
    public int Entrants(int race, int runs, int elites, int instances) =>
        (int)
            Math.Min(
                MostEntrants,
                (runs + ((long)elites * instances))
                    / Math.Max(FirstTest + (Math.Min(5, race) * Block), instances + Block)
            );
}
