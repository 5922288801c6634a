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

    public StepCredit() => Current = AccountOf(Outside);

    public Account Current { get; set; }

    /// <summary>The label under which the best point so far was found.</summary>
    public string FinderOfBest { get; private set; } = Outside;

    public void CountNewBest()
    {
        Current.Improvements++;
        FinderOfBest = Current.Label;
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
