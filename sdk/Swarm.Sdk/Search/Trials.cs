namespace Swarm.Sdk;

/// <summary>
/// Takes batches through their life, for a step that proposes candidates: <see cref="Begin"/>, then the caller's
/// variations and bound rule, then <see cref="Evaluate"/> and <see cref="Settle"/>. One instance serves a step for a
/// whole run.
/// </summary>
/// <param name="run">The run.</param>
public sealed class Trials(RunContext run)
{
    private readonly Points _candidates = new(run, 0);
    private readonly List<Batch> _batches = [];
    private readonly List<(ILearner Learner, Batch Batch)> _learners = [];
    private readonly Group _inside = new(run);
    private Outcomes[] _outcomes = [];
    private int _batchesInUse;
    private bool _anySkipped;

    /// <summary>Starts a batch, whose candidates are copies of their parents.</summary>
    /// <param name="members">The members that move.</param>
    /// <param name="group">The members among which guides look.</param>
    /// <param name="parents">The layer from which the candidates start.</param>
    /// <param name="incumbents">The layer with which they compete.</param>
    public Batch Begin(ReadOnlySpan<int> members, Group group, Points parents, Points incumbents)
    {
        if (_candidates.Count != run.Population.Count)
        {
            _candidates.Resize(run.Population.Count);
            Buffers.Reserve(ref _outcomes, run.Population.Count);
        }

        _learners.Clear();
        (_batchesInUse, _anySkipped) = (0, false);
        var (from, to, outcomes) = (parents.Rows, _candidates.Rows, _outcomes);
        foreach (var member in members)
        {
            to[member].CopyFrom(from[member]);
            outcomes[member] = Outcomes.None;
        }

        return NextBatch().Reset(members, group, parents, incumbents);
    }

    /// <summary>Evaluates the candidates that were not skipped, and returns their members.</summary>
    public ReadOnlySpan<int> Evaluate()
    {
        var members = _batches[0].Members;
        if (_anySkipped)
        {
            _inside.Set([]);
            foreach (var member in members)
            {
                if (_outcomes[member] != Outcomes.Skipped)
                {
                    _inside.Add(member);
                }
            }

            members = _inside.Members;
        }

        run.Evaluate(_candidates, members);
        return members;
    }

    /// <summary>
    /// Judges the candidates, tells the learners, and writes the accepted ones back. Candidates for the position also
    /// update the personal bests. A skipped candidate is judged as the worst; if accepted, its member keeps its last
    /// evaluation.
    /// </summary>
    public void Settle(Acceptance acceptance)
    {
        var batch = _batches[0];
        Judge(batch, acceptance);
        foreach (var (learner, part) in _learners)
        {
            learner.Learn(part);
        }

        run.OnBatchJudged(batch);
        WriteBack(batch);
    }

    internal Outcomes Outcome(int member) => _outcomes[member];

    internal void Skip(int member) => (_outcomes[member], _anySkipped) = (Outcomes.Skipped, true);

    internal void Subscribe(ILearner learner, Batch batch)
    {
        foreach (var known in _learners)
        {
            if (ReferenceEquals(known.Learner, learner) && known.Batch == batch)
            {
                return;
            }
        }

        _learners.Add((learner, batch));
    }

    internal int? GroupOf(int member)
    {
        for (var k = 0; k < _batchesInUse; k++)
        {
            if (_batches[k] is { Number: { } number } part && part.Members.Contains(member))
            {
                return number;
            }
        }

        return null;
    }

    internal Batch NextBatch()
    {
        if (_batchesInUse == _batches.Count)
        {
            _batches.Add(new Batch(this, run, _candidates));
        }

        return _batches[_batchesInUse++];
    }

    private void Judge(Batch batch, Acceptance acceptance)
    {
        var (candidates, incumbents, bests, outcomes) = (
            _candidates,
            batch.Incumbents,
            run.Population.PersonalBest,
            _outcomes
        );
        var feedsBests = incumbents == run.Population.Position || incumbents == bests;
        foreach (var member in batch.Members)
        {
            var outcome = outcomes[member];
            var candidate = outcome == Outcomes.Skipped ? Fitness.Worst : candidates.Fitness(member);
            var incumbent = incumbents.Fitness(member);
            var accepted = acceptance.Accepts(candidate, incumbent);
            outcomes[member] =
                outcome
                | (candidate < incumbent ? Outcomes.Improved : 0)
                | (accepted ? Outcomes.Accepted : 0)
                | (feedsBests & accepted & (candidate < bests.Fitness(member)) ? Outcomes.NewPersonalBest : 0);
        }
    }

    private void WriteBack(Batch batch)
    {
        var (candidates, incumbents, bests, outcomes) = (
            _candidates,
            batch.Incumbents,
            run.Population.PersonalBest,
            _outcomes
        );
        foreach (var member in batch.Members)
        {
            var outcome = outcomes[member];
            if ((outcome & (Outcomes.Accepted | Outcomes.Skipped)) == Outcomes.Accepted)
            {
                incumbents.Copy(member, candidates, member);
                if ((outcome & Outcomes.NewPersonalBest) != 0 && incumbents != bests)
                {
                    bests.Copy(member, candidates, member);
                }
            }
            else if ((outcome & Outcomes.Accepted) != 0)
            {
                incumbents[member].CopyFrom(candidates[member]);
            }
        }
    }
}
