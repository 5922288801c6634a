using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Swarm.Operators.Sampling;
using static System.Linq.Expressions.Expression;

namespace Swarm.Operators.Kernels;

/// <summary>How often a value changes. It is computed in that loop, and in none further in.</summary>
internal enum Pace
{
    Batch,
    Member,
    Coordinate,
}

/// <summary>A variable of a kernel that holds <see cref="Lanes"/>: numbers, or the mask of a comparison.</summary>
internal sealed record Term(Expression Code, Pace Pace, bool IsMask = false);

/// <summary>
/// Writes the two loops that a variation has when it is written by hand: over the members of a batch, and over the
/// blocks of a member's rows. Guides are asked before controls and draws, each kind in the order of its first use.
/// </summary>
internal sealed class KernelBuilder
{
    // A row of random numbers stays intact during the next seven draws.
    private const int RowsIntact = 8;

    private readonly ParameterExpression _batch = Parameter(typeof(Batch));
    private readonly ParameterExpression _inputs = Parameter(typeof(KernelInputs));
    private readonly ParameterExpression _member = Variable(typeof(int));
    private readonly ParameterExpression _block = Variable(typeof(int));
    private readonly List<ParameterExpression> _variables = [];
    private readonly List<string> _guides = [];
    private readonly List<string> _controls = [];
    private readonly List<Expression> _beforeBatch = [];
    private readonly List<Expression> _perBatch = [];
    private readonly List<Expression> _beforeMember = [];
    private readonly List<Expression> _perMember = [];
    private readonly List<Expression> _perBlock = [];
    private readonly List<(ParameterExpression Row, Expression Source)> _draws = [];
    private readonly Dictionary<string, Expression> _rows = [];
    private int _levyDraws;

    public KernelBuilder()
    {
        var (tau, t) = (Path("Run.Progress"), Path("Run.Generation"));
        var (dimension, count, budget) = (Path("Run.Space.Dimension"), Path("Population.Count"), Path("Run.Budget"));
        Numbers = new Dictionary<string, Expression>
        {
            ["tau"] = tau,
            ["t"] = Convert(t, typeof(double)),
            ["D"] = Convert(dimension, typeof(double)),
            ["N"] = Convert(count, typeof(double)),
            ["budget"] = Convert(budget, typeof(double)),
        };
    }

    public static IReadOnlyList<string> Vectors { get; } = ["x", "v", "parent", "lower", "upper", "range"];

    public static IReadOnlyList<string> Distributions { get; } = ["uniform", "normal", "cauchy", "levy"];

    /// <summary>The doubles that hold for a whole batch, by name.</summary>
    public IReadOnlyDictionary<string, Expression> Numbers { get; }

    /// <summary>How many values it computes.</summary>
    public int Size => _variables.Count;

    public Term Number(Expression number) => Compute(Convert(number, typeof(Lanes)), Pace.Batch);

    /// <summary>One of <see cref="Vectors"/>, as it is at this point of the kernel.</summary>
    public Term Vector(string name) => BlockOf(RowOf(name));

    public Term Guide(string name)
    {
        var guide = ArrayIndex(Property(_inputs, nameof(KernelInputs.Guides)), Constant(_guides.Count));
        var picks = Hold(Call(guide, nameof(Sdk.Guide.For), null, _batch), _beforeBatch);
        _guides.Add(name);
        return BlockOf(Hold(Item(picks, _member), _beforeMember));
    }

    public Term Control(string name)
    {
        var control = ArrayIndex(Property(_inputs, nameof(KernelInputs.Controls)), Constant(_controls.Count));
        var values = Hold(Call(control, nameof(Sdk.Control.For), null, _batch), _perBatch);
        _controls.Add(name);
        return Compute(
            Convert(Call(typeof(KernelBuilder), nameof(ValueAt), null, values, _member), typeof(Lanes)),
            Pace.Member
        );
    }

    /// <summary>A fresh draw from one of <see cref="Distributions"/>.</summary>
    public Term Draw(string distribution)
    {
        var row = Variable(typeof(Row));
        var levy = ArrayIndex(Property(_inputs, nameof(KernelInputs.Levy)), Constant(_levyDraws));
        var method = distribution == "normal" ? nameof(RandomSource.Normals) : nameof(RandomSource.Uniforms);
        var source =
            distribution == "levy"
                ? Call(levy, nameof(LevySteps.NextRow), null)
                : Call(Path("Random"), method, null, Property(RowOf("x"), nameof(Row.Length)));
        _levyDraws += distribution == "levy" ? 1 : 0;
        _variables.Add(row);
        _draws.Add((row, source));
        return distribution == "cauchy" ? Apply(LaneFunctions.CauchyOfUniform, BlockOf(row)) : BlockOf(row);
    }

    /// <summary>A static function of terms, at the pace of the fastest.</summary>
    public Term Apply(Delegate function, params Term[] operands) =>
        Compute(Call(function.Method, operands.Select(term => term.Code)), operands.Max(term => term.Pace));

    /// <summary>An operator of <see cref="Lanes"/>.</summary>
    public Term Operate(Func<Expression, Expression, Expression> operation, Term left, Term right) =>
        Compute(operation(left.Code, right.Code), left.Pace > right.Pace ? left.Pace : right.Pace);

    public void Store(string vector, Term value) => _perBlock.Add(Assign(Item(RowOf(vector), _block), value.Code));

    public Kernel Compile()
    {
        // A row of Lévy steps takes two rows of normal numbers.
        var keeps = _draws.Count + _levyDraws > RowsIntact;
        var draws = _draws.Select(
            (draw, place) =>
                Assign(
                    draw.Row,
                    keeps ? Call(_inputs, nameof(KernelInputs.Keep), null, Constant(place), draw.Source) : draw.Source
                )
        );

        var blocks = Count(_block, Property(RowOf("x"), nameof(Row.Blocks)), _perBlock);
        var (members, place) = (Hold(Path("Members"), _perBatch), Variable(typeof(int)));
        var member = Assign(_member, Call(typeof(KernelBuilder), nameof(MemberAt), null, members, place));
        var loop = Count(
            place,
            Property(members, "Length"),
            [member, .. _beforeMember, .. draws, .. _perMember, blocks]
        );
        var body = Block([_member, _block, place, .. _variables], [.. _beforeBatch, .. _perBatch, loop]);
        var apply = Lambda<Action<Batch, KernelInputs>>(body, _batch, _inputs).Compile();
        return new Kernel(apply, _guides, _controls, _levyDraws, keeps ? _draws.Count : 0);
    }

    // An expression tree cannot read a span's indexer, which returns a reference.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ValueAt(ReadOnlySpan<double> values, int member) => values[member];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MemberAt(ReadOnlySpan<int> members, int place) => members[place];

    private static IndexExpression Item(Expression owner, Expression index) => Property(owner, "Item", index);

    /// <summary>for (index = 0; index &lt; end; index++) body</summary>
    private static BlockExpression Count(ParameterExpression index, Expression end, IEnumerable<Expression> body)
    {
        var (top, test) = (Label(), Label());
        return Block([
            Assign(index, Constant(0)),
            Goto(test),
            Label(top),
            .. body,
            PreIncrementAssign(index),
            Label(test),
            IfThen(LessThan(index, end), Goto(top)),
        ]);
    }

    private Expression Path(string properties) => properties.Split('.').Aggregate((Expression)_batch, Property);

    private Expression RowOf(string vector)
    {
        if (!_rows.TryGetValue(vector, out var row))
        {
            _rows[vector] = row = vector switch
            {
                "x" => MembersRow("Candidates.Rows"),
                "v" => MembersRow("Population.Velocity"),
                "parent" => MembersRow("Parents.Rows"),
                "lower" => Hold(Path("Run.Space.Lower"), _perBatch),
                "upper" => Hold(Path("Run.Space.Upper"), _perBatch),
                _ => Hold(Path("Run.Space.Range"), _perBatch),
            };
        }

        return row;
    }

    private ParameterExpression MembersRow(string matrix) =>
        Hold(Item(Hold(Path(matrix), _perBatch), _member), _beforeMember);

    private Term BlockOf(Expression row) => Compute(Item(row, _block), Pace.Coordinate);

    private Term Compute(Expression code, Pace pace) =>
        new(
            Hold(
                code,
                pace switch
                {
                    Pace.Batch => _perBatch,
                    Pace.Member => _perMember,
                    _ => _perBlock,
                }
            ),
            pace
        );

    private ParameterExpression Hold(Expression code, List<Expression> statements)
    {
        var variable = Variable(code.Type);
        _variables.Add(variable);
        statements.Add(Assign(variable, code));
        return variable;
    }
}
