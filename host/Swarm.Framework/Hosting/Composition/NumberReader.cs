using System.Collections.Concurrent;
using System.Globalization;
using System.Linq.Expressions;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Swarm.Formulas;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Composition;

/// <summary>
/// Reads numbers, which may be formulas of D, the budget and a recipe's parameters. A control's may also use tau, t and
/// N.
/// </summary>
internal sealed partial class NumberReader(BindingScope scope, Faults? faults = null)
{
    private const int MostCompiled = 4096;

    private static readonly ConcurrentDictionary<(string, int?, long?, int?), Func<RunContext, double>> Compiled =
        new();

    private static readonly ParameterExpression Run = Expression.Parameter(typeof(RunContext));

    /// <summary>The names that a control's formula knows, which no component's name hides.</summary>
    public static IReadOnlySet<string> Names { get; } =
        new HashSet<string>(["tau", "t", "N", "D", "budget", "restarts", "pi", "e"], StringComparer.OrdinalIgnoreCase);

    public static bool IsPlain(string? text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    public double Read(Setting setting, string? key = null)
    {
        WarnIfDoubtful(setting);
        return ValueOf(setting, key);
    }

    /// <summary>
    /// A formula's result is rounded, since 0.02*budget has no reason to be whole; a plain 2.5 is a mistake.
    /// </summary>
    public long ReadWhole(Setting setting, string? key = null)
    {
        if (long.TryParse(setting.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        if (GroupedThousands().Match(setting.Text ?? "") is { Success: true, Value: var grouped })
        {
            throw new InputException(
                setting.Location,
                $"Expected a whole number without separators{For(key)}, but found {setting.Kind}. Write "
                    + $"{grouped.Replace(".", "", StringComparison.Ordinal)}"
                    + (
                        IsPlain(setting.Text, out _) || !IsPlain(grouped, out _)
                            ? "."
                            : $", or {grouped}0 for the decimal."
                    )
            );
        }

        WarnIfSubtraction(setting, (from, to) => $"For several values, write a list: [{from}, {to}].");
        var value = ValueOf(setting, key);
        return IsPlain(setting.Text, out _) && value != Math.Floor(value)
                ? throw new InputException(
                    setting.Location,
                    $"Expected a whole number without separators{For(key)}, but found {setting.Kind}."
                )
            : Math.Abs(value) < long.MaxValue ? (long)Math.Round(value, MidpointRounding.AwayFromZero)
            : throw new InputException(setting.Location, $"{setting.Kind} is too large.");
    }

    public Blueprint ReadControl(Setting setting, OptionInfo? option)
    {
        WarnIfDoubtful(setting);
        var isPlain = IsPlain(setting.Text, out var plain);
        var text = isPlain ? "" : Expand(setting);
        if (isPlain || !RunName().IsMatch(text))
        {
            // It reads nothing of the run, but a mistyped name may have been meant to.
            var value = isPlain ? plain : ValueOf(setting, option?.Name, NamesOfControl());
            ValueReader.CheckRange(value, setting, option);
            return new FactoryBlueprint(
                _ => new ConstantControl(value),
                isPlain ? JsonValue.Create(plain) : JsonValue.Create(text)
            );
        }

        var key = (
            text,
            scope.Dimension,
            Mentions(text, "budget") ? scope.Budget : null,
            Mentions(text, "restarts") ? scope.Restarts : null
        );
        if (!Compiled.TryGetValue(key, out var formula))
        {
            formula = Compile(setting, text, option?.Name);
            formula = Compiled.Count < MostCompiled ? Compiled.GetOrAdd(key, formula) : formula;
        }

        CheckSamples(setting, text, option);
        return new FactoryBlueprint(_ => new FormulaControl(formula, setting), JsonValue.Create(text));
    }

    private static string For(string? key) => key is null ? "" : $" for '{key}'";

    private static bool Mentions(string text, string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase);

    private static Expression Translate(Setting setting, string text, Dictionary<string, Expression> names, string? key)
    {
        try
        {
            return new FormulaCompiler(names).Translate(FormulaParser.Parse(text));
        }
        catch (FormulaException error)
        {
            throw new InputException(
                setting.Location,
                $"Expected a number or a formula{For(key)}, but found {setting.Kind}. {error.Message}"
            );
        }
    }

    [GeneratedRegex(@"(?<![\w.])(?:[1-9][0-9]{0,2}(?:\.[0-9]{3}){2,}|[1-9][0-9]{0,2}\.[0-9]{3})(?![0-9.eE])")]
    private static partial Regex GroupedThousands();

    [GeneratedRegex(@"^\s*([0-9.]+(?:[e^][0-9]+)?)\s*x?\s*(D|\(.*\))\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex TimesDimension();

    [GeneratedRegex(@"^\s*([0-9.]+(?:[eE]-?[0-9]+)?)\s*[-–]\s*([0-9.]+(?:[eE]-?[0-9]+)?)\s*$")]
    private static partial Regex Span();

    [GeneratedRegex(@"\b(?:tau|t|N)\b", RegexOptions.IgnoreCase)]
    private static partial Regex RunName();

    private double ValueOf(Setting setting, string? key, Dictionary<string, Expression>? names = null)
    {
        if (IsPlain(setting.Text, out var plain))
        {
            return plain;
        }

        if (setting.Text is null)
        {
            throw new InputException(setting.Location, $"Expected a number{For(key)}, but found {setting.Kind}.");
        }

        var value = FormulaCompiler.ValueOf(Translate(setting, Expand(setting), names ?? Constants(), key));
        return double.IsFinite(value)
            ? value
            : throw new InputException(setting.Location, $"{setting.Kind} is not a finite number{For(key)}.");
    }

    private string Expand(Setting setting)
    {
        var text = TimesDimension().Replace(new Parameters(scope).Expand(setting), "$1*$2");
        scope.Usage.Budget |= Mentions(text, "budget");
        scope.Usage.Restarts |= Mentions(text, "restarts");
        return text;
    }

    private Func<RunContext, double> Compile(Setting setting, string text, string? key) =>
        Expression.Lambda<Func<RunContext, double>>(Translate(setting, text, NamesOfControl(), key), Run).Compile();

    private Dictionary<string, Expression> NamesOfControl()
    {
        var names = Constants();
        var population = Expression.Property(Run, nameof(RunContext.Population));
        names["tau"] = Expression.Property(Run, nameof(RunContext.Progress));
        names["t"] = Expression.Convert(Expression.Property(Run, nameof(RunContext.Generation)), typeof(double));
        names["N"] = Expression.Convert(Expression.Property(population, nameof(Population.Count)), typeof(double));
        return names;
    }

    private void WarnIfDoubtful(Setting setting)
    {
        if (setting.MayBeDecimals)
        {
            faults?.Warn(
                setting.Location,
                $"The comma before {setting.Kind} parts two values. If it is a decimal comma, write a point; if "
                    + "not, put a blank after it."
            );
        }

        WarnIfSubtraction(setting, (from, to) =>
            $"For a value that goes from one to the other, write {{ use: linear, from: {from}, to: {to} }}."
        );
    }

    // Only where the two numbers are all of a value or of a parameter: in a longer formula, (1 - 0.2) is meant.
    private void WarnIfSubtraction(Setting setting, Func<string, string, string> advice)
    {
        var parameters = Recipe
            .Reference()
            .Matches(setting.Text ?? "")
            .Select(name => scope.Parameters?.GetValueOrDefault(name.Groups[1].Value));
        foreach (var written in parameters.Prepend(setting))
        {
            if (written is { Text: { } text } && Span().Match(text) is { Success: true, Groups: [_, var from, var to] })
            {
                faults?.Warn(written.Location, $"{written.Kind} is a subtraction. {advice(from.Value, to.Value)}");
            }
        }
    }

    // τ is known to run from 0 to 1, and t to begin at 1. Nothing is known of N.
    private void CheckSamples(Setting setting, string text, OptionInfo? option)
    {
        var used = RunName().Matches(text).Select(name => name.Value).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (used.Contains("N") || scope.IsTrusted)
        {
            return;
        }

        var names = Constants();
        double At(double tau)
        {
            (names["tau"], names["t"]) = (Expression.Constant(tau), Expression.Constant(1.0));
            return FormulaCompiler.ValueOf(Translate(setting, text, names, option?.Name));
        }

        double[] times = used.Contains("t") ? [0.001] : [0.001, 0.5, 0.999];
        var values = Array.ConvertAll(times, At);
        if (!used.Contains("t") && !values.Any(double.IsFinite))
        {
            throw new InputException(setting.Location, $"{setting.Kind} is not a finite number{For(option?.Name)}.");
        }

        var (least, most) = (option?.Declaration.Min ?? double.MinValue, option?.Declaration.Max ?? double.MaxValue);
        if (
            Array.FindIndex(values, value => !(double.IsFinite(value) && value >= least && value <= most))
            is >= 0
                and var k
        )
        {
            var when = used.Contains("t") ? "the start" : $"tau = {OptionInfo.Format(times[k])}";
            faults?.Warn(
                setting.Location,
                $"'{option?.Name}' should be {option?.RangeText ?? "a finite number"}, but is "
                    + $"{OptionInfo.Format(values[k])} at {when}."
            );
        }
    }

    private Dictionary<string, Expression> Constants()
    {
        (string Name, double? Value)[] all =
        [
            ("D", scope.Dimension),
            ("budget", scope.Budget),
            ("restarts", scope.Restarts),
        ];
        return all.Where(one => one.Value is not null)
            .ToDictionary(
                one => one.Name,
                Expression (one) => Expression.Constant(one.Value!.Value),
                StringComparer.OrdinalIgnoreCase
            );
    }

    private sealed class ConstantControl(double value) : Schedule
    {
        public override double Next(RunContext run) => value;
    }

    private sealed class FormulaControl(Func<RunContext, double> formula, Setting written) : Schedule
    {
        public override double Next(RunContext run) =>
            formula(run) is var value and not double.NaN
                ? value
                : throw new InvalidOperationException(
                    $"{written.Location}: {written.Kind} is not a number in generation {run.Generation}."
                );
    }
}
