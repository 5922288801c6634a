using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// The members that move together, with one candidate each. Everything here is indexed by member number.
/// A variation changes <see cref="Candidates"/>; <see cref="Trials"/> begins, evaluates and settles the batch.
/// </summary>
public sealed class Batch
{
    private const int MostDonors = 16;

    private readonly Trials _trials;
    private readonly Group _members;
    private readonly int[] _donors = new int[MostDonors];
    private int _donorCount;
    private int _drawingFor = -1;

    internal Batch(Trials trials, RunContext run, Points candidates)
    {
        _trials = trials;
        _members = new Group(run);
        (Run, Population, Random, Candidates) = (run, run.Population, run.Random, candidates);
        (Group, Parents, Incumbents) = (Population.All, Population.Position, Population.Position);
    }

    /// <summary>The run.</summary>
    public RunContext Run { get; }

    /// <summary>The run's population.</summary>
    public Population Population { get; }

    /// <summary>The run's random numbers.</summary>
    public RandomSource Random { get; }

    /// <summary>The members that move now.</summary>
    public ReadOnlySpan<int> Members => _members.Members;

    /// <summary>The members among which guides look. It includes those that move.</summary>
    public Group Group { get; private set; }

    /// <summary>The layer from which the candidates start.</summary>
    public Points Parents { get; private set; }

    /// <summary>The layer with which the candidates compete, and into which they go.</summary>
    public Points Incumbents { get; private set; }

    /// <summary>The candidates. Each begins as a copy of its parent.</summary>
    public Points Candidates { get; }

    internal long Serial { get; private set; }

    internal int? Number { get; private set; }

    /// <summary>What became of a member's candidate.</summary>
    public Outcomes Outcome(int member) => _trials.Outcome(member);

    /// <summary>How far a judged candidate's fitness lies from its incumbent's.</summary>
    public double Gain(int member) => Fitness.Distance(Candidates.Fitness(member), Incumbents.Fitness(member));

    /// <summary>Has a learner told the outcome of this batch, once, however often it asks.</summary>
    public void ReportTo(ILearner learner) => _trials.Subscribe(learner, this);

    /// <summary>A batch of some of these members, for variations that apply to them alone.</summary>
    /// <param name="members">The members that it moves.</param>
    /// <param name="group">The members among which its guides look.</param>
    public Batch Part(ReadOnlySpan<int> members, Group group) =>
        _trials.NextBatch().Reset(members, group, Parents, Incumbents);

    /// <summary>A <see cref="Part"/> that is one of several numbered groups, which observers can tell apart.</summary>
    public Batch NumberedPart(int number, ReadOnlySpan<int> members, Group group)
    {
        var part = Part(members, group);
        part.Number = number;
        return part;
    }

    /// <summary>The number of the first <see cref="NumberedPart"/> that moved a member; null if none did.</summary>
    public int? GroupOf(int member) => _trials.GroupOf(member);

    /// <summary>Applies a bound rule to each candidate that lies outside the box.</summary>
    public void Repair(BoundRule rule)
    {
        var (space, candidates) = (Run.Space, Candidates.Rows);
        Row lower = space.Lower,
            upper = space.Upper;
        var counted = space.NotPadding[lower.Blocks - 1];
        foreach (var member in Members)
        {
            if (SearchSpace.Contains(candidates[member], lower, upper, counted) || Outcome(member) == Outcomes.Skipped)
            {
                continue;
            }

            if (rule.Repair(this, member))
            {
                space.Clamp(Candidates[member]);
            }
            else
            {
                _trials.Skip(member);
            }
        }
    }

    /// <summary>
    /// Draws a donor for a member: one of the pool that is neither the member nor one of its earlier donors.
    /// If the pool holds no such one, any of it.
    /// </summary>
    public int DrawDonor(int member, ReadOnlySpan<int> pool)
    {
        for (var attempt = 1; ; attempt++)
        {
            var donor = pool[Random.Index(pool.Length)];
            if (TryClaimDonor(member, donor) || (attempt % 8 == 0 && AllClaimed(member, pool)))
            {
                return donor;
            }
        }
    }

    /// <summary>
    /// Records a donor for a member, unless it is the member or one of its earlier donors. The record lasts until
    /// another member draws, so pick all of a member's guides together.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryClaimDonor(int member, int donor)
    {
        if (_drawingFor != member)
        {
            (_drawingFor, _donorCount) = (member, 0);
        }

        var taken = donor == member;
        for (var k = 0; k < _donorCount; k++)
        {
            taken |= _donors[k] == donor;
        }

        if (!taken && _donorCount < MostDonors)
        {
            _donors[_donorCount++] = donor;
        }

        return !taken;
    }

    internal Batch Reset(ReadOnlySpan<int> members, Group group, Points parents, Points incumbents)
    {
        _members.Set(members);
        Number = null;
        (Group, Parents, Incumbents, Serial, _drawingFor) = (group, parents, incumbents, Run.NextSerial(), -1);
        return this;
    }

    private bool AllClaimed(int member, ReadOnlySpan<int> pool)
    {
        foreach (var other in pool)
        {
            if (other != member && !_donors.AsSpan(0, _donorCount).Contains(other))
            {
                return false;
            }
        }

        return true;
    }
}
