using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Puts a point into arguments and templates. {name} and {name[2]} stand for a value, {name} of a vector for all its
/// values, and {{name}} for the text {name}. What is put in is never read again, so it stays text.
/// </summary>
internal sealed partial class Placeholders
{
    private readonly IReadOnlyList<Variable> _variables;
    private readonly Dictionary<string, Range> _places = new(StringComparer.Ordinal);

    public Placeholders(IReadOnlyList<Variable> variables)
    {
        _variables = variables;
        foreach (var (j, variable) in variables.Index())
        {
            _places[variable.Name] = j..(j + 1);
            if (variable.PartOf is { } whole)
            {
                _places[whole] = (_places.TryGetValue(whole, out var known) ? known.Start : j)..(j + 1);
            }
        }
    }

    /// <summary>The variables that a text uses, by their names without an index.</summary>
    public IEnumerable<string> VariablesIn(string text) =>
        NamesIn(text).Select(name => name.Name).Where(_places.ContainsKey).Select(Stem);

    /// <summary>The names in braces that are no variable's.</summary>
    public IEnumerable<(int Offset, string Name)> Unknown(string text) =>
        NamesIn(text).Where(name => !_places.ContainsKey(name.Name) && CouldBeVariable(name.Name));

    /// <summary>Whether an unknown name is a vector's or a matrix's, with a wrong index.</summary>
    public bool IsOutOfRange(string name) =>
        _places.TryGetValue(Stem(name), out var items) && _variables[items.Start].PartOf is not null;

    public string WhyUnknown(string name)
    {
        if (IsOutOfRange(name))
        {
            var items = _places[Stem(name)];
            var (first, last) = (_variables[items.Start], _variables[items.End.Value - 1]);
            return $"There is no '{name}': the items are {first.Name} to {last.Name}.";
        }

        var nearest = Spelling.Suggest(name, _variables.Select(variable => variable.PartOf ?? variable.Name));
        return $"Unknown variable '{name}'.{nearest} For the text itself, write {{{{{name}}}}}.";
    }

    /// <summary>
    /// The coordinates as a program gets them: so that they read back to the same bits, integers with digits alone,
    /// and a name as itself.
    /// </summary>
    public string[] Format(ReadOnlySpan<double> x) => [.. x.ToArray().Zip(_variables, Format)];

    /// <summary>An argument that is a vector and nothing else becomes one argument for each item.</summary>
    public IEnumerable<string> Fill(string[] arguments, string[] coordinates) =>
        arguments.SelectMany(argument =>
            argument is ['{', .. var name, '}'] && _places.TryGetValue(name, out var items)
                ? coordinates[items]
                : [Fill(argument, coordinates)]
        );

    public string Fill(string text, string[] coordinates) =>
        Placeholder()
            .Replace(
                text,
                match =>
                    match.Groups["text"].Value is ['{', .. var name, '}'] && CouldBeVariable(name) ? $"{{{name}}}"
                    : _places.TryGetValue(NameOf(match), out var items) ? string.Join(' ', coordinates[items])
                    : match.Value
            );

    private static string Format(double value, Variable variable) =>
        variable.Labels?.ElementAtOrDefault((int)value - 1)
        ?? value.ToString(variable.IsInteger ? "F0" : "R", CultureInfo.InvariantCulture);

    // {argv[1]} is the text's own.
    private bool CouldBeVariable(string name) => name == Stem(name) || IsOutOfRange(name);

    private static string Stem(string name) => name.Split('[')[0];

    private static string NameOf(Match match) => match.Groups["name"].Value.Replace(" ", "", StringComparison.Ordinal);

    private static IEnumerable<(int Offset, string Name)> NamesIn(string text) =>
        Placeholder()
            .Matches(text)
            .Where(match => match.Groups["name"].Success)
            .Select(match => (match.Index, NameOf(match)));

    [GeneratedRegex(@"\{(?<text>\{[\p{L}_]\w*(?:\[[0-9, ]+\])?\})\}|\{(?<name>[\p{L}_]\w*(?:\[[0-9, ]+\])?)\}")]
    private static partial Regex Placeholder();
}
