using System.Globalization;
using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using Swarm.Tables;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads what is known before any point: tables, and numbers, lists and lists of lists.</summary>
internal sealed class ConstantReader(Declarations declarations, Faults faults)
{
    public static bool IsNumber(string? text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static bool IsInfinity(string? text) =>
        text?.TrimStart('+', '-').ToUpperInvariant() is ".INF" or "INF" or "INFINITY";

    public void ReadTables(IReadOnlyDictionary<string, FileInfo>? tables)
    {
        foreach (var (name, file) in tables?.AsEnumerable() ?? [])
        {
            var place = new SourceLocation(file.FullName);
            declarations.Declare(new Setting(place) { Text = name });
            if (faults.Try(place, () => DataFrame.Read(file.FullName)) is { } frame)
            {
                declarations.Sheet.Tables[name] = new NamedTable(name, frame);
                declarations.WarnOf(frame);
            }
            else
            {
                declarations.Sheet.Define(name, Symbol.Faulty);
            }
        }
    }

    public void ReadConstants(Setting? section)
    {
        foreach (var (name, value) in declarations.Section(section, "constants"))
        {
            var constant = Read(value, $"The constant '{name}'");
            declarations.Sheet.Define(name, constant is null ? Symbol.Faulty : constant with { Name = name });
        }
    }

    /// <summary>
    /// Finite numbers of any shape, each perhaps a formula of the constants so far; null after a fault.
    /// </summary>
    public Symbol? Read(Setting setting, string what)
    {
        if (setting.Items is { } items)
        {
            WarnOfDecimalCommas(items);
            return Stack(setting, items, what);
        }

        if (setting.Entries is { } entries)
        {
            var named = Stack(setting, [.. entries.Select(entry => entry.Value)], what);
            return named is null
                ? null
                : named with
                {
                    Keys =
                    [
                        [.. entries.Select(entry => entry.Key.Text!)],
                        .. named.Keys.Skip(1),
                    ],
                };
        }

        var constant =
            IsNumber(setting.Text, out var plain) ? Symbol.Constant("", [], [plain])
            : IsInfinity(setting.Text) || setting.Text?.ToUpperInvariant() == ".NAN"
                ? Symbol.Constant("", [], [double.NaN])
            : declarations.Bind(setting, (binder, syntax) => Compute(binder.Many(syntax), syntax, what));
        if (constant is not null && !constant.Values!.All(double.IsFinite))
        {
            faults.Add(setting.Location, $"{what} must be a finite number, but is {setting.Kind}.");
            return null;
        }

        return constant;
    }

    /// <summary>In [1,5, 2,5], commas with and without a blank alternate.</summary>
    public void WarnOfDecimalCommas(IReadOnlyList<Setting> items)
    {
        var joined = Enumerable
            .Range(1, Math.Max(0, items.Count - 1))
            .Where(k => MayBeOneNumber(items[k - 1], items[k]))
            .ToList();
        var isSpaced = items
            .Zip(items.Skip(1))
            .Any(pair =>
                pair.First.Text is not null
                && pair.Second.Location.Line == pair.First.Location.Line
                && !Touch(pair.First, pair.Second)
            );
        if (
            isSpaced
            && joined is [var first, ..]
            && joined.Zip(joined.Skip(1)).All(pair => pair.Second > pair.First + 1)
        )
        {
            var (whole, fraction) = (items[first - 1], items[first].Text);
            faults.Warn(
                whole.Location,
                $"'{whole.Text},{fraction}' is read as two items, but may be a decimal. Write "
                    + $"{whole.Text}.{fraction}, or put a blank after the comma."
            );
        }
    }

    private static bool Touch(Setting first, Setting second) =>
        second.Location == first.Location with { Column = first.Location.Column + (first.Text?.Length ?? 0) + 1 };

    private static bool MayBeOneNumber(Setting first, Setting second) =>
        Touch(first, second)
        && long.TryParse(first.Text, CultureInfo.InvariantCulture, out _)
        && second.Text?.All(char.IsAsciiDigit) == true;

    private Symbol Compute(Family family, Syntax syntax, string what)
    {
        if (family.Body.Varies)
        {
            throw new FormulaException(
                syntax.Offset,
                $"{what} must be a constant, but depends on a variable. Write that as a constraint."
            );
        }

        return Symbol.Constant("", Declarations.ShapeOf(family), declarations.Sheet.Compute(family));
    }

    /// <summary>Puts items of one shape together along a new first axis.</summary>
    private Symbol? Stack(Setting list, IReadOnlyList<Setting> items, string what)
    {
        if (items.Count == 0)
        {
            faults.Add(list.Location, $"{what} is an empty list.");
            return null;
        }

        var parts = items.Select(item => Read(item, what)).OfType<Symbol>().ToList();
        if (parts.Count < items.Count)
        {
            return null;
        }

        var first = parts[0];
        var odd = parts.FindIndex(part => !part.Shape.SequenceEqual(first.Shape));
        var other = parts.FindIndex(part => !HaveSameKeys(part, first));
        var fault =
            odd >= 0
                ? $"{what} has items whose sizes do not match: item 1 is {first.Kind}, but item {odd + 1} is "
                    + $"{parts[odd].Kind}."
            : other >= 0
                ? $"{what} needs the same names in the same order in each item, but item {other + 1} differs from "
                    + "item 1."
            : first.Shape.Length == Limits.Axes ? $"{what} is nested deeper than the limit of {Limits.Axes} lists."
            : (long)first.Count * parts.Count > Limits.Items
                ? $"{what} has more than the limit of {Limits.Items} items."
            : null;
        if (fault is not null)
        {
            faults.Add(items[Math.Max(0, odd >= 0 ? odd : other)].Location, fault);
            return null;
        }

        return Symbol.Constant("", [parts.Count, .. first.Shape], [.. parts.SelectMany(part => part.Values!)]) with
        {
            Keys = [null, .. first.Keys],
        };
    }

    private static bool HaveSameKeys(Symbol one, Symbol other) =>
        one.Keys.SelectMany(keys => keys ?? []).SequenceEqual(other.Keys.SelectMany(keys => keys ?? []));
}
