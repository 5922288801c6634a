using Swarm.Problems.Custom.Modelling;
using static System.FormattableString;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the starting points, and the 'start' of a variable.</summary>
internal sealed class StartReader(Declarations declarations, Faults faults)
{
    public IReadOnlyList<IReadOnlyList<double>> Points(Setting? start, IReadOnlyList<Variable> variables)
    {
        var points = start?.Items is [{ Text: not null }, ..] ? [start] : (start?.AsList ?? []);
        var entries = variables
            .GroupBy(variable => variable.PartOf ?? variable.Name)
            .ToDictionary(items => items.Key, items => items.ToArray());
        return [.. points.Select(point => point.Entries is null ? InOrder(point, variables) : ByName(point, entries))];
    }

    /// <summary>A value for each item of one entry, from one for all or one for each; null after a fault.</summary>
    public double[]? Values(Setting setting, IReadOnlyList<Variable> items, IReadOnlyList<int> shape)
    {
        var name = items[0].PartOf ?? items[0].Name;
        var given = items[0].Labels is null
            ? new ConstantReader(declarations, faults).Read(setting, $"The start of '{name}'")
            : Labels(setting, items[0]);
        if (given is null)
        {
            return null;
        }

        if (given.Shape.Length > 0 && !given.Shape.SequenceEqual(shape) && !given.Shape.SequenceEqual([items.Count]))
        {
            faults.Add(
                setting.Location,
                $"The sizes do not match. The start of '{name}' is {given.Kind}, but '{name}' is "
                    + $"{Symbol.KindOf([.. shape])}."
            );
            return null;
        }

        double[] values = [.. items.Select((_, k) => given.Values![k % given.Values.Length])];
        return Suit(setting, items, values) ? values : null;
    }

    private static IEnumerable<Setting> Leaves(Setting setting) => setting.Items?.SelectMany(Leaves) ?? [setting];

    private static string? WhyNoStart(Variable variable, double value) =>
        variable.Values?.Contains(value) == false
            ? Invariant($"The start of '{variable.Name}', {value}, is not one of its values.")
        : value < variable.Lower || value > variable.Upper
            ? Invariant($"The start of '{variable.Name}', {value}, lies outside its bounds.")
        : null;

    private bool Suit(Setting place, IReadOnlyList<Variable> variables, double[] values)
    {
        var disordered = variables
            .Zip(values)
            .Where(item => item.First.IsPermuted)
            .GroupBy(item => item.First.PartOf, item => item.Second)
            .FirstOrDefault(items =>
                !items.Order().SequenceEqual(Enumerable.Range(1, items.Count()).Select(k => (double)k))
            );
        var fault = disordered is null
            ? variables.Zip(values, WhyNoStart).OfType<string>().FirstOrDefault()
            : $"The start of '{disordered.Key}' must hold each of 1 to {disordered.Count()} once.";
        if (fault is not null)
        {
            faults.Add(place.Location, fault);
        }

        return fault is null;
    }

    private Symbol? Labels(Setting setting, Variable variable)
    {
        var labels = variable.Labels!.ToList();
        if (Leaves(setting).FirstOrDefault(leaf => !labels.Contains(leaf.Text!)) is { } unknown)
        {
            faults.Add(
                unknown.Location,
                $"The start of '{variable.PartOf ?? variable.Name}', {unknown.Kind}, is not one of its "
                    + $"values.{Spelling.Suggest(unknown.Text ?? "", labels)}"
            );
            return null;
        }

        double[] places = [.. Leaves(setting).Select(leaf => labels.IndexOf(leaf.Text!) + 1.0)];
        return Symbol.Constant("", setting.Items is null ? [] : [places.Length], places);
    }

    private double[] InOrder(Setting point, IReadOnlyList<Variable> variables)
    {
        var settings = point.IsEmpty ? [] : Leaves(point).ToList();
        if (settings.Count != variables.Count)
        {
            faults.Add(
                point.Location,
                $"A starting point has {settings.Count} values for {variables.Count} variables."
            );
            return [];
        }

        double[] values = [.. variables.Zip(settings, Coordinate).OfType<double>()];
        return values.Length == variables.Count && Suit(point, variables, values) ? values : [];
    }

    private double? Coordinate(Variable variable, Setting setting) =>
        variable.IsPermuted
            ? declarations.Number(setting, $"The start of '{variable.Name}'")
            : Values(setting, [variable], [])?[0];

    private double[] ByName(Setting point, Dictionary<string, Variable[]> entries)
    {
        foreach (var (key, _) in point.Entries!.Where(entry => !entries.ContainsKey(entry.Key.Text!)))
        {
            faults.Add(
                key.Location,
                $"Unknown variable '{key.Text}' in a starting point.{Spelling.Suggest(key.Text!, entries.Keys)}"
            );
        }

        var given = point.Entries!.ToDictionary(entry => entry.Key.Text!, entry => entry.Value);
        if (
            entries
                .FirstOrDefault(entry =>
                    !given.ContainsKey(entry.Key)
                    && entry.Value.Any(item => item.Lower < item.Upper && item.Start is null)
                )
                .Key is
            { } missing
        )
        {
            faults.Add(point.Location, $"A starting point has no value for '{missing}'.");
        }

        return
        [
            .. entries.SelectMany(entry =>
                given.TryGetValue(entry.Key, out var value)
                    ? Values(value, entry.Value, entry.Value[^1].Indices) ?? []
                    : entry.Value.Select(item => item.Start ?? item.Lower)
            ),
        ];
    }
}
