namespace Swarm.Operators.Controls;

/// <summary>Who shares one draw of a random control.</summary>
internal enum Per
{
    Member,
    Generation,
}

internal record RandomControlOptions
{
    [Option(
        "Whether each member, or each use that concerns none, draws its own value, or all of a generation share one."
    )]
    public Per Per { get; init; }
}

/// <summary>A control that draws from a fixed distribution.</summary>
internal abstract class RandomControl : Control, IMadeOfControls
{
    private readonly Per _per;
    private long _generation;
    private double _value;

    /// <param name="options">Who shares a draw.</param>
    /// <param name="parts">The controls that shape the distribution.</param>
    protected RandomControl(RandomControlOptions options, params Control[] parts)
    {
        (_per, Parts) = (options.Per, parts);
        if (_per == Per.Generation && IMadeOfControls.NeedsMember(this))
        {
            throw new InputException(
                "One draw for a whole generation cannot depend on a control that has a value for each member."
            )
            {
                Option = nameof(options.Per),
            };
        }
    }

    public IEnumerable<Control?> Parts { get; }

    public sealed override double Next(RunContext run)
    {
        if (_per == Per.Member || _generation != run.Generation)
        {
            (_generation, _value) = (run.Generation, Sample(run));
        }

        return _value;
    }

    protected abstract double Sample(RunContext run);
}
