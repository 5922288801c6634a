using System.Globalization;
using System.Linq.Expressions;
using Swarm.Formulas;

namespace Swarm.Problems.Custom.Reading;

/// <summary>The names of a problem file: each is given once, and those of constants have values.</summary>
internal sealed class Declarations(Faults faults)
{
    private readonly Dictionary<string, SourceLocation> _places = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Expression> _constants = new(StringComparer.Ordinal);

    public IReadOnlyDictionary<string, Expression> Constants => _constants;

    /// <summary>Takes a name, and returns it even if it has a fault, so that its uses add no more.</summary>
    public string Declare(Setting name)
    {
        if (name.Text is not { } text || !FormulaParser.IsName(text))
        {
            faults.Add(
                name.Location,
                $"{name.Kind} cannot be a name. A name has letters, digits and _, and does not "
                    + "begin with a digit."
                    + (
                        name.Text is [>= '0' and <= '9', ..]
                            ? " Between { }, a comma ends a value: write decimals with a point, and put a formula "
                                + "with commas in quotes."
                            : ""
                    )
            );
        }
        else if (!_places.TryAdd(text, name.Location))
        {
            faults.Add(name.Location, $"The name '{text}' is repeated; it is also on line {_places[text].Line}.");
        }

        return name.Text ?? "";
    }

    /// <summary>The names and formulas of a section, which is a mapping or a list of mappings.</summary>
    public IEnumerable<(string Name, Setting Formula)> Section(Setting? section, string key)
    {
        foreach (var item in section?.AsList ?? [])
        {
            if (item.Entries is null)
            {
                faults.Add(item.Location, $"Expected 'name: formula' in '{key}', but found {item.Kind}.");
            }

            foreach (var (name, formula) in item.Entries ?? [])
            {
                yield return (Declare(name), formula);
            }
        }
    }

    public void ReadConstants(Setting? section)
    {
        foreach (var (name, formula) in Section(section, "constants"))
        {
            _constants[name] = Expression.Constant(Number(formula, $"The constant '{name}'") ?? 1);
        }
    }

    /// <summary>A finite number, which may be a formula of the constants so far; null after a fault.</summary>
    public double? Number(Setting setting, string what)
    {
        var value =
            double.TryParse(setting.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain) ? plain
            : setting.Text?.TrimStart('+', '-').ToUpperInvariant() is ".INF" or "INF" or ".NAN" ? double.NaN
            : new FormulaReader(faults).Read(
                setting,
                syntax => FormulaCompiler.ValueOf(new FormulaCompiler(_constants).Translate(syntax))
            );
        if (value is { } number && !double.IsFinite(number))
        {
            faults.Add(setting.Location, $"{what} must be a finite number, but is {setting.Kind}.");
            return null;
        }

        return value;
    }
}
