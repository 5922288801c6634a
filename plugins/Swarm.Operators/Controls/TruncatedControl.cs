namespace Swarm.Operators.Controls;

/// <summary>What becomes of a draw beyond a limit.</summary>
internal enum Outside
{
    Cut,
    Redraw,
}

internal record TruncationOptions : RandomControlOptions
{
    [Option("The least value; by default there is none.")]
    public double? AtLeast { get; init; }

    [Option("The greatest value; by default there is none.")]
    public double? AtMost { get; init; }

    [Option("Whether a draw beyond a limit is cut to it, or drawn again. After 100 tries it is cut.")]
    public Outside Outside { get; init; }
}

/// <summary>A random control whose distribution is unbounded, unless it is given limits.</summary>
internal abstract class TruncatedControl : RandomControl
{
    private const int MostTries = 100;

    private readonly double _least;
    private readonly double _most;
    private readonly int _tries;

    protected TruncatedControl(TruncationOptions options, params Control[] parts)
        : base(options, parts)
    {
        (_least, _most) = (options.AtLeast ?? double.NegativeInfinity, options.AtMost ?? double.PositiveInfinity);
        _tries = options.Outside == Outside.Redraw ? MostTries : 1;
        if (_least > _most)
        {
            throw new InputException("'at-least' is above 'at-most'.") { Option = nameof(options.AtLeast) };
        }
    }

    protected sealed override double Sample(RunContext run)
    {
        var value = SampleFreely(run);
        for (var tries = 1; tries < _tries && (value < _least || value > _most); tries++)
        {
            value = SampleFreely(run);
        }

        return Math.Clamp(value, _least, _most);
    }

    protected abstract double SampleFreely(RunContext run);
}
