using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// A program's arguments, in which {name} stands for a variable's value and {{name}} for the text {name}.
/// </summary>
internal sealed partial class ArgumentTemplates
{
    private readonly string[] _arguments;
    private readonly IReadOnlyList<Variable> _variables;
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    public ArgumentTemplates(string[] arguments, IReadOnlyList<Variable> variables)
    {
        (_arguments, _variables) = (arguments, variables);
        foreach (var (j, variable) in variables.Index())
        {
            _indices[variable.Name] = j;
        }

        HoldVariable = arguments.SelectMany(NamesIn).Any(_indices.ContainsKey);
    }

    public bool HoldVariable { get; }

    /// <summary>
    /// Likely misspellings. An argument with blanks may be code, as after <c>-c</c>, whose braces are its own.
    /// </summary>
    public IEnumerable<(int Argument, string Name)> UnknownNames() =>
        _arguments
            .Index()
            .Where(argument => !argument.Item.Any(char.IsWhiteSpace))
            .SelectMany(argument =>
                NamesIn(argument.Item).Where(name => !_indices.ContainsKey(name)).Select(name => (argument.Index, name))
            );

    /// <summary>
    /// The coordinates as a program gets them: so that they read back to the same bits, and integers with digits alone.
    /// </summary>
    public string[] Format(ReadOnlySpan<double> x) =>
        [
            .. x.ToArray()
                .Select(
                    (value, j) => value.ToString(_variables[j].IsInteger ? "F0" : "R", CultureInfo.InvariantCulture)
                ),
        ];

    public IEnumerable<string> Fill(string[] coordinates) =>
        _arguments.Select(argument =>
            Placeholder()
                .Replace(
                    argument,
                    match =>
                        match.Groups["text"].Success ? match.Groups["text"].Value
                        : _indices.TryGetValue(match.Groups["name"].Value, out var j) ? coordinates[j]
                        : match.Value
                )
        );

    private static IEnumerable<string> NamesIn(string argument) =>
        Placeholder()
            .Matches(argument)
            .Select(match => match.Groups["name"])
            .Where(name => name.Success)
            .Select(name => name.Value);

    [GeneratedRegex(@"\{(?<text>\{[\p{L}_]\w*\})\}|\{(?<name>[\p{L}_]\w*)\}")]
    private static partial Regex Placeholder();
}
