using System.Globalization;
using System.Text.RegularExpressions;
using Swarm.Hosting.Configuration;

namespace Swarm.Tuning.Space;

/// <summary>
/// The 'if' of a parameter: comparisons of other parameters, joined by 'and' and then by 'or'. A comparison with a
/// parameter that is not set fails.
/// </summary>
internal sealed partial class Dependency
{
    private readonly Comparison[][] _alternatives;

    /// <exception cref="InputException">It is malformed, or names a parameter or a value that is not there.</exception>
    public Dependency(Setting condition, IReadOnlyList<TunedParameter> parameters)
    {
        _alternatives = condition switch
        {
            { Text: { } text } => [.. Or().Split(text).Select(part => And().Split(part).Select(Parse).ToArray())],
            { Entries: [_, ..] entries } =>
            [
                [
                    .. entries.Select(entry =>
                        Compare(entry.Key.Text!, "in", entry.Value.AsList.Select(value => value.ToInline()))
                    ),
                ],
            ],
            _ => throw Malformed(),
        };

        InputException Malformed() =>
            new(
                condition.Location,
                $"Expected a condition such as 'bounds == redraw', 'size > 20' or 'kind in [a, b]', but found "
                    + $"{condition.Kind}."
            );

        Comparison Parse(string text) =>
            Clause().Match(text.Trim()) is not { Success: true, Groups: var parts } ? throw Malformed()
            : !parts["sign"].Success ? Compare(parts["name"].Value, "==", ["true"])
            : Compare(
                parts["name"].Value,
                parts["sign"].Value.Trim(),
                parts["sign"].Value.Trim() == "in"
                    ? parts["value"].Value.Trim('[', ']').Split(',')
                    : [parts["value"].Value]
            );

        Comparison Compare(string name, string sign, IEnumerable<string> texts)
        {
            var names = parameters.Select(parameter => parameter.Name).ToList();
            var index = names.FindIndex(known => Settings.SameKey(known, name));
            return index >= 0
                ? new(
                    index,
                    TestOf(
                        parameters[index],
                        sign,
                        [.. texts.Select(text => text.Trim().Trim('"', '\''))],
                        condition.Location
                    )
                )
                : throw new InputException(
                    condition.Location,
                    $"'{name}' is none of the tuned parameters.{Spelling.Suggest(name, names)}"
                );
        }
    }

    /// <summary>The parameters that it asks about.</summary>
    public IEnumerable<int> On => _alternatives.SelectMany(all => all.Select(comparison => comparison.Parameter));

    public bool Holds(IReadOnlyList<double> values) =>
        _alternatives.Any(all =>
            all.All(comparison =>
                values[comparison.Parameter] is var value and not double.NaN && comparison.Test(value)
            )
        );

    private static Func<double, bool> TestOf(
        TunedParameter parameter,
        string sign,
        string[] texts,
        SourceLocation location
    )
    {
        if (sign is "==" or "=" or "!=" or "in")
        {
            var named = texts.SelectMany(Values).ToHashSet();
            return value => named.Contains(value) == (sign != "!=");
        }

        var (limit, numbers) = (
            Number(texts[0]),
            parameter.Choices?.Select(choice => Number(choice.ToInline())).ToList()
        );
        return value =>
            (numbers?[(int)value] ?? value).CompareTo(limit) switch
            {
                < 0 => sign[0] == '<',
                > 0 => sign[0] == '>',
                _ => sign.Length == 2,
            };

        double Number(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new InputException(
                    location,
                    $"This compares '{parameter.Name}' as a number, but '{text}' is none."
                );

        IEnumerable<double> Values(string text)
        {
            if (parameter.Choices is not { } choices)
            {
                return [Number(text)];
            }

            var places = parameter
                .Landmarks.Where(place => NamesOf(choices[(int)place]).Contains(text, StringComparer.OrdinalIgnoreCase))
                .ToList();
            return places.Count > 0
                ? places
                : throw new InputException(
                    location,
                    $"'{text}' is none of the values of "
                        + $"'{parameter.Name}'.{Spelling.Suggest(text, choices.SelectMany(NamesOf).Distinct())}"
                );
        }
    }

    private static IEnumerable<string> NamesOf(Setting value) =>
        new[] { TunedParameter.NameOf(value), value["use"]?.Text, value.ToInline() }.OfType<string>();

    [GeneratedRegex(@"\sor\s|\|\|")]
    private static partial Regex Or();

    [GeneratedRegex(@"\sand\s|&&")]
    private static partial Regex And();

    [GeneratedRegex(
        @"^\$?(?<name>[\w-]+)(\s*(?<sign>[=!<>]=|[=<>]|\sin\s)\s*(?<value>.+))?$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Clause();

    private sealed record Comparison(int Parameter, Func<double, bool> Test);
}
