using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>
/// Runs terms before any search, with each variable standing for all its values. That computes the constants, proves
/// every index to be in range, and counts the work of an evaluation.
/// </summary>
/// <param name="slots">The values that each slot can take.</param>
internal sealed class Tracer(IReadOnlyList<Interval> slots)
{
    private readonly int[] _counters = new int[Limits.NestedLoops];
    private readonly List<IndexLoop> _open = [];
    private readonly Dictionary<Symbol, Interval> _hulls = new(ReferenceEqualityComparer.Instance);

    /// <summary>The operations that it has run.</summary>
    public long Operations { get; private set; }

    /// <summary>The indices of the loops now running, as in "i = 2, j = 5".</summary>
    public string Indices =>
        string.Join(
            ", ",
            _open.Select(loop => $"{(loop.Name is null ? "" : loop.Name + " = ")}{_counters[loop.Depth]}")
        );

    private string Where => _open.Exists(loop => loop.Name is not null) ? $" where {Indices}" : "";

    /// <summary>Visits each member of a family, and says whether it counts at every point or only at some.</summary>
    /// <exception cref="FormulaException">A range is unsound, or the work passes its limit.</exception>
    public void ForEach(Family family, Action<bool> visit) => Run(family, 0, isCertain: true, visit);

    /// <exception cref="FormulaException">An index can leave its range, or the work passes its limit.</exception>
    public Interval Trace(Term term)
    {
        Operations++;
        return term switch
        {
            Number number => Interval.Of(number.Value),
            Counter counter => new Interval(_counters[counter.Depth], _counters[counter.Depth], true),
            Item item => Read(item),
            Operation operation => Apply(operation),
            Choice choice => Choose(choice),
            _ => Reduce((Aggregate)term),
        };
    }

    private static FormulaException TooMuchWork(IndexLoop loop) =>
        new(
            loop.Offset,
            $"With this loop, the model passes the limit of {Limits.Operations} operations for one evaluation."
        );

    // Plain ranges show too much work without being run.
    private static double LeastWork(Family family)
    {
        var count = 1.0;
        foreach (var loop in family.Loops.TakeWhile(loop => loop is { From: Number, To: Number }))
        {
            count *= Math.Max(0, ((Number)loop.To).Value - ((Number)loop.From).Value + 1);
            if (loop.Condition is not null)
            {
                break;
            }
        }

        return count;
    }

    private Interval Apply(Operation operation)
    {
        var operands = operation.Operands;
        var first = Trace(operands[0]);
        var second = operands.Length > 1 ? Trace(operands[1]) : first;
        return Interval.Apply(
            operation.Name,
            operation.Function,
            first,
            second,
            operands.Length > 2 ? Trace(operands[2]) : first
        );
    }

    private Interval Choose(Choice choice)
    {
        var condition = Trace(choice.Condition);
        return choice.Condition.Varies ? Trace(choice.Then).Or(Trace(choice.Otherwise))
            : double.IsNaN(condition.Low) ? condition
            : Trace(condition.Low != 0 ? choice.Then : choice.Otherwise);
    }

    private Interval Read(Item item)
    {
        var (symbol, place, isOne) = (item.Symbol, 0, true);
        for (var axis = 0; axis < item.Indices.Length; axis++)
        {
            var index = Trace(item.Indices[axis]);
            if (!(index.IsWhole && index.Low >= 1 && index.High <= symbol.Shape[axis]))
            {
                throw new FormulaException(item.Offset, WhyNoIndex(item, axis, index));
            }

            isOne &= index.IsPoint;
            place = (place * symbol.Shape[axis]) + (int)index.Low - 1;
        }

        return isOne ? At(symbol, place) : HullOf(symbol);
    }

    private Interval At(Symbol symbol, int place) =>
        symbol.Values is { } values ? Interval.Of(values[place]) : slots[symbol.Slot + place];

    private Interval HullOf(Symbol symbol)
    {
        if (!_hulls.TryGetValue(symbol, out var hull))
        {
            hull = _hulls[symbol] = Enumerable
                .Range(0, symbol.Count)
                .Select(place => At(symbol, place))
                .Aggregate((a, b) => a.Or(b));
        }

        return hull;
    }

    private string WhyNoIndex(Item item, int axis, Interval index)
    {
        var which = item.Indices.Length == 1 ? "The index" : $"Index {axis + 1}";
        var size = item.Symbol.Shape[axis];
        var found = $"{which} of '{item.Symbol.Name}' {(index.IsPoint ? "is" : "can be")} {index}{Where}";
        return (index.IsWhole, index.IsPoint) switch
        {
            (false, true) => $"{found}, which is no whole number.",
            (false, false) =>
                $"{which} of '{item.Symbol.Name}' need not be a whole number. Declare its variable with 'integer: "
                    + "true', or use round().",
            (true, true) => $"{found}, but must be from 1 to {size}.",
            (true, false) =>
                $"{found} within the variables' bounds, but must be from 1 to {size}. Narrow the bounds, or use "
                    + $"clamp(…, 1, {size}).",
        };
    }

    private Interval Reduce(Aggregate aggregate)
    {
        var (reduction, family) = (aggregate.Reduction, aggregate.Family);
        var (total, count, allCertain) = (new Interval(reduction.Start, reduction.Start, true), 0, true);
        ForEach(
            family,
            isCertain =>
            {
                var joined = Interval.Apply(reduction.Operator, reduction.Join, total, Trace(family.Body), total);
                (total, count, allCertain) = (
                    isCertain ? joined : joined.Or(total),
                    count + 1,
                    allCertain && isCertain
                );
            }
        );
        if (count == 0 && reduction.NeedsItems)
        {
            throw new FormulaException(
                aggregate.Offset,
                $"This '{reduction.Name}' has no items{Where}, and so no value."
            );
        }

        return !reduction.Averages ? total
            : allCertain ? Interval.Apply("/", Functions.Operator("/"), total, Interval.Of(count), total)
            : Interval.Any;
    }

    private void Run(Family family, int level, bool isCertain, Action<bool> visit)
    {
        if (level == family.Loops.Length)
        {
            visit(isCertain);
            return;
        }

        var loop = family.Loops[level];
        var (from, to) = (End(loop, loop.From), End(loop, loop.To));
        if (_open.Count == 0 && LeastWork(family) > Limits.Operations)
        {
            throw TooMuchWork(loop);
        }

        // A loop over whole lists may share its depth with one inside it, which never uses its index.
        var outer = _counters[loop.Depth];
        _open.Add(loop);
        try
        {
            for (var index = from; index <= to; index++)
            {
                _counters[loop.Depth] = index;
                if (++Operations > Limits.Operations)
                {
                    throw TooMuchWork(loop);
                }

                var condition = loop.Condition is null ? Interval.Of(1) : Trace(loop.Condition);
                var varies = loop.Condition is { Varies: true };
                if (!varies && double.IsNaN(condition.Low))
                {
                    throw new FormulaException(loop.Offset, $"The condition after 'if' has no value{Where}.");
                }

                if (varies || condition.Low != 0)
                {
                    Run(family, level + 1, isCertain && !varies, visit);
                }
            }
        }
        finally
        {
            _counters[loop.Depth] = outer;
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private int End(IndexLoop loop, Term term)
    {
        var end = Trace(term);
        return end.IsWhole && end.Magnitude <= Limits.Index
            ? (int)end.Low
            : throw new FormulaException(
                loop.Offset,
                $"The range of '{loop.Name}' has the end {end}{Where}, but needs whole numbers of at most "
                    + $"{Limits.Index}."
            );
    }
}
