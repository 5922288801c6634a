using System.Globalization;
using Swarm.Hosting.Configuration;

namespace Swarm.Tuning.Space;

/// <summary>
/// One axis of the search. Its value is a number: the parameter's own, or the place of a choice among its values. NaN
/// means that it is not set.
/// </summary>
internal sealed class TunedParameter(Setting key, ParameterEntry entry)
{
    private const int MostValues = 1000;
    private const double LargestWhole = 1e15;

    public string Name { get; } = key.Text!;

    public SourceLocation Location => key.Location;

    /// <summary>Null for a range.</summary>
    public IReadOnlyList<Setting>? Choices { get; } = entry.Values?.AsList;

    public Setting? Condition => entry.If;

    public bool IsCategorical => Choices is not null && !entry.Ordered;

    public bool IsLogarithmic => entry.Scale == AxisScale.Log;

    /// <summary>All its choices, or the ends and the middle of its range.</summary>
    public IEnumerable<double> Landmarks =>
        Choices is null ? new[] { Min, FromUnit(0.5), Max }.Distinct() : Choices.Select((_, place) => (double)place);

    /// <summary>In a range of real numbers, one halfway between two whole ones; null if there are no two.</summary>
    public double? BetweenWholes =>
        Width == 0 && Math.Min(Math.Floor(FromUnit(0.5)), Math.Floor(Max) - 1) is var whole && whole >= Min
            ? whole + 0.5
            : null;

    public string Range =>
        Choices is null
            ? $"{Label(Min)} to {Label(Max)}{(entry.Integer ? ", whole" : "")}{(IsLogarithmic ? ", log" : "")}"
            : string.Join(" | ", Landmarks.Select(Label));

    /// <summary>What is wrong with its range or values; null if nothing is.</summary>
    public string? Fault =>
        Choices is not null
            ? entry.Min is not null
            || entry.Max is not null
            || entry.Integer
            || IsLogarithmic
            || entry.Times is not null
                ? "has 'values', so it takes none of 'min', 'max', 'integer', 'scale' and 'times'."
                : Choices.Count is < 2 or > MostValues
                    ? $"needs a list of 2 to {MostValues} values. Fix a single one under 'algorithm', with 'use' and "
                        + $"'parameters'."
                    : Choices.DistinctBy(choice => choice.ToInline()).Count() < Choices.Count
                        ? "lists a value twice."
                        : null
            : entry.Min is null || entry.Max is null
                ? "needs 'min' and 'max', or 'values'."
                : entry.Ordered
                    ? "is a range, so it takes no 'ordered'."
                    : entry.Times is { Text: null }
                        ? "needs a formula for 'times'."
                        : !(Min < Max)
                            ? FormattableString.Invariant(
                                $"has a 'min' of {Min}, which is not below its 'max' of {Max}."
                            )
                            : IsLogarithmic && Min <= 0
                                ? "has a log scale, so its 'min' must be above 0."
                                : entry.Integer && !(IsWhole(Min) && IsWhole(Max))
                                    ? "is an integer, so 'min' and 'max' must be whole numbers of at most 15 digits."
                                    : null;

    private double Min => entry.Min ?? 0;

    private double Max => entry.Max ?? (Choices!.Count - 1);

    // A whole number k owns the interval from k to k + 1.
    private double Width => entry.Integer || Choices is not null ? 1 : 0;

    /// <summary>Where a value lies in its range, from 0 to 1.</summary>
    public double ToUnit(double value) => (Warp(value + (Width / 2)) - Warp(Min)) / (Warp(Max + Width) - Warp(Min));

    /// <summary>The value at a place in the range, with no more digits than tell it from its neighbours.</summary>
    public double FromUnit(double unit)
    {
        var warped = Warp(Min) + (unit * (Warp(Max + Width) - Warp(Min)));
        var value = IsLogarithmic ? ScalarMath.Exp(warped) : warped;
        var digits = Math.Clamp(4 + (int)ScalarMath.Log10(Math.Max(-Min, Max) / (Max - Min)), 4, 17);
        var rounded =
            Width > 0
                ? Math.Floor(value)
                : double.Parse(
                    value.ToString($"G{digits}", CultureInfo.InvariantCulture),
                    CultureInfo.InvariantCulture
                );
        return Math.Clamp(rounded, Min, Max);
    }

    /// <summary>The value as a recipe has it.</summary>
    public Setting Write(double value)
    {
        var number = value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

        // In a formula of a whole number, 1.234 is refused as a grouping of thousands.
        number += entry.Times is not null && number is [not '0', .., '.', _, _, _] ? "0" : "";
        return Choices?[(int)value]
            ?? new Setting(Location)
            {
                Text =
                    entry.Times?.Text is not { } times ? number
                    : times.All(char.IsLetterOrDigit) ? $"{number}*{times}"
                    : $"{number}*({times})",
            };
    }

    /// <summary>The reverse of <see cref="Write"/>; NaN for what is none of its values.</summary>
    public double Read(string? text)
    {
        if (Choices is not null)
        {
            return Landmarks.FirstOrDefault(place => Settings.SameKey(Write(place).ToInline(), text), double.NaN);
        }

        var (bare, factor) = (
            text?.Replace(" ", "", StringComparison.Ordinal) ?? "",
            entry.Times is null ? "" : $"*{entry.Times.Text}"
        );
        return
            bare.EndsWith(factor, StringComparison.Ordinal)
            && double.TryParse(bare[..^factor.Length], CultureInfo.InvariantCulture, out var number)
            && number >= Min
            && number <= Max
            ? number
            : double.NaN;
    }

    /// <summary>
    /// A short name for a value: a long component goes by its label or its 'use', if that tells it apart.
    /// </summary>
    public string Label(double value)
    {
        const int Longest = 40;
        var text = Write(value).ToInline();
        return text.Length <= Longest ? text
            : NameOf(Write(value)) is { } name && Choices?.Count(choice => NameOf(choice) == name) == 1 ? name
            : $"#{value + 1:0} {text[..Longest]}…";
    }

    /// <summary>The label or the component of a value, or of the first step in it.</summary>
    public static string? NameOf(Setting value) =>
        value.Items is [var first, ..] ? NameOf(first) : value.Text ?? (value["label"] ?? value["use"])?.Text;

    private static bool IsWhole(double number) => double.IsInteger(number) && Math.Abs(number) < LargestWhole;

    private double Warp(double value) => IsLogarithmic ? ScalarMath.Log(value) : value;
}
