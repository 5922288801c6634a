using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using Swarm.Tables;

namespace Swarm.Problems.Custom.Fitting;

/// <summary>
/// Compiles a formula over a table's columns. What depends on the data alone is computed now, and what depends on the
/// variables alone goes to the worksheet, so only the rest is done for each row of each evaluation.
/// </summary>
internal sealed class ColumnCompiler(Observations rows, Worksheet sheet, Pitfalls pitfalls)
{
    private const int MostOperations = 10_000;
    private const long MostComputedCells = 200_000_000;

    private readonly List<Load> _loads = [];
    private readonly List<ColumnStep> _steps = [];
    private readonly Stack<int> _spareRegisters = [];
    private readonly Dictionary<Series, Data> _columns = [];
    private int _registers;
    private int _operations;
    private long _computedCells;

    /// <summary>A formula's value for each row; null if it depends on a variable.</summary>
    /// <exception cref="FormulaException">It makes no sense.</exception>
    public double[]? Known(Syntax syntax) =>
        Visit(syntax) switch
        {
            Data data => data.Values,
            Constant constant => [.. Enumerable.Repeat(constant.Value, rows.Count)],
            _ => null,
        };

    /// <inheritdoc cref="Known" path="/exception"/>
    public ColumnProgram Compile(Syntax syntax)
    {
        var result = PlaceOf(Visit(syntax));
        return new ColumnProgram(_registers, [.. _loads], [.. _steps], result);
    }

    /// <summary>
    /// The first row in which something that the steps take from the data is not finite, if there is one.
    /// </summary>
    public int? FirstUndefinedRow { get; private set; }

    private Piece Visit(Syntax syntax)
    {
        Count(syntax);
        if (!UsesColumns(syntax))
        {
            var term = new Binder(sheet, pitfalls).Single(syntax);
            return term is Number number ? new Constant(number.Value) : Loaded(sheet.Add(new Family(term)));
        }

        return syntax switch
        {
            NameSyntax name => Column(name),
            NegationSyntax negation => Negate(negation),
            PowerSyntax power => Power(power),
            ChainSyntax chain => chain.Rest.Aggregate(Visit(chain.First), (left, next) =>
                Operator(next.Offset, next.Operator, left, Visit(next.Operand))
            ),
            ComparisonSyntax comparison => Compare(comparison),
            CallSyntax call => Call(call),
            IndexSyntax item => Pick(item),
            _ => throw new FormulaException(syntax.Offset, "Put 'for' inside sum, prod, min, max or mean."),
        };
    }

    private void Count(Syntax syntax)
    {
        if (++_operations > MostOperations)
        {
            throw new FormulaException(
                syntax.Offset,
                $"The model has more than the limit of {MostOperations} operations for each row."
            );
        }
    }

    private bool UsesColumns(Syntax syntax) =>
        SyntaxTree.FreeNames(syntax).Any(name => rows.Find(name.Name) is not null);

    private Data Column(NameSyntax name)
    {
        var column = rows.Find(name.Name)!;
        if (column.IsText)
        {
            throw new FormulaException(
                name.Offset,
                $"The column '{name.Name}' holds text, such as {Spelling.Quote(rows.FirstWord(column))}, where "
                    + $"numbers are needed."
            );
        }

        return _columns.TryGetValue(column, out var known) ? known : _columns[column] = new Data(rows.Numbers(column));
    }

    private Piece Negate(NegationSyntax negation)
    {
        pitfalls.Check(negation);
        return Operator(negation.Offset, "*", new Constant(-1), Visit(negation.Operand));
    }

    private Piece Power(PowerSyntax power)
    {
        pitfalls.Check(power);
        var (bottom, exponent) = (Visit(power.Base), Visit(power.Exponent));
        return bottom is Computed && exponent is Constant whole && Kernels.WholePower(whole.Value) is { } product
            ? Emit(product, bottom)
            : Operator(power.Offset, "^", bottom, exponent);
    }

    private Piece Compare(ComparisonSyntax comparison)
    {
        var lefts = comparison.Rest.Select(link => link.Operand).Prepend(comparison.First);
        return lefts
            .Zip(comparison.Rest, Compare)
            .Aggregate((all, next) => Operator(comparison.Offset, "*", all, next));
    }

    private Piece Compare(Syntax left, Link link)
    {
        if (
            left is not NameSyntax name
            || link is not { Operator: "==" or "!=", Operand: TextSyntax wanted }
            || rows.Find(name.Name) is not { } column
        )
        {
            return Operator(link.Offset, link.Operator, Visit(left), Visit(link.Operand));
        }

        return rows.Texts(column).Contains(wanted.Text)
            ? new Data([
                .. rows.Texts(column).Select(text => (text == wanted.Text) == (link.Operator == "==") ? 1.0 : 0),
            ])
            : throw new FormulaException(
                wanted.Offset,
                $"No row has {Spelling.Quote(wanted.Text)} under "
                    + $"'{name.Name}'.{Spelling.Suggest(wanted.Text, rows.Texts(column).Distinct().Take(1000))}"
            );
    }

    private Piece Call(CallSyntax call)
    {
        pitfalls.Check(call);
        if (Reduction.Find(call.Function) is { } reduction)
        {
            return Reduce(call, reduction);
        }

        var name = call.Function.ToLowerInvariant();
        var function = Functions.All.ContainsKey(name)
            ? Functions.Find(call, isName: false)
            : throw Hints.UnknownFunction(call, sheet, []);
        return Apply(call.Offset, name, function, [.. call.Arguments.Select(Visit)]);
    }

    private Piece Reduce(CallSyntax call, Reduction reduction)
    {
        var terms = call.Arguments switch
        {
            [ForSyntax family] => Unfold(family).ToList(),
            [_] => throw new FormulaException(
                call.Offset,
                $"A model sees one row at a time, so '{call.Function}' cannot take a whole column. List the file "
                    + $"under 'tables' too, and write {reduction.Name}(table.column)."
            ),
            var several => several,
        };
        if (terms.Count == 0)
        {
            return reduction.NeedsItems
                ? throw new FormulaException(call.Offset, $"'{call.Function}' has no items.")
                : new Constant(reduction.Start);
        }

        var total = terms
            .Select(Visit)
            .Aggregate((left, right) => Apply(call.Offset, reduction.Operator, reduction.Join, left, right));
        return reduction.Averages ? Operator(call.Offset, "/", total, new Constant(terms.Count)) : total;
    }

    /// <summary>The body for each value of the indices.</summary>
    private IEnumerable<Syntax> Unfold(ForSyntax family)
    {
        if (family.Loops is not [var loop, ..])
        {
            yield return family.Body;
            yield break;
        }

        if (sheet.Find(loop.Index) is not null || rows.Find(loop.Index) is not null)
        {
            throw new FormulaException(loop.Offset, $"The name '{loop.Index}' is taken. Give the index another.");
        }

        var (from, to, inner) = (
            Whole(loop.From),
            Whole(loop.To),
            new ForSyntax(family.Offset, family.Body, [.. family.Loops.Skip(1)])
        );
        pitfalls.CheckRange(loop, from, to);
        for (var index = from; index <= to; index++)
        {
            Count(family);
            Syntax Fixed(Syntax syntax) =>
                SyntaxTree.Substitute(syntax, loop.Index, offset => new NumberSyntax(offset, index));
            foreach (
                var term in loop.Condition is null || Whole(Fixed(loop.Condition)) != 0
                    ? Unfold((ForSyntax)Fixed(inner))
                    : []
            )
            {
                yield return term;
            }
        }

        double Whole(Syntax syntax) =>
            Visit(syntax) is Constant { Value: var value } && double.IsInteger(value)
                ? value
                : throw new FormulaException(
                    syntax.Offset,
                    "In a model, the range and the condition of 'for' must be constant whole numbers."
                );
    }

    // k[run] gives each group of rows a variable of its own.
    private Computed Pick(IndexSyntax item)
    {
        if (item.Indices.Where(UsesColumns).ToList() is not [NameSyntax name])
        {
            throw new FormulaException(item.Offset, "Of the indices, one may be a column, by its name alone.");
        }

        var (column, slots) = (rows.Find(name.Name)!, new Dictionary<object, int>());
        var keys = column.IsText ? rows.Texts(column) : rows.Numbers(column).Cast<object>();
        int[] slotOfRow =
        [
            .. keys.Select(key => slots.TryGetValue(key, out var slot) ? slot : slots[key] = SlotOf(key)),
        ];
        return Loaded(slotOfRow[0], slotOfRow);

        int SlotOf(object key)
        {
            var one = SyntaxTree.Substitute(item, name.Name, offset =>
                key is string text ? new TextSyntax(offset, text) : new NumberSyntax(offset, (double)key)
            );
            return sheet.Add(new Family(new Binder(sheet, pitfalls).Single(one)));
        }
    }

    private Piece Operator(int offset, string symbol, Piece left, Piece right) =>
        Apply(offset, symbol, Functions.Operator(symbol), left, right);

    private Piece Apply(int offset, string name, Delegate function, params Piece[] operands)
    {
        if (operands.Any(operand => operand is Computed))
        {
            return Emit(Kernels.For(name, function), operands);
        }

        var (a, b, c) = (operands[0], operands[Math.Min(1, operands.Length - 1)], operands[^1]);
        if (operands.All(operand => operand is Constant))
        {
            return new Constant(Kernels.Call(function, At(a, 0), At(b, 0), At(c, 0)));
        }

        _computedCells += rows.Count;
        return _computedCells <= MostComputedCells
            ? new Data([
                .. Enumerable.Range(0, rows.Count).Select(i => Kernels.Call(function, At(a, i), At(b, i), At(c, i))),
            ])
            : throw new FormulaException(
                offset,
                $"The model derives more than the limit of {MostComputedCells} numbers from the data."
            );

        static double At(Piece piece, int row) => piece is Data data ? data.Values[row] : ((Constant)piece).Value;
    }

    private Computed Emit(Kernel kernel, params Piece[] operands)
    {
        var places = Array.ConvertAll(operands, PlaceOf);
        foreach (var data in operands.OfType<Data>())
        {
            FirstUndefinedRow ??= Array.FindIndex(data.Values, value => !double.IsFinite(value)) is >= 0 and var row
                ? row
                : null;
        }

        foreach (var used in operands.OfType<Computed>().Where(operand => operand.IsTemporary))
        {
            _spareRegisters.Push(used.Register);
        }

        var target = _spareRegisters.TryPop(out var spare) ? spare : _registers++;
        _steps.Add(new ColumnStep(kernel, target, places[0], places[Math.Min(1, places.Length - 1)], places[^1]));
        return new Computed(target, IsTemporary: true);
    }

    private Computed Loaded(int slot, int[]? slotOfRow = null)
    {
        _loads.Add(new Load(_registers, slot, slotOfRow));
        return new Computed(_registers++, IsTemporary: false);
    }

    private Place PlaceOf(Piece piece) =>
        piece switch
        {
            Data data => new Place(0, data.Aligned),
            Constant constant => PlaceOf(Loaded(sheet.Add(new Family(new Number(constant.Value))))),
            _ => new Place(((Computed)piece).Register),
        };

    private abstract record Piece;

    private sealed record Constant(double Value) : Piece;

    private sealed record Computed(int Register, bool IsTemporary) : Piece;

    private sealed record Data(double[] Values) : Piece
    {
        public Matrix Aligned
        {
            get
            {
                if (field is null)
                {
                    field = new Matrix(1, Values.Length);
                    Values.CopyTo(field[0].Values);
                }

                return field;
            }
        }
    }
}
