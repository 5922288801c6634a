namespace Swarm.Problems.Cec.Functions;

/// <summary>A formula from which the suites build their functions. On its own it is g(M·s·(x − o)).</summary>
/// <param name="name">What descriptions call it.</param>
/// <param name="scale">The factor s, which maps [−100, 100] to the formula's usual range.</param>
/// <param name="cost">The rough time for one coordinate, in nanoseconds.</param>
/// <param name="prepare">Gives the formula for a number of coordinates.</param>
/// <param name="prepareAlone">Gives it for a lone point, if that has a way of its own.</param>
internal sealed class BaseFunction(
    string name,
    double scale,
    double cost,
    Func<int, Kernel> prepare,
    Func<int, LoneKernel>? prepareAlone = null
) : Definition
{
    public static readonly BaseFunction Sphere = new("sphere", 1, 0.1, _ => Textbook.Sphere);
    public static readonly BaseFunction Elliptic = new("elliptic", 1, 0.1, Unimodal.Elliptic, Lone.Elliptic);
    public static readonly BaseFunction Cigar = new("bent cigar", 1, 0.1, _ => Unimodal.Cigar, _ => Lone.Cigar);
    public static readonly BaseFunction Discus = new("discus", 1, 0.1, _ => Unimodal.Discus, _ => Lone.Discus);
    public static readonly BaseFunction DifferentPowers = new("different powers", 1, 0.3, _ =>
        Unimodal.DifferentPowers
    );
    public static readonly BaseFunction SumOfPowers = new("sum of powers", 1, 0.6, _ => Unimodal.SumOfPowers);
    public static readonly BaseFunction Zakharov = new("Zakharov", 1, 0.15, _ => Unimodal.Zakharov);
    public static readonly BaseFunction Rosenbrock = new(
        "Rosenbrock",
        2.048 / 100,
        0.15,
        _ => z => Textbook.Rosenbrock(z, offset: 1),
        _ => Lone.Rosenbrock
    );
    public static readonly BaseFunction Ackley = new("Ackley", 1, 0.5, _ => Textbook.Ackley, _ => Lone.Ackley);
    public static readonly BaseFunction Weierstrass = new(
        "Weierstrass",
        0.5 / 100,
        6,
        _ => Multimodal.Weierstrass,
        _ => Lone.Weierstrass
    );
    public static readonly BaseFunction Griewank = new("Griewank", 600.0 / 100, 0.35, Textbook.Griewank, Lone.Griewank);
    public static readonly BaseFunction Rastrigin = new(
        "Rastrigin",
        5.12 / 100,
        0.35,
        _ => Textbook.Rastrigin,
        _ => Lone.Rastrigin
    );
    public static readonly BaseFunction Schwefel = new(
        "Schwefel",
        1000.0 / 100,
        0.9,
        _ => Multimodal.Schwefel,
        _ => Lone.Schwefel
    );
    public static readonly BaseFunction Katsuura = new("Katsuura", 5.0 / 100, 2.5, Multimodal.Katsuura, Lone.Katsuura);
    public static readonly BaseFunction HappyCat = new(
        "HappyCat",
        5.0 / 100,
        0.15,
        _ => Multimodal.HappyCat,
        _ => Lone.HappyCat
    );
    public static readonly BaseFunction HgBat = new("HGBat", 5.0 / 100, 0.15, _ => Multimodal.HgBat, _ => Lone.HgBat);
    public static readonly BaseFunction GriewankRosenbrock = new(
        "Griewank of Rosenbrock",
        5.0 / 100,
        0.7,
        _ => Multimodal.GriewankRosenbrock,
        _ => Lone.GriewankRosenbrock
    );
    public static readonly BaseFunction SchafferF6 = new(
        "Schaffer F6",
        1,
        0.8,
        _ => Multimodal.SchafferF6,
        _ => Lone.SchafferF6
    );
    public static readonly BaseFunction SchafferF7 = new("Schaffer F7", 1, 2.5, _ => Multimodal.SchafferF7);

    /// <summary>CEC2017 leaves its minimum at z = (1, …, 1), so that of F9 is not at the shift.</summary>
    public static readonly BaseFunction Levy2017 = new("Levy", 1, 0.5, _ => z => Textbook.Levy(z, optimum: 1));
    public static readonly BaseFunction Levy2022 = new("Levy", 1, 0.5, _ => z => Textbook.Levy(z, optimum: 0));

    public override string Name => name;

    public override string Description => $"Shifted, rotated {name}";

    public double Scale => scale;

    public double Cost => cost;

    /// <summary>g(s·(x − o)).</summary>
    public Definition Unrotated => new Shifted(this);

    public Kernel Prepare(int length) => prepare(length);

    public LoneKernel PrepareAlone(int length) => prepareAlone?.Invoke(length) ?? Lone.InEveryLane(prepare(length));

    public override Objective Place(ReadOnlySpan<Frame> frames)
    {
        var frame = frames[0];
        var (kernel, alone) = (Prepare(frame.Dimension), PrepareAlone(frame.Dimension));
        return new(Evaluate, (cost * frame.Dimension) + frame.Matrix.Cost, (point, scratch) =>
            alone(frame.RotateAlone(point, scale, scratch), frame.Dimension, scratch.Spare)
        );

        Lanes Evaluate(Row x, Scratch scratch)
        {
            frame.Shift(x, scale, scratch.Y);
            frame.Matrix.Apply(scratch.Y, scratch.Z);
            return kernel(scratch.Z);
        }
    }

    private sealed class Shifted(BaseFunction function) : Definition
    {
        public override string Name => function.Name;

        public override string Description => $"Shifted {Name}";

        public override Objective Place(ReadOnlySpan<Frame> frames)
        {
            var frame = frames[0];
            var (kernel, alone) = (function.Prepare(frame.Dimension), function.PrepareAlone(frame.Dimension));
            return new(Evaluate, function.Cost * frame.Dimension, (point, scratch) =>
                alone(frame.ShiftAlone(point, function.Scale, scratch), frame.Dimension, scratch.Spare)
            );

            Lanes Evaluate(Row x, Scratch scratch)
            {
                frame.Shift(x, function.Scale, scratch.Y);
                return kernel(scratch.Y);
            }
        }
    }
}
