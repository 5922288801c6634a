using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>
/// Writes one method for some steps. A <c>for</c> becomes a loop, so the code is as long as the formula's text. The
/// <see cref="Tracer"/> has proved the indices; those that depend on the point are checked again, since a caller may
/// pass any point.
/// </summary>
internal sealed class CodeWriter
{
    // Methods of a bounded size keep the runtime's compiler linear in time, and their frames small.
    private const int StepsPerMethod = 16;

    private static readonly Expression Undefined = Constant(double.NaN);

    private readonly ParameterExpression _slots = Parameter(typeof(double[]));
    private readonly ParameterExpression[] _counters = new ParameterExpression[Limits.NestedLoops];
    private readonly Dictionary<double[], ParameterExpression> _constants = [];

    public static Action<double[]> Compile(IEnumerable<Fill> steps)
    {
        Action<double[]>[] methods = [.. steps.Chunk(StepsPerMethod).Select(some => new CodeWriter().Method(some))];
        return methods is [var only]
            ? only
            : slots =>
            {
                foreach (var method in methods)
                {
                    method(slots);
                }
            };
    }

    private static ParameterExpression Local<T>() => Variable(typeof(T));

    private static BinaryExpression IsUndefined(Expression value) => NotEqual(value, value);

    private static bool IsIndex(double value, int size) => value >= 1 && value <= size && value == (int)value;

    /// <summary>Whether whole-number arithmetic gives the same as the term's own.</summary>
    private static bool IsCounting(Term term) =>
        term switch
        {
            Number number => double.IsInteger(number.Value) && Math.Abs(number.Value) <= Limits.Index,
            Operation { Name: "+" or "-" } operation => operation.Operands.All(IsCounting),
            _ => term is Counter,
        };

    private Action<double[]> Method(Fill[] steps)
    {
        Expression[] body = [.. steps.Select(Step)];
        var loads = _constants.Select(constant => Assign(constant.Value, Constant(constant.Key)));
        return Lambda<Action<double[]>>(Block(_constants.Values, [.. loads, .. body]), _slots).Compile();
    }

    private Expression Step(Fill step)
    {
        if (step.Family.Loops.Length == 0)
        {
            return Store(Constant(step.Slot), step.Family.Body);
        }

        var next = Local<int>();
        return Block(
            [next],
            Assign(next, Constant(step.Slot)),
            Loops(step.Family.Loops, Empty(), () => Store(PostIncrementAssign(next), step.Family.Body))
        );
    }

    private BinaryExpression Store(Expression slot, Term term) => Assign(ArrayAccess(_slots, slot), Code(term));

    private Expression Code(Term term) =>
        term switch
        {
            Number number => Constant(number.Value),
            Counter counter => Convert(_counters[counter.Depth], typeof(double)),
            Item item => Read(item),
            Operation operation => Apply(operation.Name, operation.Function, [.. operation.Operands.Select(Code)]),
            Choice choice => Branch(choice.Condition, Undefined, Code(choice.Then), Code(choice.Otherwise)),
            _ => Reduce((Aggregate)term),
        };

    private static Expression Apply(string name, Delegate function, params Expression[] operands) =>
        name switch
        {
            "+" => Add(operands[0], operands[1]),
            "-" => Subtract(operands[0], operands[1]),
            "*" => Multiply(operands[0], operands[1]),
            "/" => Divide(operands[0], operands[1]),
            _ => Call(function.Method, operands),
        };

    private BlockExpression Branch(Term condition, Expression undefined, Expression then, Expression otherwise)
    {
        var truth = Local<double>();
        var taken = Condition(NotEqual(truth, Constant(0.0)), then, otherwise, otherwise.Type);
        return Block(
            [truth],
            Assign(truth, Code(condition)),
            Condition(IsUndefined(truth), undefined, taken, otherwise.Type)
        );
    }

    private Expression Whole(Term term) =>
        !IsCounting(term) ? Convert(Code(term), typeof(int))
        : term is Operation { Operands: [var left, var right] } operation
            ? MakeBinary(
                operation.Name == "+" ? ExpressionType.Add : ExpressionType.Subtract,
                Whole(left),
                Whole(right)
            )
        : term is Number number ? Constant((int)number.Value)
        : _counters[((Counter)term).Depth];

    private Expression Read(Item item)
    {
        var symbol = item.Symbol;
        var (locals, tests) = (new List<ParameterExpression>(), new List<Expression>());
        var (first, stride, place) = (symbol.Slot, 1, default(Expression));
        for (var axis = item.Indices.Length - 1; axis >= 0; stride *= symbol.Shape[axis--])
        {
            var index = item.Indices[axis];
            if (index.Varies)
            {
                locals.Add(Local<double>());
                tests.Add(
                    Call(((Delegate)IsIndex).Method, Assign(locals[^1], Code(index)), Constant(symbol.Shape[axis]))
                );
            }

            var part = Multiply(index.Varies ? Convert(locals[^1], typeof(int)) : Whole(index), Constant(stride));
            (first, place) = (first - stride, place is null ? part : Add(place, part));
        }

        var read = ArrayIndex(ArrayOf(symbol), place is null ? Constant(first) : Add(place, Constant(first)));
        return tests.Count == 0 ? read : Block(locals, Condition(tests.Aggregate(AndAlso), read, Undefined));
    }

    private ParameterExpression ArrayOf(Symbol symbol) =>
        symbol.Values is not { } values ? _slots
        : _constants.TryGetValue(values, out var known) ? known
        : _constants[values] = Local<double[]>();

    private BlockExpression Reduce(Aggregate aggregate)
    {
        var (reduction, family) = (aggregate.Reduction, aggregate.Family);
        var (total, count, value) = (Local<double>(), Local<double>(), Local<double>());
        Expression Member() =>
            Block(
                Assign(value, Code(family.Body)),
                Assign(total, Apply(reduction.Operator, reduction.Join, total, value)),
                reduction.Averages ? PreIncrementAssign(count) : Empty()
            );
        return Block(
            [total, count, value],
            Assign(total, Constant(reduction.Start)),
            Assign(count, Constant(0.0)),
            Loops(family.Loops, Assign(total, Undefined), Member),
            reduction.Averages ? Divide(total, count) : total
        );
    }

    /// <param name="loops">The loops, outermost first.</param>
    /// <param name="undefined">What to do where a condition has no value.</param>
    /// <param name="member">Writes what to do for each member.</param>
    private Expression Loops(IndexLoop[] loops, Expression undefined, Func<Expression> member)
    {
        if (loops is not [var loop, .. var inner])
        {
            return member();
        }

        var (from, to, outer) = (Whole(loop.From), Whole(loop.To), _counters[loop.Depth]);
        var (index, last, done) = (_counters[loop.Depth] = Local<int>(), Local<int>(), Label());
        var body = Loops(inner, undefined, member);
        var pass = Block(
            loop.Condition is null ? body : Branch(loop.Condition, undefined, body, Empty()),
            PreIncrementAssign(index)
        );
        _counters[loop.Depth] = outer;
        return Block(
            [index, last],
            Assign(index, from),
            Assign(last, to),
            Loop(IfThenElse(LessThanOrEqual(index, last), pass, Break(done)), done)
        );
    }
}
