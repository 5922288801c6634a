using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;
using Swarm.Tables;

namespace Swarm.Problems.Custom.Reading;

/// <summary>The names of a problem file: each is given once, and formulas are read against those so far.</summary>
internal sealed class Declarations(Faults faults)
{
    private readonly Dictionary<string, SourceLocation> _places = new(StringComparer.Ordinal);

    public Worksheet Sheet { get; } = new();

    public FormulaReader Formulas { get; } = new(faults);

    /// <summary>The variables whose unit is the degree, and the expressions that keep that unit.</summary>
    public HashSet<string> Degrees { get; } = [];

    /// <summary>The sizes of a list that a formula defines.</summary>
    /// <exception cref="FormulaException">Its indices would not be the list's own.</exception>
    public static int[] ShapeOf(Family family) =>
        [
            .. family.Loops.Select(
                (loop, axis) =>
                    loop is { From: Number { Value: 1 }, To: Number { Value: >= 1 } last, Condition: null }
                    && axis < Limits.Axes
                        ? (int)Math.Min(last.Value, Limits.Index)
                        : throw new FormulaException(
                            loop.Offset,
                            $"A named list needs up to {Limits.Axes} ranges from 1 to a constant, without 'if', "
                                + "since its items count from 1."
                        )
            ),
        ];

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
            var other = _places[text];
            faults.Add(
                name.Location,
                $"The name '{text}' is repeated; it is also "
                    + (other.File == name.Location.File ? $"on line {other.Line}." : $"that of {other.File}.")
            );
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

    /// <summary>Reads a formula and uses it. After a fault in either, the result is null.</summary>
    public T? Bind<T>(Setting formula, Func<Binder, Syntax, T?> use)
        where T : class
    {
        var pitfalls = new Pitfalls(
            formula.Text ?? "",
            Sheet,
            new Angles(Sheet, Degrees.Contains),
            (offset, message) => Formulas.Warn(formula, offset, message)
        );
        T? result = null;
        Formulas.Use(formula, syntax => result = use(new Binder(Sheet, pitfalls), syntax));
        return result;
    }

    /// <summary>Passes a table's warnings on, once even if its file is read twice.</summary>
    public void WarnOf(DataFrame frame)
    {
        foreach (var warning in frame.Warnings.Except(faults.Warnings).ToList())
        {
            faults.Warn(warning.Location, warning.Message);
        }
    }

    /// <summary>A finite number, which may be a formula of the constants so far; null after a fault.</summary>
    public double? Number(Setting setting, string what)
    {
        var constant = new ConstantReader(this, faults).Read(setting, what);
        if (constant is { Shape.Length: > 0 })
        {
            faults.Add(setting.Location, $"{what} must be a single number, but is {constant.Kind}.");
            return null;
        }

        return constant?.Values![0];
    }

    /// <summary>A whole number within limits; null after a fault.</summary>
    public int? Count(Setting setting, string what, int least, int most)
    {
        var count = Number(setting, what);
        if (count is { } number && !(number >= least && number <= most && double.IsInteger(number)))
        {
            faults.Add(
                setting.Location,
                FormattableString.Invariant($"{what} must be a whole number from {least} to {most}, but is {number}.")
            );
            return null;
        }

        return (int?)count;
    }
}
