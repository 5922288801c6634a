using System.Linq.Expressions;

namespace Swarm.Formulas;

/// <summary>Turns a parsed formula into an expression that can do nothing but arithmetic on the given names.</summary>
public sealed class FormulaCompiler(IReadOnlyDictionary<string, Expression> names)
{
    /// <summary>
    /// The most operations in one expression, where there is a way to <see cref="SetAside"/> the others.
    /// </summary>
    private const int LargestPiece = 100;

    /// <summary>
    /// Has a piece computed beforehand, and returns what reads its result. Since formulas have no effects, that changes
    /// no value, and it spares the runtime's compiler a sum of 100,000 terms in one tree.
    /// </summary>
    internal Func<Expression, Expression>? SetAside { get; init; }

    /// <summary>The code of a formula. Indices, <c>for</c> and text are the caller's to unfold first.</summary>
    /// <exception cref="FormulaException">It uses a name or a function that is not there.</exception>
    public Expression Translate(Syntax syntax) => Visit(syntax).Code;

    /// <summary>The value of a translated formula whose names are all constants.</summary>
    public static double ValueOf(Expression code) =>
        code is ConstantExpression { Value: double value }
            ? value
            : Expression.Lambda<Func<double>>(code).Compile(preferInterpretation: true)();

    private Piece Visit(Syntax syntax) =>
        syntax switch
        {
            NumberSyntax number => double.IsFinite(number.Value)
                ? Constant(number.Value)
                : throw new FormulaException(number.Offset, "This number is too large."),
            NameSyntax name => Resolve(name),
            NegationSyntax negation => Apply(Functions.Negate, Visit(negation.Operand)),
            PowerSyntax { Exponent: NumberSyntax { Value: 2 } } square => Apply(Functions.Square, Visit(square.Base)),
            PowerSyntax power => Apply(Functions.Operator("^"), Visit(power.Base), Visit(power.Exponent)),
            CallSyntax call => Call(call),
            ChainSyntax chain => chain.Rest.Aggregate(
                Visit(chain.First),
                (left, next) => Apply(Functions.Operator(next.Operator), left, Visit(next.Operand))
            ),
            ComparisonSyntax comparison => Compare(comparison),
            _ => throw new FormulaException(syntax.Offset, "Only numbers, names and functions can stand here."),
        };

    private static Piece Constant(double value) => new(Expression.Constant(value), 1);

    private Piece Resolve(NameSyntax syntax) =>
        names.TryGetValue(syntax.Name, out var known) ? new Piece(known, 1)
        : Functions.Constant(syntax.Name) is { } constant ? Constant(constant)
        : throw new FormulaException(
            syntax.Offset,
            $"Unknown name '{syntax.Name}'.{Functions.Suggest(syntax.Name, names.Keys.Append("pi"))}"
        );

    private Piece Call(CallSyntax call)
    {
        var function = Functions.Find(call, isName: names.ContainsKey(call.Function));
        return function is Func<double, double, double>
            ? call.Arguments.Select(Visit).Aggregate((left, right) => Apply(function, left, right))
            : Apply(function, [.. call.Arguments.Select(Visit)]);
    }

    // The middle of a < b < c is used twice. It is computed once, or nested comparisons would double the code at each
    // level.
    private Piece Compare(ComparisonSyntax comparison)
    {
        if (comparison.Rest is [var only])
        {
            return Apply(Functions.Operator(only.Operator), Visit(comparison.First), Visit(only.Operand));
        }

        var (locals, steps, size) = (new List<ParameterExpression>(), new List<Expression>(), 0);
        Piece Once(Syntax syntax)
        {
            var operand = Visit(syntax);
            if (SetAside is not null)
            {
                return new Piece(SetAside(operand.Code), 1);
            }

            locals.Add(Expression.Variable(typeof(double)));
            steps.Add(Expression.Assign(locals[^1], operand.Code));
            size += operand.Size;
            return new Piece(locals[^1], 1);
        }

        var (left, all) = (Once(comparison.First), Constant(1));
        foreach (var link in comparison.Rest)
        {
            var right = Once(link.Operand);
            (all, left) = (
                Apply(Functions.Operator("*"), all, Apply(Functions.Operator(link.Operator), left, right)),
                right
            );
        }

        return new Piece(Expression.Block(locals, [.. steps, all.Code]), size + all.Size);
    }

    private Piece Apply(Delegate function, params Piece[] operands)
    {
        var (code, size) = (new Expression[operands.Length], 1);
        for (var k = 0; k < operands.Length; k++)
        {
            code[k] = operands[k].Code;
            size += operands[k].Size;
        }

        // Folding constants means that a number such as 100*D needs no code at all.
        switch (function, code)
        {
            case (Func<double, double> one, [ConstantExpression { Value: double x }]):
                return Constant(one(x));
            case (
                Func<double, double, double> two,
                [ConstantExpression { Value: double x }, ConstantExpression { Value: double y }]
            ):
                return Constant(two(x, y));
            default:
                var call = Expression.Call(function.Method, code);
                return size > LargestPiece && SetAside is not null
                    ? new Piece(SetAside(call), 1)
                    : new Piece(call, size);
        }
    }

    private sealed record Piece(Expression Code, int Size);
}
