using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using Swarm.Problems.Custom.Reading;
using Swarm.Tables;

namespace Swarm.Problems.Custom.Fitting;

/// <summary>
/// Reads 'fit': finds the columns that its formulas name, picks the usable rows, and compiles the model.
/// </summary>
internal sealed class FitReader(FitEntry entry, Declarations declarations, Faults faults)
{
    private const int MostListedColumns = 12;
    private const int CurvePoints = 500;

    private readonly Dictionary<string, Series> _columns = new(StringComparer.Ordinal);

    private Worksheet Sheet => declarations.Sheet;

    /// <summary>Null after a fault.</summary>
    public FitModel? Read()
    {
        var before = faults.Count;
        var equation = Use(entry.Model, AsEquation);
        var sigma = entry.Sigma is null ? null : Use(entry.Sigma, syntax => syntax);
        var scale = LossScale();
        if (equation is null || faults.Count > before || ReadRows(equation, sigma) is not { } rows)
        {
            return null;
        }

        var (left, right) = (equation.First, equation.Rest[0].Operand);
        var leftText = entry.Model.Text![..equation.Rest[0].Offset].Trim();
        var observed = Known(entry.Model, left, rows, "The left side", double.IsFinite, "a finite number");
        var sigmas = sigma is null
            ? null
            : Known(entry.Sigma!, sigma, rows, "'sigma'", size => size is > 0 and < double.PositiveInfinity, "above 0");
        var compiler = Compiler(entry.Model, rows);
        var program = Use(entry.Model, _ => compiler.Compile(right));
        if (observed is null || program is null || faults.Count > before)
        {
            return null;
        }

        // An 'if' may be there to guard just that row.
        if (
            compiler.FirstUndefinedRow is { } undefined
            && !entry.Model.Text.Contains("if(", StringComparison.OrdinalIgnoreCase)
        )
        {
            faults.Warn(
                entry.Model.Location,
                $"A part of the model has no finite value on line {rows.At(undefined).Line} of the data, whatever the "
                    + $"variables are. If no point can be evaluated, remove that row."
            );
        }

        var inputs = ColumnsIn(right);
        if (ColumnsIn(left).Intersect(inputs).Any() && left is NameSyntax)
        {
            faults.Warn(
                entry.Model.Location,
                $"'{leftText}' stands on both sides, so the model may fit by merely copying it."
            );
        }

        return new FitModel(
            observed,
            _columns.TryGetValue(leftText, out var column) ? Title(column) : leftText,
            program
        )
        {
            Sigma = sigmas,
            Loss = entry.Loss,
            LossScale = scale,
            Abscissa = inputs is [{ IsText: false } only] ? (Title(only), rows.Numbers(only)) : null,
            Curve =
                inputs is [{ IsText: false } along] && rows.Count < CurvePoints
                    ? Curve(right, rows, rows.Numbers(along))
                    : null,
        };
    }

    private static ComparisonSyntax AsEquation(Syntax syntax) =>
        syntax is ComparisonSyntax { Rest: [{ Operator: "==" }] } equation
            ? equation
            : throw new FormulaException(
                syntax.Offset,
                "A model is one equation, with the observed column on its left, as in y = a * exp(-k * t)."
            );

    private static string Title(Series column) =>
        column.Unit.Length > 0 ? $"{column.Name} ({column.Unit})" : column.Name;

    private (double[], ColumnProgram)? Curve(Syntax model, Observations rows, double[] abscissa)
    {
        // Equal steps between neighbours suit data that are crowded at one end, too.
        double[] known = [.. abscissa.Distinct().Order()];
        var steps = (CurvePoints / known.Length) + 1;
        double[] places =
        [
            .. known
                .Zip(known.Skip(1))
                .SelectMany(gap =>
                    Enumerable.Range(0, steps).Select(k => gap.First + ((gap.Second - gap.First) * k / steps))
                ),
            known[^1],
        ];
        try
        {
            var silent = new Pitfalls(entry.Model.Text!, Sheet, new Angles(Sheet, _ => false), (_, _) => { });
            return (places, new ColumnCompiler(rows.Along(places), Sheet, silent).Compile(model));
        }
        catch (FormulaException)
        {
            // The column is an index, so the model has no value between its rows.
            return null;
        }
    }

    private double LossScale()
    {
        if (entry.LossScale is not { } setting)
        {
            if (entry is { Loss: not Loss.Squares, Sigma: null })
            {
                faults.Warn(
                    entry.Model.Location,
                    "The robust loss takes hold from a residual of 1, in the data's own unit. Set 'loss-scale' to the "
                        + "size of a usual residual, or give 'sigma'."
                );
            }

            return 1;
        }

        var scale = declarations.Number(setting, "'loss-scale'") ?? 1;
        if (scale <= 0 || entry.Loss == Loss.Squares)
        {
            faults.Add(setting.Location, "'loss-scale' must be above 0, and needs a 'loss': huber, soft-l1 or cauchy.");
        }

        return scale;
    }

    private Observations? ReadRows(Syntax equation, Syntax? sigma)
    {
        var before = faults.Count;
        var names = SyntaxTree
            .FreeNames(equation)
            .Select(name => name.Name)
            .Where(name => Sheet.Find(name) is null)
            .Distinct();
        if (faults.Try(entry.Model.Location, () => DataFrame.Read(entry.Data.FullName, [.. names])) is not { } frame)
        {
            return null;
        }

        if (frame.Header is null)
        {
            faults.Add(
                frame.At(0),
                "No row above this one names the columns, so it is unclear which is which. Add a header, such as t,y."
            );
            return null;
        }

        declarations.WarnOf(frame);
        FindColumns(entry.Model, equation, frame);
        if (sigma is not null)
        {
            FindColumns(entry.Sigma!, sigma, frame);
        }

        if (faults.Count == before && ColumnsIn(equation).Count == 0)
        {
            faults.Add(entry.Model.Location, $"The model uses no column of the data. {ListOfColumns(frame)}");
        }

        var rows = faults.Count == before ? new Observations(frame, _columns, faults) : null;
        if (rows?.Count == 0 && faults.Count == before)
        {
            faults.Add(frame.Header, $"No row has a value in each of the columns {string.Join(", ", _columns.Keys)}.");
        }

        return faults.Count == before ? rows : null;
    }

    private void FindColumns(Setting formula, Syntax syntax, DataFrame frame)
    {
        foreach (var name in SyntaxTree.FreeNames(syntax).DistinctBy(name => name.Name))
        {
            Use(formula, _ => FindColumn(name, frame));
        }
    }

    // A column that fits only loosely gives way to a name of the file's own, so that a variable v may stand beside a
    // column V.
    private Series? FindColumn(NameSyntax name, DataFrame frame)
    {
        var isExact = frame.Columns.Any(column => column.Name == name.Name);
        var isDeclared = Sheet.Find(name.Name) is not null || Sheet.Tables.ContainsKey(name.Name.Split('.')[0]);
        if (isDeclared && isExact)
        {
            throw new FormulaException(
                name.Offset,
                $"'{name.Name}' is both a name in this file and a column of the data. Rename one."
            );
        }

        if (isDeclared || (!isExact && Functions.Constant(name.Name) is not null))
        {
            return null;
        }

        var known = Sheet.Names.Concat(frame.Columns.Select(column => column.Name.Replace(' ', '_')));
        var found = frame.Find(name.Name)
            ?? throw new FormulaException(
                name.Offset,
                $"'{name.Name}' is neither a variable nor a column.{Spelling.Suggest(name.Name, known)} "
                    + $"{ListOfColumns(frame)}"
            );

        // Else a variable t that was never declared would be read as the column T.
        return _columns.FirstOrDefault(other => other.Value == found && other.Key != name.Name).Key is { } twin
            ? throw new FormulaException(
                name.Offset,
                $"Both '{twin}' and '{name.Name}' stand for the column {Spelling.Quote(found.Name)}. Spell it one "
                    + $"way, or declare the one that is a variable."
            )
            : _columns[name.Name] = found;
    }

    private static string ListOfColumns(DataFrame frame) =>
        $"The columns in {frame.Header} are "
        + $"{string.Join(", ", frame.Columns.Take(MostListedColumns).Select(column => Spelling.Quote(column.Name)))}"
        + (frame.Columns.Count > MostListedColumns ? " and more." : ".");

    private List<Series> ColumnsIn(Syntax syntax) =>
        [
            .. SyntaxTree
                .FreeNames(syntax)
                .Select(name => _columns.GetValueOrDefault(name.Name))
                .OfType<Series>()
                .Distinct(),
        ];

    /// <summary>The values of a formula of the data alone, each of which must pass a test.</summary>
    private double[]? Known(
        Setting formula,
        Syntax syntax,
        Observations rows,
        string what,
        Func<double, bool> isValid,
        string valid
    )
    {
        var values = Use(formula, _ =>
            Compiler(formula, rows).Known(syntax)
            ?? throw new FormulaException(
                syntax.Offset,
                $"{what} may use columns and constants, but no variable. Those belong on the model's right side."
            )
        );
        var invalid = Enumerable.Range(0, values?.Length ?? 0).Where(i => !isValid(values![i])).ToList();
        if (invalid is [var first, ..])
        {
            var others = invalid.Count > 1 ? $", and {invalid.Count - 1} more of the rows are like it" : "";
            faults.Add(
                rows.At(first),
                FormattableString.Invariant($"{what} must be {valid}, but is {values![first]} in this row{others}.")
            );
        }

        return values;
    }

    private ColumnCompiler Compiler(Setting formula, Observations rows) =>
        new(
            rows,
            Sheet,
            new Pitfalls(formula.Text!, Sheet, new Angles(Sheet, IsInDegrees), (offset, message) =>
                declarations.Formulas.Warn(formula, offset, message)
            )
            {
                IsColumn = _columns.ContainsKey,
            }
        );

    private bool IsInDegrees(string name) =>
        declarations.Degrees.Contains(name) || Angles.IsDegree(_columns.GetValueOrDefault(name)?.Unit);

    private T? Use<T>(Setting formula, Func<Syntax, T?> use)
        where T : class => declarations.Bind(formula, (_, syntax) => use(syntax));
}
