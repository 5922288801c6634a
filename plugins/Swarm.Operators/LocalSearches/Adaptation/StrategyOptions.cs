namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>How the populations of successive descents are sized.</summary>
internal enum Regime
{
    /// <summary>Each is larger than the one before.</summary>
    Ipop,

    /// <summary>Those alternate with short descents of small populations and steps, at equal cost.</summary>
    Bipop,
}

/// <summary>The options that CMA-ES has as an algorithm, as a step and as a local search.</summary>
internal record StrategyOptions : RestartOptions
{
    [Option("The samples per generation, λ, before any restart; by default 4 + ⌊3·ln D⌋.", Min = 1, Max = 100_000)]
    public int? Size { get; init; }

    [Option("The factor on λ at each restart.", Min = 1, Max = 10)]
    public double Growth { get; init; } = 2;

    [Option("Whether λ only grows, or small descents come between the large ones (Hansen, GECCO 2009).")]
    public Regime Regime { get; init; }

    [Option("Whether the worse samples shrink the covariance in their directions (Jastrebski, Arnold, IEEE CEC 2006).")]
    public bool Active { get; init; }

    [Option("Whether it keeps only the variances: O(D) per sample, but no rotation (Ros, Hansen, PPSN 2008).")]
    public bool Diagonal { get; init; }

    [Option(
        "Whether a quadratic model ranks the samples while it ranks well, to save evaluations (Hansen, GECCO 2019)."
    )]
    public bool Surrogate { get; init; }

    [Option(
        "The most evaluations of one sample under noise, which it measures by the changes of rank; 0 not to measure "
            + "(Hansen, Niederberger, Guzzella, Koumoutsakos, IEEE Trans. Evol. Comput. 13(1), 2009).",
        Min = 0,
        Max = 1000
    )]
    public int Repeats { get; init; }

    [Option("Whether samples are bent smoothly into the box. If not they are clamped, and a bound attracts them less.")]
    public bool Fold { get; init; } = true;

    [Option("A descent ends when its better half has long been level to this share of its value.", Min = 0, Max = 1)]
    public double Tolerance { get; init; } = 1e-14;
}

/// <summary>The options of CMA-ES where it moves the integers too, which a local search does not.</summary>
internal record MixedStrategyOptions : StrategyOptions
{
    [Option("Whether every integer keeps a chance of 1/(Dλ) to change (Hamano, Saito, Nomura, Shirakawa, GECCO 2022).")]
    public bool Margin { get; init; }
}
