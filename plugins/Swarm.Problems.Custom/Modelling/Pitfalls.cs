using System.Text.RegularExpressions;
using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>Warns of what has a value here, but another one in the tool that the formula may have come from.</summary>
/// <param name="text">The formula.</param>
/// <param name="sheet">The names so far.</param>
/// <param name="angles">What finds degrees.</param>
/// <param name="warn">Takes an offset in the formula, and a sentence.</param>
internal sealed partial class Pitfalls(string text, Worksheet sheet, Angles angles, Action<int, string> warn)
{
    private readonly Lazy<bool> _isFromSpreadsheet = new(() =>
        CapitalCall().IsMatch(text) && !text.Contains("**", StringComparison.Ordinal)
    );

    /// <summary>Whether a name is a column of a fit's data.</summary>
    public Predicate<string> IsColumn { get; init; } = _ => false;

    public void Check(CallSyntax call)
    {
        var name = call.Function.ToLowerInvariant();
        if (name == "log")
        {
            warn(
                call.Offset,
                $"'{call.Function}' is the natural logarithm here, to base e, but has base 10 in spreadsheets and "
                    + "on calculators. Write ln or log10 to say which."
            );
        }

        if (call.Function == "ATAN2")
        {
            warn(
                call.Offset,
                "ATAN2 takes y and then x here, but x and then y in spreadsheets. Check the order, and write atan2."
            );
        }

        if (name is "sin" or "cos" or "tan" && call.Arguments is [var only] && angles.DegreesIn(only) is { } angle)
        {
            var inside = only is NameSyntax ? angle : "…";
            warn(call.Offset, $"'{angle}' is in degrees, but {name} takes radians. Write {name}(radians({inside})).");
        }

        // Any other function would have the wrong number of arguments, were the comma a decimal one.
        if (Reduction.Find(name) is not null && call.Arguments.Count > 2)
        {
            foreach (var argument in call.Arguments.Skip(1))
            {
                CheckComma(argument.Offset);
            }
        }
    }

    public void Check(NegationSyntax negation)
    {
        if (negation.Operand is PowerSyntax power && !IsBracketed(negation.Offset, power) && _isFromSpreadsheet.Value)
        {
            warn(negation.Offset, "-x^2 is -(x^2) here, but (-x)^2 in spreadsheets. Add brackets to say which.");
        }
    }

    public void Check(PowerSyntax power)
    {
        if (
            power.Exponent is PowerSyntax inner
            && text.AsSpan(0, inner.Offset).TrimEnd() is [.., '^']
            && _isFromSpreadsheet.Value
        )
        {
            warn(power.Offset, "a^b^c is a^(b^c) here, but (a^b)^c in spreadsheets. Add brackets to say which.");
        }

        // An eccentricity or an error may be squared, but is hardly raised to a formula.
        if (power is { Base: NameSyntax { Name: "e" }, Exponent: not NumberSyntax } && WhatHidesEuler() is { } other)
        {
            warn(power.Offset, $"'e' is {other} here, not Euler's number. Write exp(…) for that, or else rename it.");
        }
    }

    /// <summary>Checks the use of a list or matrix, with its indices or as a whole.</summary>
    public void Check(int offset, Symbol list, IReadOnlyList<Term> indices)
    {
        if (list.Doubt is { } doubt && (indices.Count == 0 || indices.Any(index => index.Labels is null)))
        {
            warn(offset, $"The table '{list.Name}' may be misread. {doubt}");
        }

        if (indices is [Item { Symbol: { Source: { } source } choice }] && AreSideBySide(source, list))
        {
            warn(
                offset,
                $"'{choice.Name}' is a value of '{source.Name}', but as an index it picks by place, not the item of "
                    + $"'{list.Name}' beside that value. Make '{choice.Name}' an integer from 1 to {list.Count}, and "
                    + $"write {source.Name}[{choice.Name}] for the value."
            );
        }
    }

    public void CheckRange(Loop loop, double from, double to)
    {
        if (from > to)
        {
            var range = FormattableString.Invariant($"{from}..{to}");
            warn(
                loop.Offset,
                $"The range of '{loop.Index}', {range}, is empty. A range counts upwards, and includes both ends."
            );
        }
    }

    // Columns of one table, or constant lists of one size, unless each value is its own place.
    private static bool AreSideBySide(Symbol source, Symbol list) =>
        list.Values is not null
        && source.Count == list.Count
        && (source.IsTable ? list.Name.Split('.')[0] == source.Name.Split('.')[0] : !list.IsTable)
        && source.Values!.Index().Any(value => value.Item != value.Index + 1);

    private string? WhatHidesEuler() =>
        IsColumn("e") ? "a column of the data"
        : sheet.Find("e") is null or { Values: [> 2.7 and < 2.72] } ? null
        : "a name of this file";

    private bool IsBracketed(int sign, PowerSyntax power) => text.AsSpan(sign..power.Offset).Contains('(');

    private void CheckComma(int argument)
    {
        if (DecimalComma().Match(text, Math.Max(0, argument - 1)) is { Success: true } match)
        {
            var (whole, fraction) = (match.Groups["whole"], match.Groups["fraction"].Value);
            warn(
                whole.Index,
                $"'{whole.Value},{fraction}' is read as two arguments, but may be a decimal. Write "
                    + $"{whole.Value}.{fraction}, or put a blank after the comma."
            );
        }
    }

    [GeneratedRegex(@"\b[A-Z][A-Z0-9]+\(")]
    private static partial Regex CapitalCall();

    [GeneratedRegex(@"\G(?<=(?<![\w.])(?<whole>[0-9]+)),(?<fraction>[0-9]+)(?![0-9.])")]
    private static partial Regex DecimalComma();
}
