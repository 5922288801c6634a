using Swarm.Operators.LocalSearches.Discrete;
using Swarm.Operators.LocalSearches.Discrete.Moves;

namespace Swarm.Operators.Variations.Discrete;

/// <summary>Makes one random move in each permutation.</summary>
internal abstract class PermutationMutation : Variation
{
    protected const string Textbook = "Eiben, Smith, Introduction to Evolutionary Computing, 2015, chapter 4";

    private readonly ChanceOptions _options;
    private readonly DiscreteVariables _variables;
    private readonly Reordering[] _moves;

    protected PermutationMutation(ChanceOptions options, RunContext run)
    {
        (_options, _variables) = (options, new DiscreteVariables(run));
        _moves = [.. _variables.Permutations.Select(keys => new Reordering(keys))];
    }

    /// <summary>Two different places among so many, the lower first.</summary>
    public static (int First, int Second) TwoPlaces(RandomSource random, int count)
    {
        var (one, other) = (random.Index(count), random.Index(count - 1));
        return other < one ? (other, one) : (one, other + 1);
    }

    public sealed override void Apply(Batch batch)
    {
        foreach (var move in _moves)
        {
            var chances = _options.Probability.For(batch);
            foreach (var member in batch.Members)
            {
                if (batch.Random.Uniform() < chances[member])
                {
                    var (first, second) = TwoPlaces(batch.Random, move.Keys.Length);
                    Choose(move, first, second, batch.Random);
                    _variables.SnapKeys(batch.Candidates[member], move.Keys);
                    move.Apply(batch.Candidates[member].Values);
                }
            }
        }
    }

    /// <summary>Sets up a move that changes two places, and none outside them.</summary>
    protected abstract void Choose(Reordering move, int first, int last, RandomSource random);
}

[Component("swap-mutation", "Two random items of each permutation change places.", Source = Textbook)]
internal sealed class SwapMutation(ChanceOptions options, RunContext run) : PermutationMutation(options, run)
{
    protected override void Choose(Reordering move, int first, int last, RandomSource random) => move.Swap(first, last);
}

[Component("inversion-mutation", "Reverses a random stretch of each permutation.", Source = Textbook)]
internal sealed class InversionMutation(ChanceOptions options, RunContext run) : PermutationMutation(options, run)
{
    protected override void Choose(Reordering move, int first, int last, RandomSource random) =>
        move.Reverse(first, last);
}

[Component("insertion-mutation", "Moves a random item of each permutation to another place.", Source = Textbook)]
internal sealed class InsertionMutation(ChanceOptions options, RunContext run) : PermutationMutation(options, run)
{
    protected override void Choose(Reordering move, int first, int last, RandomSource random)
    {
        var (from, to) = random.Uniform() < 0.5 ? (first, last) : (last, first);
        move.Insert(from, 1, to, backwards: false);
    }
}

[Component(
    "displacement-mutation",
    "Moves a random stretch of each permutation to another place. No single inversion undoes that.",
    Source = "Larrañaga, Kuijpers, Murga, Inza, Dizdarevic, Artif. Intell. Rev. 13, 1999"
)]
internal sealed class DisplacementMutation(ChanceOptions options, RunContext run) : PermutationMutation(options, run)
{
    protected override void Choose(Reordering move, int first, int last, RandomSource random)
    {
        var length = 1 + random.Index(last - first);
        move.Insert(first, length, last + 1 - length, backwards: false);
    }
}
