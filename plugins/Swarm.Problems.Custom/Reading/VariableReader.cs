using System.Text.RegularExpressions;
using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using static System.FormattableString;
using Entry = Swarm.Problems.Custom.ProblemFile.VariableEntry;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the variables. An entry with a size gives one variable for each of its items.</summary>
internal sealed partial class VariableReader(Declarations declarations, Faults faults)
{
    private readonly ConstantReader _constants = new(declarations, faults);
    private readonly List<Variable> _variables = [];
    private readonly Dictionary<string, Symbol> _sources = [];

    /// <summary>Those of entries with a fault are left out.</summary>
    public IReadOnlyList<Variable> Read(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
        {
            var name = declarations.Declare(entry.Name);
            var (shape, first) = (ReadShape(entry, name), _variables.Count);
            if (shape is null || !HasFittingKeys(entry, name) || Items(entry, name, shape) is not { } items)
            {
                declarations.Sheet.Define(name, Symbol.Faulty);
                continue;
            }

            _variables.AddRange(items);
            declarations.Sheet.Reserve(items.Select(Interval.Of));
            declarations.Sheet.Define(
                name,
                new Symbol(name, shape)
                {
                    Slot = first,
                    Labels = items[0].Labels,
                    Source = _sources.GetValueOrDefault(name),
                }
            );
            if (Angles.IsDegree(entry.Unit))
            {
                declarations.Degrees.Add(name);
            }
        }

        return _variables;
    }

    private static string? WhyUnusable(Variable x) =>
        x switch
        {
            _ when x.Lower > x.Upper => Invariant(
                $"The lower bound of '{x.Name}', {x.Lower}, is above its upper bound, {x.Upper}."
            ),
            _ when double.IsFinite(x.Lower) && double.IsFinite(x.Upper) && double.IsInfinity(x.Upper - x.Lower) =>
                $"The range of '{x.Name}' is too wide: its upper minus its lower bound overflows.",
            { IsInteger: true } when Math.Ceiling(x.Lower) > x.Upper => Invariant(
                $"'{x.Name}' is an integer, but no whole number lies from {x.Lower} to {x.Upper}."
            ),
            { IsLogarithmic: true } when !(x.Lower > 0 && double.IsFinite(x.Upper)) =>
                $"'{x.Name}' has 'scale: log', so it needs both bounds, and both above 0.",
            _ => null,
        };

    private static double? NumberOrFraction(string text) =>
        ConstantReader.IsNumber(text, out var number) && double.IsFinite(number) ? number
        : Fraction().IsMatch(text) && text.Split('/') is [var above, var below]
            ? NumberOrFraction(above) / NumberOrFraction(below)
        : null;

    [GeneratedRegex("^-?[0-9]+/[1-9][0-9]*$")]
    private static partial Regex Fraction();

    private int[]? ReadShape(Entry entry, string name)
    {
        if ((entry.Permutation ?? entry.Size) is not { } setting)
        {
            return Fits(entry.Name, name, 1) ? [] : null;
        }

        var sizes =
            entry.Permutation is null && setting.Items is { Count: > 0 and <= Limits.Axes } items ? items : [setting];
        int[] shape =
        [
            .. sizes
                .Select(size => declarations.Count(size, $"The size of '{name}'", 1, Limits.Variables))
                .OfType<int>(),
        ];
        return shape.Length == sizes.Count && Fits(setting, name, shape.Aggregate(1.0, (count, size) => count * size))
            ? shape
            : null;
    }

    private bool Fits(Setting place, string name, double count)
    {
        if (_variables.Count + count > Limits.Variables)
        {
            faults.Add(
                place.Location,
                $"With '{name}', the problem has more than the limit of {Limits.Variables} variables."
            );
        }

        return _variables.Count + count <= Limits.Variables;
    }

    /// <summary>'binary', 'values' and 'permutation' each say all that bounds and a scale would.</summary>
    private bool HasFittingKeys(Entry entry, string name)
    {
        (string Key, bool IsGiven)[] keys =
        [
            ("permutation", entry.Permutation is not null),
            ("values", entry.Values is not null),
            ("binary", entry.Binary),
            ("min", entry.Min is not null && !(entry.Binary && entry.Min.Text == "0")),
            ("max", entry.Max is not null && !(entry.Binary && entry.Max.Text == "1")),
            ("scale", entry.Scale != ProblemFile.Spacing.Linear),
            ("size", entry is { Size: not null, Permutation: not null }),
            ("integer", entry is { Integer: true, Values: not null }),
        ];
        if (
            keys.Where(key => key.IsGiven).Select(key => key.Key).ToList()
            is [var kind and ("permutation" or "values" or "binary"), var other, ..]
        )
        {
            faults.Add(entry.Name.Location, $"'{name}' has '{kind}', so it cannot have '{other}' too.");
            return false;
        }

        return true;
    }

    private IReadOnlyList<Variable>? Items(Entry entry, string name, int[] shape)
    {
        var items =
            entry.Permutation is not null ? Variable.Permutation(name, shape[0])
            : entry.Binary ? Repeat(Variable.Binary(name), shape)
            : entry.Values is { } values
                ? Choice(values, name) is { } choice ? Repeat(choice, shape)
                    : null
            : Bounded(entry, name, shape);
        if (items is null)
        {
            return null;
        }

        var starts = entry.Start is null
            ? null
            : new StartReader(declarations, faults).Values(entry.Start, items, shape);
        return [.. items.Select((item, k) => item with { Unit = entry.Unit, Start = starts?[k] })];
    }

    private static IReadOnlyList<Variable> Repeat(Variable item, int[] shape) =>
        shape.Length == 0 ? [item] : item.Repeat(shape);

    private List<Variable>? Bounded(Entry entry, string name, int[] shape)
    {
        var lower = Bound(entry.Min, $"The lower bound of '{name}'", name, shape, double.NegativeInfinity);
        var upper = Bound(entry.Max, $"The upper bound of '{name}'", name, shape, double.PositiveInfinity);
        if (lower is null || upper is null)
        {
            return null;
        }

        var plain = new Variable(name, 0, 0)
        {
            IsInteger = entry.Integer,
            IsLogarithmic = entry.Scale == ProblemFile.Spacing.Log,
        };
        var items = Repeat(plain, shape)
            .Select((item, k) => item with { Lower = lower[k % lower.Length], Upper = upper[k % upper.Length] })
            .ToList();
        if (items.Select(WhyUnusable).OfType<string>().FirstOrDefault() is { } fault)
        {
            faults.Add((entry.Min ?? entry.Name).Location, fault);
            return null;
        }

        return items;
    }

    /// <summary>One bound for all items, or one for each.</summary>
    private double[]? Bound(Setting? setting, string what, string name, int[] shape, double none)
    {
        if (setting is null || (ConstantReader.IsInfinity(setting.Text) && setting.Text!.StartsWith('-') == none < 0))
        {
            return [none];
        }

        var bound = _constants.Read(setting, what);
        if (bound is { Shape.Length: > 0 } && !bound.Shape.SequenceEqual(shape))
        {
            faults.Add(
                setting.Location,
                $"The sizes do not match. {what} is {bound.Kind}, but '{name}' is {Symbol.KindOf(shape)}."
            );
            return null;
        }

        return bound?.Values;
    }

    private Variable? Choice(Setting values, string name)
    {
        if (values.Text is not null)
        {
            return declarations.Bind(values, (binder, syntax) => ChoiceAmong(binder, syntax, name));
        }

        var items = values.Items ?? [];
        if (
            items.Count == 0
            || items.Any(item => string.IsNullOrWhiteSpace(item.Text) || item.Text.Any(char.IsControl))
        )
        {
            faults.Add(
                values.Location,
                $"The 'values' of '{name}' must be a list of numbers or names, as in [0.5, 1] or [steel, brass]."
            );
            return null;
        }

        _constants.WarnOfDecimalCommas(items);
        string[] texts = [.. items.Select(item => item.Text!)];
        double[] numbers = [.. texts.Select(NumberOrFraction).OfType<double>()];
        var areNumbers = numbers.Length == texts.Length;
        if (texts.CountBy(text => text).FirstOrDefault(text => text.Value > 1).Key is { } repeated)
        {
            faults.Add(
                values.Location,
                $"The 'values' of '{name}' hold {Spelling.Quote(repeated)} "
                    + $"twice.{(areNumbers ? " Write decimals with a point." : "")}"
            );
            return null;
        }

        return areNumbers ? Variable.OneOf(name, numbers) : Variable.OneOf(name, texts);
    }

    private Variable ChoiceAmong(Binder binder, Syntax syntax, string name)
    {
        switch (syntax is NameSyntax list ? binder.Find(list.Offset, list.Name) : null)
        {
            case { Labels: { } labels, Values: not null }:
                return Variable.OneOf(name, labels);
            case { Shape.Length: 1, Values: { } numbers } source:
                _sources[name] = source;
                return Variable.OneOf(name, numbers);
            default:
                throw new FormulaException(
                    syntax.Offset,
                    $"The 'values' of '{name}' must be a list such as [steel, brass], or the name of a constant list "
                        + "or of a table's column."
                );
        }
    }
}
