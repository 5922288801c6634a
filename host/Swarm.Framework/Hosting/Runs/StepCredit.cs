using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>Counts evaluations and new bests under the step that is running.</summary>
internal sealed class StepCredit
{
    /// <summary>
    /// The label of all that happens outside any step: the first population, or the whole of an algorithm class.
    /// </summary>
    public const string Outside = "start";

    private readonly List<Account> _accounts = [];
    private bool _groupIsOpen;

    public StepCredit() => Current = AccountOf(Outside);

    public Account Current { get; set; }

    /// <summary>The label under which the best point so far was found.</summary>
    public string FinderOfBest { get; private set; } = Outside;

    public void CountNewBest()
    {
        Current.Improvements++;
        (FinderOfBest, _groupIsOpen) = (Current.Label, true);
    }

    /// <summary>If a candidate of this batch is the new best, adds its group to <see cref="FinderOfBest"/>.</summary>
    public void NoteGroup(Batch batch)
    {
        if (!_groupIsOpen || FinderOfBest != Current.Label)
        {
            return;
        }

        _groupIsOpen = false;
        foreach (var member in batch.Members)
        {
            var isBest = batch.Candidates[member].Values.SequenceEqual(batch.Run.Best[0].Values);
            if (isBest && batch.GroupOf(member) is { } group)
            {
                FinderOfBest += $", group {group + 1}";
                return;
            }
        }
    }

    public Account AccountOf(string label)
    {
        var account = _accounts.Find(known => known.Label == label);
        if (account is null)
        {
            _accounts.Add(account = new Account(label));
        }

        return account;
    }

    public IReadOnlyList<StepTally> Tallies() =>
        [
            .. _accounts
                .Where(account => account.Evaluations > 0)
                .Select(account => new StepTally(account.Label, account.Evaluations, account.Improvements)),
        ];

    internal sealed class Account(string label)
    {
        public string Label { get; } = label;

        public long Evaluations { get; set; }

        public long Improvements { get; set; }
    }
}

/// <summary>A step whose evaluations are counted under a label.</summary>
internal sealed class CreditedStep(Step step, string label, StepCredit credit) : Step
{
    private readonly StepCredit.Account _account = credit.AccountOf(label);

    public override bool TakesRest => step.TakesRest;

    public override void Apply(Group group)
    {
        var outer = credit.Current;
        credit.Current = _account;
        try
        {
            step.Apply(group);
        }
        finally
        {
            // An inner run ends by an exception, and the outer one goes on.
            credit.Current = outer;
        }
    }
}
