using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Classic;

/// <summary>
/// A classic function f, or with a shift or a rotation f(m + R·(x − o)), where m is f's minimiser. So the minimum keeps
/// its value and lies at o, which without a shift is m.
/// </summary>
internal abstract class ClassicProblem : LaneProblem
{
    private const int LargestRotated = 2000;

    private readonly ClassicFunction _function;
    private readonly Kernel _kernel;
    private readonly double[] _minimiser;
    private readonly double[]? _optimum;
    private readonly LinearMap? _rotation;
    private readonly Matrix? _rotated;

    protected ClassicProblem(ClassicFunction function, int dimension, Placement placement, Instances instances)
    {
        if (placement.Rotate && dimension > LargestRotated)
        {
            throw new InputException(
                $"A rotated function may have at most {LargestRotated} variables, but this has {dimension}."
            )
            {
                Option = nameof(Placement.Rotate),
            };
        }

        (_function, _kernel) = (function, function.Prepare(dimension));
        Variables = Variable.Box(dimension, -function.Bound, function.Bound);
        _minimiser = [.. Enumerable.Range(0, dimension).Select(j => function.Minimiser[j % function.Minimiser.Length])];
        _optimum =
            placement.Shift ? Instances.Optimum(function, dimension)
            : placement.Rotate ? _minimiser
            : null;
        if (placement.Rotate)
        {
            (_rotation, _rotated) = (instances.Rotation(dimension), new Matrix(1, dimension * Lanes.Count));
        }
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override double? BestKnown => _function.Minimum(Variables.Count);

    public override double Cost => 2 + (_function.Cost * Variables.Count) + (_rotation?.Cost ?? 0);

    [MethodImpl(Jit.Apart)]
    protected override Lanes Evaluate(Row x, Row constraints)
    {
        if (_optimum is null)
        {
            return _kernel(x);
        }

        for (var j = 0; j < _optimum.Length; j++)
        {
            x[j] -= _optimum[j];
        }

        var z = _rotated is null ? x : _rotated[0];
        _rotation?.Apply(x, z);
        for (var j = 0; j < _minimiser.Length; j++)
        {
            z[j] += _minimiser[j];
        }

        return _function.LowerOutside ? MoveIntoBox(z) + _kernel(z) : _kernel(z);
    }

    /// <summary>Returns how far it moved the point, summed over the coordinates.</summary>
    [MethodImpl(Jit.Apart)]
    private Lanes MoveIntoBox(Row z)
    {
        Lanes moved = 0,
            bound = _function.Bound;
        for (var j = 0; j < z.Blocks; j++)
        {
            var inside = Clamp(z[j], -bound, bound);
            moved += Abs(z[j] - inside);
            z[j] = inside;
        }

        return moved;
    }
}
