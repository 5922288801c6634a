using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>
/// Turns the syntax of one formula into terms. It folds what is constant, and gives the worksheet any large or looping
/// piece that needs no index, so that such a piece is computed once and no tree grows deep.
/// </summary>
/// <param name="sheet">The names so far.</param>
/// <param name="pitfalls">What looks for likely slips in this formula.</param>
internal sealed class Binder(Worksheet sheet, Pitfalls pitfalls)
{
    private const int LargestPiece = 100;

    /// <summary>The indices in scope, by depth.</summary>
    private readonly List<string?> _indices = [];

    /// <summary>Where a whole list may stand, the first one met so far; else null.</summary>
    private WholeLists? _lists;

    /// <summary>Inside a branch that is never taken, nothing is computed, so its indices may be out of range.</summary>
    private bool _isDead;

    /// <summary>A formula with one value.</summary>
    /// <exception cref="FormulaException">It makes no sense.</exception>
    public Term Single(Syntax syntax) => Value(syntax);

    /// <summary>A formula with a value for each index after <c>for</c>, or for each item of its whole lists.</summary>
    /// <inheritdoc cref="Single" path="/exception"/>
    public Family Many(Syntax syntax)
    {
        var (loops, bodies) = Over(syntax as ForSyntax, () => [Value((syntax as ForSyntax)?.Body ?? syntax)]);
        return new Family(bodies[0], loops);
    }

    /// <summary>The two sides of a comparison, as families over the same indices.</summary>
    /// <inheritdoc cref="Single" path="/exception"/>
    public (Family Left, Family Right) Sides(ForSyntax? family, Syntax left, Link link)
    {
        var (loops, sides) = Over(family, () => Comparable(Bind(left), link, Bind(link.Operand)));
        return (new Family(sides[0], loops), new Family(sides[1], loops));
    }

    /// <summary>What a name or a table's column stands for, or null.</summary>
    /// <inheritdoc cref="Single" path="/exception"/>
    public Symbol? Find(int offset, string name)
    {
        var parts = name.Split('.', 2);
        var symbol =
            !sheet.Tables.TryGetValue(parts[0], out var table) ? sheet.Find(parts[0])
            : parts is [_, var column] ? table.Column(offset, column)
            : table.Matrix;
        return ReferenceEquals(symbol, Symbol.Faulty) ? throw new KnownFaultException()
            : table is null && parts.Length > 1 ? null
            : symbol;
    }

    private static Term Plain(Term term, Syntax syntax) =>
        term.Labels is null
            ? term
            : throw new FormulaException(
                syntax.Offset,
                $"This is a name, such as \"{term.Labels[0]}\", not a number. Compare it with ==, or use it as an "
                    + "index."
            );

    private Term Value(Syntax syntax) => Plain(Bind(syntax), syntax);

    private Term Bind(Syntax syntax) =>
        syntax switch
        {
            NumberSyntax number => double.IsFinite(number.Value)
                ? new Number(number.Value)
                : throw new FormulaException(number.Offset, "This number is too large."),
            TextSyntax text => new Number(1) { Labels = [text.Text] },
            NameSyntax name => Name(name),
            IndexSyntax item => Index(item),
            NegationSyntax negation => Negate(negation),
            PowerSyntax power => Power(power),
            ChainSyntax chain => chain.Rest.Aggregate(
                Value(chain.First),
                (left, next) => Operator(next.Offset, next.Operator, left, Value(next.Operand))
            ),
            ComparisonSyntax comparison => Compare(comparison),
            CallSyntax call => Call(call),
            ForSyntax family => throw new FormulaException(
                family.Loops[0].Offset,
                "One number is needed here, so put 'for' inside sum, prod, min, max or mean, as their only argument."
            ),
            _ => throw new FormulaException(syntax.Offset, "This cannot stand in a problem file."),
        };

    private Term Negate(NegationSyntax negation)
    {
        pitfalls.Check(negation);
        return Settle(negation.Offset, new Operation(Operation.Negate, Functions.Negate, Value(negation.Operand)));
    }

    private Term Power(PowerSyntax power)
    {
        pitfalls.Check(power);
        return power.Exponent is NumberSyntax { Value: 2 }
            ? Settle(power.Offset, new Operation(Operation.Square, Functions.Square, Value(power.Base)))
            : Operator(power.Offset, "^", Value(power.Base), Value(power.Exponent));
    }

    private Term Operator(int offset, string symbol, params Term[] operands) =>
        Settle(offset, new Operation(symbol, Functions.Operator(symbol), operands));

    private Term Compare(ComparisonSyntax comparison)
    {
        var (left, all) = (Bind(comparison.First), default(Term));
        foreach (var link in comparison.Rest)
        {
            var right = Bind(link.Operand);
            var holds = Operator(link.Offset, link.Operator, Comparable(left, link, right));
            (all, left) = (all is null ? holds : Operator(link.Offset, "*", all, holds), right);
        }

        return all!;
    }

    private Term[] Comparable(Term left, Link link, Term right) =>
        left.Labels is null && right.Labels is null
            ? [left, right]
            : [left, Settle(link.Offset, Naming.InCodesOf(left, link, right))];

    private Term Name(NameSyntax name)
    {
        if (_indices.IndexOf(name.Name) is var depth and >= 0)
        {
            return new Counter(depth);
        }

        if (Find(name.Offset, name.Name) is not { } symbol)
        {
            return Functions.Constant(name.Name) is { } constant
                ? new Number(constant)
                : throw Hints.UnknownName(name, sheet, _indices.OfType<string>());
        }

        if (symbol.Shape.Length == 0)
        {
            return Settle(name.Offset, new Item(name.Offset, symbol));
        }

        var lists = _lists ?? throw Hints.NeedsIndex(name.Offset, symbol);
        lists.Add(name.Offset, symbol, _indices);
        pitfalls.Check(name.Offset, symbol, []);
        return new Item(name.Offset, symbol, [.. lists.Loops.Select(loop => new Counter(loop.Depth))]);
    }

    private Term Index(IndexSyntax item)
    {
        var symbol = Find(item.Offset, item.Name) ?? throw Hints.UnknownList(item, sheet);
        if (item.Indices.Count != symbol.Shape.Length)
        {
            throw Hints.WrongIndices(item, symbol);
        }

        var written = item.Indices.Select(Bind).ToList();
        pitfalls.Check(item.Offset, symbol, written);
        var indices = item.Indices.Select(
            (index, axis) => Settle(index.Offset, Naming.AsIndex(index.Offset, written[axis], symbol, axis))
        );
        return Settle(item.Offset, new Item(item.Offset, symbol, [.. indices]));
    }

    private Term Call(CallSyntax call)
    {
        pitfalls.Check(call);
        var name = call.Function.ToLowerInvariant();
        if (Reduction.Find(name) is { } reduction)
        {
            return Reduce(call, reduction);
        }

        if (name is "size" or "len")
        {
            return Size(call);
        }

        var function = Functions.All.ContainsKey(name)
            ? Functions.Find(call, isName: false)
            : throw Hints.UnknownFunction(call, sheet, _indices);
        return name == "if"
            ? Choose(call)
            : Settle(call.Offset, new Operation(name, function, [.. call.Arguments.Select(Value)]));
    }

    private Number Size(CallSyntax call)
    {
        var shape =
            call.Arguments[0] is not NameSyntax name ? []
            : call.Arguments.Count == 1 && sheet.Tables.TryGetValue(name.Name, out var table) ? [table.Rows]
            : Find(name.Offset, name.Name)?.Shape ?? throw Hints.UnknownName(name, sheet, []);
        var axis = call.Arguments switch
        {
            [_] => 1,
            [_, NumberSyntax number] when double.IsInteger(number.Value) => number.Value,
            _ => 0,
        };
        return axis >= 1 && axis <= shape.Length
            ? new Number(shape[(int)axis - 1])
            : throw new FormulaException(
                call.Offset,
                "Write size(x) for the items of a list or the rows of a matrix, and size(x, 2) for its columns."
            );
    }

    private Term Choose(CallSyntax call)
    {
        var (condition, wasDead) = (Value(call.Arguments[0]), _isDead);
        Term Branch(int argument, Func<double, bool> isTaken)
        {
            _isDead = wasDead || (condition is Number known && !isTaken(known.Value));
            var branch = Value(call.Arguments[argument]);
            _isDead = wasDead;
            return branch;
        }

        return Settle(
            call.Offset,
            new Choice(condition, Branch(1, truth => truth != 0), Branch(2, truth => truth == 0))
        );
    }

    private Term Reduce(CallSyntax call, Reduction reduction)
    {
        if (call.Arguments is not [var only])
        {
            var total = call
                .Arguments.Select(Value)
                .Aggregate(
                    (left, right) => Settle(call.Offset, new Operation(reduction.Operator, reduction.Join, left, right))
                );
            return reduction.Averages ? Operator(call.Offset, "/", total, new Number(call.Arguments.Count)) : total;
        }

        var family = Many(only);
        return family.Loops.Length > 0
            ? Settle(call.Offset, new Aggregate(call.Offset, reduction, family))
            : throw new FormulaException(
                call.Offset,
                $"'{call.Function}' takes 2 arguments or more, a whole list, or a formula with 'for', as in "
                    + $"{reduction.Name}(x[i] for i in 1..9)."
            );
    }

    /// <summary>
    /// Binds some terms inside the loops after <c>for</c>, or else inside those of their whole lists.
    /// </summary>
    private (IndexLoop[] Loops, Term[] Bodies) Over(ForSyntax? family, Func<Term[]> bind)
    {
        var (outer, depth) = (_lists, _indices.Count);

        var lists = _lists = family is null ? new WholeLists(depth) : null;
        IndexLoop[] loops = [.. family?.Loops.Select(Open) ?? []];
        var bodies = bind();
        _indices.RemoveRange(depth, _indices.Count - depth);
        _lists = outer;
        return (lists?.Loops ?? loops, bodies);
    }

    private IndexLoop Open(Loop loop)
    {
        var (from, to) = (Value(loop.From), Value(loop.To));
        var fault =
            from.Varies || to.Varies
                ? $"The range of '{loop.Index}' depends on a variable. Give it constant ends, and pick its items "
                    + "with 'if', as in: for i in 1..9 if i <= n."
            : _indices.Contains(loop.Index)
            || sheet.Find(loop.Index) is not null
            || sheet.Tables.ContainsKey(loop.Index)
            || !FormulaParser.IsName(loop.Index)
                ? $"The name '{loop.Index}' is taken. Give the index another."
            : _indices.Count == Limits.NestedLoops ? $"Loops are nested deeper than the limit of {Limits.NestedLoops}."
            : null;
        if (fault is not null)
        {
            throw new FormulaException(loop.Offset, fault);
        }

        if (!_isDead && (from, to) is (Number first, Number last))
        {
            pitfalls.CheckRange(loop, first.Value, last.Value);
        }

        _indices.Add(loop.Index);
        return new IndexLoop(
            loop.Offset,
            loop.Index,
            _indices.Count - 1,
            from,
            to,
            loop.Condition is null ? null : Value(loop.Condition)
        );
    }

    private Term Settle(int offset, Term term)
    {
        if (term.Loops != 0 || _isDead)
        {
            return term.Size <= Limits.LoopBody ? term
                : term.Loops == 0 ? new Number(double.NaN)
                : throw new FormulaException(
                    offset,
                    $"What is repeated here has more than the limit of {Limits.LoopBody} operations. Move parts of "
                        + "it to 'expressions'."
                );
        }

        if (!term.Varies)
        {
            return term is Number ? term : new Number(sheet.Tracer.Trace(term).Low) { Labels = term.Labels };
        }

        return term is Aggregate || term.Size > LargestPiece
            ? new Item(
                offset,
                new Symbol("", [])
                {
                    Slot = sheet.Add(new Family(term)),
                    Labels = term.Labels,
                    Smallest = term.Smallest,
                }
            )
            : term;
    }
}

/// <summary>A formula uses a name whose own fault has been reported.</summary>
internal sealed class KnownFaultException : Exception;
