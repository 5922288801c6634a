namespace Swarm.Operators.Sampling;

/// <summary>
/// Heavy-tailed steps of index β by Mantegna's method (Phys. Rev. E 49, 1994): Norm(0, σ)/|Norm(0, 1)|^(1/β).
/// </summary>
internal sealed class LevySteps(RunContext run, double index)
{
    private readonly Matrix _steps = new(1, run.Space.Dimension);
    private readonly double _power = -1 / index;
    private readonly double _sigma = ScalarMath.Pow(
        Gamma.Of(1 + index)
            * ScalarMath.Sin(Math.PI * index / 2)
            / (Gamma.Of((1 + index) / 2) * index * ScalarMath.Pow(2, (index - 1) / 2)),
        1 / index
    );

    public double Next() => _sigma * run.Random.Normal() * ScalarMath.Pow(Math.Abs(run.Random.Normal()), _power);

    /// <summary>A step for each coordinate, valid until the next call.</summary>
    public Row NextRow()
    {
        var steps = _steps[0];
        Row above = run.Random.Normals(steps.Length),
            below = run.Random.Normals(steps.Length);
        for (var b = 0; b < steps.Blocks; b++)
        {
            steps[b] = _sigma * above[b] * LaneMath.Pow(Lanes.Abs(below[b]), _power);
        }

        return steps;
    }

    public Factor Next(Draw draw) =>
        draw == Draw.PerCoordinate ? new(NextRow()) : new(draw == Draw.PerMember ? Next() : 1);
}

/// <summary>The option of every move that takes Lévy steps.</summary>
internal record LevyOptions
{
    [Option("The index β of the Lévy steps. Lower values give longer jumps.", Min = 0.1, Max = 1.99)]
    public double Index { get; init; } = 1.5;
}
