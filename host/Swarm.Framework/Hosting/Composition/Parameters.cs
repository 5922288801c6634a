using Swarm.Formulas;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Composition;

/// <summary>Puts a recipe's parameters in the place of each <c>$name</c>.</summary>
internal sealed class Parameters(BindingScope scope)
{
    private const int Deepest = 16;

    private int _filled;

    /// <summary>The text of a formula, with each parameter in brackets.</summary>
    public string Expand(Setting setting) => Expand(setting, 0, strict: true);

    /// <summary>
    /// A value that is read elsewhere, with the parameters that this recipe knows filled in at any depth.
    /// </summary>
    public Setting FillIn(Setting setting) => scope.Parameters is null ? setting : FillIn(setting, 0);

    private static InputException Endless(Setting setting, string name) =>
        new(setting.Location, $"The parameter '${name}' refers to itself, or unfolds without end.");

    private Setting FillIn(Setting setting, int depth)
    {
        if (setting.Text is ['$', .. var name] && scope.Parameters!.TryGetValue(name, out var value))
        {
            return depth < Deepest && ++_filled <= Binder.MaxValues
                ? FillIn(value, depth + 1)
                : throw Endless(setting, name);
        }

        // A recipe that is written in place has parameters of its own.
        return setting.Text is not null ? setting with { Text = Expand(setting, depth, strict: false) }
            : !Recipe.IsInline(setting) ? setting.MapChildren(child => FillIn(child, depth))
            : setting["parameters"] is { } passed ? setting.With("parameters", FillIn(passed, depth))
            : setting;
    }

    private string Expand(Setting setting, int depth, bool strict)
    {
        var text =
            setting.Text ?? throw new InputException(setting.Location, $"Expected a number, but found {setting.Kind}.");
        if (scope.Parameters is not { } parameters || !text.Contains('$', StringComparison.Ordinal))
        {
            return text;
        }

        var length = text.Length;
        return Recipe
            .Reference()
            .Replace(
                text,
                match =>
                {
                    // Names hold hyphens, so $size-1 is read as the longest name that exists, and then a minus.
                    var typed = match.Groups[1].Value;
                    var name = parameters
                        .Keys.Where(key => (typed + "-").StartsWith(key + "-", StringComparison.OrdinalIgnoreCase))
                        .MaxBy(key => key.Length);
                    if (name is null)
                    {
                        return strict
                            ? throw new InputException(
                                setting.Location,
                                $"Unknown parameter '${typed}'.{Spelling.Suggest(typed, parameters.Keys)}"
                            )
                            : match.Value;
                    }

                    var value = depth < Deepest ? Expand(parameters[name], depth + 1, strict) : null;
                    return value is not null && (length += value.Length) <= FormulaParser.MaxLength
                        ? $"({value}){typed[name.Length..]}"
                        : throw Endless(setting, name);
                }
            );
    }
}
