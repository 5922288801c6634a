using System.Collections.Concurrent;
using System.Globalization;
using System.Linq.Expressions;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Swarm.Formulas;

namespace Swarm.Hosting.Composition;

/// <summary>
/// Reads numbers, which may be formulas of D, the budget and a recipe's parameters. A control's may also use tau, t and
/// N.
/// </summary>
internal sealed partial class NumberReader(BindingScope scope)
{
    private const int DeepestParameter = 16;

    private static readonly ConcurrentDictionary<(string, int?, long?), Func<RunContext, double>> Compiled = new();

    public static bool IsPlain(string? text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    public double Read(Setting setting)
    {
        if (IsPlain(setting.Text, out var plain))
        {
            return plain;
        }

        var formula = Translate(setting, Expand(setting, 0), Constants());
        var value = FormulaCompiler.ValueOf(formula);
        return double.IsFinite(value)
            ? value
            : throw new InputException(setting.Location, $"{setting.Kind} is not a finite number.");
    }

    /// <summary>
    /// A formula's result is rounded, since 0.02*budget has no reason to be whole; a plain 2.5 is a mistake.
    /// </summary>
    public long ReadWhole(Setting setting)
    {
        if (long.TryParse(setting.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var value = Read(setting);
        return IsPlain(setting.Text, out _) && (value != Math.Floor(value) || GroupedThousands().IsMatch(setting.Text!))
                ? throw new InputException(
                    setting.Location,
                    $"Expected a whole number without separators, but found {setting.Kind}."
                )
            : Math.Abs(value) < long.MaxValue ? (long)Math.Round(value, MidpointRounding.AwayFromZero)
            : throw new InputException(setting.Location, $"{setting.Kind} is too large.");
    }

    public Blueprint ReadControl(Setting setting)
    {
        if (IsPlain(setting.Text, out var plain))
        {
            return new FactoryBlueprint(_ => new ConstantControl(plain), JsonValue.Create(plain));
        }

        var text = Expand(setting, 0);
        var formula = Compiled.GetOrAdd(
            (text, scope.Dimension, scope.Budget),
            _ =>
            {
                var run = Expression.Parameter(typeof(RunContext));
                var names = Constants();
                names["tau"] = Expression.Property(run, nameof(RunContext.Progress));
                names["t"] = Expression.Convert(
                    Expression.Property(run, nameof(RunContext.Generation)),
                    typeof(double)
                );
                names["N"] = Expression.Convert(
                    Expression.Property(
                        Expression.Property(run, nameof(RunContext.Population)),
                        nameof(Population.Count)
                    ),
                    typeof(double)
                );
                return Expression.Lambda<Func<RunContext, double>>(Translate(setting, text, names), run).Compile();
            }
        );
        return new FactoryBlueprint(_ => new FormulaControl(formula), JsonValue.Create(text));
    }

    private static Expression Translate(Setting setting, string text, Dictionary<string, Expression> names)
    {
        try
        {
            return new FormulaCompiler(names).Translate(FormulaParser.Parse(text));
        }
        catch (FormulaException error)
        {
            throw new InputException(
                setting.Location,
                $"Expected a number or a formula, but found {setting.Kind}. {error.Message}"
            );
        }
    }

    [GeneratedRegex(@"^\d{1,3}\.\d{3}$")]
    private static partial Regex GroupedThousands();

    private Dictionary<string, Expression> Constants()
    {
        var names = new Dictionary<string, Expression>(StringComparer.OrdinalIgnoreCase);
        if (scope.Dimension is { } dimension)
        {
            names["D"] = Expression.Constant((double)dimension);
        }

        if (scope.Budget is { } budget)
        {
            names["budget"] = Expression.Constant((double)budget);
        }

        return names;
    }

    private string Expand(Setting setting, int depth)
    {
        var text =
            setting.Text ?? throw new InputException(setting.Location, $"Expected a number, but found {setting.Kind}.");
        if (scope.Parameters is not { } parameters || !text.Contains('$', StringComparison.Ordinal))
        {
            return text;
        }

        var length = text.Length;
        return Recipes
            .Recipe.Reference()
            .Replace(
                text,
                match =>
                {
                    // Names hold hyphens, so $size-1 is read as the longest name that exists, and then a minus.
                    var typed = match.Groups[1].Value;
                    var name =
                        parameters
                            .Keys.Where(key => (typed + "-").StartsWith(key + "-", StringComparison.OrdinalIgnoreCase))
                            .MaxBy(key => key.Length)
                        ?? throw new InputException(
                            setting.Location,
                            $"Unknown parameter '${typed}'.{Spelling.Suggest(typed, parameters.Keys)}"
                        );
                    var value = depth < DeepestParameter ? Expand(parameters[name], depth + 1) : null;
                    return value is not null && (length += value.Length) <= FormulaParser.MaxLength
                        ? $"({value}){typed[name.Length..]}"
                        : throw new InputException(
                            setting.Location,
                            $"The parameter '${name}' refers to itself, or unfolds without end."
                        );
                }
            );
    }

    private sealed class ConstantControl(double value) : Schedule
    {
        public override double Next(RunContext run) => value;
    }

    private sealed class FormulaControl(Func<RunContext, double> formula) : Schedule
    {
        public override double Next(RunContext run) => formula(run);
    }
}
