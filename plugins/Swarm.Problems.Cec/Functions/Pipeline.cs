using static Swarm.Problems.Cec.Functions.Distortions;

namespace Swarm.Problems.Cec.Functions;

/// <summary>
/// A function of CEC2013: a formula behind a chain of <see cref="Distortions"/> and two rotations, A from its own frame
/// and B from the next. The chains start from y = s·(x − o).
/// </summary>
/// <param name="name">What descriptions call it.</param>
/// <param name="scale">The factor s.</param>
/// <param name="cost">The rough time for one coordinate, in nanoseconds, without the rotations.</param>
/// <param name="rotations">How many rotations the chain makes; 0 turns A and B into the identity.</param>
/// <param name="chain">Gives the chain for a dimension and its data.</param>
internal sealed class Pipeline(
    string name,
    double scale,
    double cost,
    int rotations,
    Func<Pipeline.Stage, Evaluation> chain
) : Definition
{
    /// <summary>g(T_osz(A·y)).</summary>
    public static Pipeline Oscillated(BaseFunction g) =>
        Ending(
            g,
            0.3,
            1,
            (stage, kernel) =>
                (y, scratch) =>
                {
                    stage.A(y, scratch.Z);
                    Oscillate(scratch.Z);
                    return kernel(scratch.Z);
                }
        );

    /// <summary>g(Λ(A·y)), where Λ has the condition number √α.</summary>
    public static Pipeline Stretched(BaseFunction g, double alpha) =>
        Ending(
            g,
            0.1,
            1,
            (stage, kernel) =>
            {
                var factors = stage.Lambda(alpha);
                return (y, scratch) =>
                {
                    stage.A(y, scratch.Z);
                    Stretch(scratch.Z, factors);
                    return kernel(scratch.Z);
                };
            }
        );

    /// <summary>g(B·Λ(A·y)).</summary>
    public static Pipeline StretchedAndTurned(BaseFunction g, double alpha) =>
        Ending(
            g,
            0.1,
            2,
            (stage, kernel) =>
            {
                var factors = stage.Lambda(alpha);
                return (y, scratch) => kernel(stage.StretchBetween(y, factors, scratch));
            }
        );

    /// <summary>g(B·Λ(T_asy(A·y))).</summary>
    public static Pipeline Skewed(BaseFunction g, double alpha) =>
        Ending(
            g,
            1.8,
            2,
            (stage, kernel) =>
            {
                var factors = stage.Lambda(alpha);
                return (y, scratch) =>
                {
                    stage.A(y, scratch.Z);
                    Skew(scratch.Z, 0.5, y);
                    Stretch(y, factors);
                    stage.B(y, scratch.Z);
                    return kernel(scratch.Z);
                };
            }
        );

    /// <summary>Rastrigin(A·Λ(B·T_asy(T_osz(z)))), where z is A·y, rounded if it is stepped.</summary>
    public static Pipeline Rastrigin(bool stepped) =>
        new(
            stepped ? "non-continuous Rastrigin" : "Rastrigin",
            BaseFunction.Rastrigin.Scale,
            2.5,
            3,
            stage =>
            {
                var factors = stage.Lambda(10);
                return (y, scratch) =>
                {
                    var z = scratch.Z;
                    stage.A(y, z);
                    if (stepped)
                    {
                        RoundToHalves(z);
                    }

                    y.CopyFrom(z);
                    Oscillate(y);
                    Skew(y, 0.2, z);
                    stage.B(z, y);
                    Stretch(y, factors);
                    stage.A(y, z);
                    return Textbook.Rastrigin(z);
                };
            }
        );

    /// <summary>Lunacek's function with v = B·Λ(A·t).</summary>
    public static Pipeline BiRastrigin() =>
        new(
            new Lunacek().Name,
            1,
            Lunacek.Cost,
            2,
            stage =>
            {
                var factors = stage.Lambda(100);
                return (t, scratch) =>
                {
                    Lunacek.Orient(t, stage.Origin, t);
                    return Lunacek.Value(t, stage.StretchBetween(t, factors, scratch));
                };
            }
        );

    public override string Name => name;

    public override string Description => rotations == 0 ? $"Shifted {name}" : $"Shifted, rotated {name}";

    /// <summary>The same chain with all but its rotations.</summary>
    public Pipeline Unrotated => new(name, scale, cost, 0, chain);

    public override Objective Place(ReadOnlySpan<Frame> frames)
    {
        var frame = frames[0];
        var rest = chain(
            rotations == 0
                ? new Stage(frame.Origin, Copy, Copy)
                : new Stage(frame.Origin, frame.Matrix.Apply, frames[1].Matrix.Apply)
        );
        return new(Evaluate, (cost * frame.Dimension) + (rotations * frame.Matrix.Cost));

        Lanes Evaluate(Row x, Scratch scratch)
        {
            frame.Shift(x, scale, scratch.Y);
            return rest(scratch.Y, scratch);
        }
    }

    private static Pipeline Ending(BaseFunction g, double cost, int rotations, Func<Stage, Kernel, Evaluation> chain) =>
        new(g.Name, g.Scale, g.Cost + cost, rotations, stage => chain(stage, g.Prepare(stage.Origin.Length)));

    private static void Copy(Row from, Row to) => to.CopyFrom(from);

    internal delegate void Rotation(Row from, Row to);

    /// <summary>The data that a chain works with.</summary>
    internal sealed record Stage(double[] Origin, Rotation A, Rotation B)
    {
        public double[] Lambda(double alpha) => Unimodal.Ramp(Math.Sqrt(alpha), Origin.Length);

        /// <summary>B·Λ(A·y).</summary>
        public Row StretchBetween(Row y, double[] factors, Scratch scratch)
        {
            A(y, scratch.Spare);
            Stretch(scratch.Spare, factors);
            B(scratch.Spare, scratch.Z);
            return scratch.Z;
        }
    }
}
