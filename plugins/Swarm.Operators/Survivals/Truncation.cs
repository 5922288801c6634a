using Swarm.Operators.Progress;

namespace Swarm.Operators.Survivals;

/// <summary>The option of every survival that keeps the best.</summary>
internal record TruncationOptions
{
    [Option(
        "The number that survive, rounded; by default as many as there were. More lets the population grow.",
        Min = 1,
        Max = 1_000_000
    )]
    public Schedule? Size { get; init; }
}

/// <summary>
/// Keeps the best of the offspring and of some of the best parents. Other parents only fill places that are left over.
/// A child wins a tie, which lets the population drift across a plateau.
/// </summary>
internal abstract class Truncation(TruncationOptions options, int elites, RunContext run) : Survival
{
    // With a child or two at a time, seeking the worst is cheaper than ranking all.
    private const int MostToSeek = 4;

    private readonly Group _parents = new(run.WithOneObjective());
    private readonly Group _rivals = new(run);

    public sealed override void Choose(Group parents, Group offspring, Group survivors)
    {
        var positions = run.Population.Position;
        var wanted = Math.Round(options.Size?.Next(run) ?? parents.Count, MidpointRounding.AwayFromZero);
        var size = wanted >= 1 ? (int)Math.Min(wanted, parents.Count + offspring.Count) : 1;
        var competing = Math.Clamp(Math.Max(elites, size - offspring.Count), 0, parents.Count);
        var best = competing == 0 || competing == parents.Count ? parents.Members : _parents.Rank(parents, positions);
        _rivals.Set(offspring.Members);
        foreach (var parent in best[..competing])
        {
            _rivals.Add(parent);
        }

        survivors.Set(BestOf(_rivals.Set(_rivals.Members), size, positions));
    }

    private static Span<int> BestOf(Span<int> members, int size, Points positions)
    {
        if (members.Length - size > MostToSeek)
        {
            positions.Sort(members);
            return members[..size];
        }

        for (; members.Length > size; members = members[..^1])
        {
            var place = members.IndexOf(positions.WorstOf(members));
            members[(place + 1)..].CopyTo(members[place..]);
        }

        return members;
    }
}

[Component(
    "plus",
    "The best of parents and offspring together, (μ + λ).",
    Source = "Beyer, Schwefel, Nat. Comput. 1(1), 2002"
)]
internal sealed class Plus(TruncationOptions options, RunContext run) : Truncation(options, int.MaxValue, run);

[Component(
    "comma",
    "The best of the offspring alone, (μ, λ). If they are too few, the best parents fill up.",
    Source = "Beyer, Schwefel, Nat. Comput. 1(1), 2002"
)]
internal sealed class Comma(TruncationOptions options, RunContext run) : Truncation(options, 0, run);

[Component(
    "elitist",
    "The best of the offspring and the few best parents. If they are too few, the next best parents fill up.",
    Source = "De Jong, PhD thesis, University of Michigan, 1975"
)]
internal sealed class Elitist(Elitist.Options options, RunContext run) : Truncation(options, options.Elites, run)
{
    internal sealed record Options : TruncationOptions
    {
        [Option("The number of parents that compete with the offspring.", Min = 0)]
        public int Elites { get; init; } = 1;
    }
}
