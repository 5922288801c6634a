namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads the variables and the starting points.</summary>
internal sealed class VariableReader(Declarations declarations, Faults faults)
{
    public Variable Read(ProblemFile.VariableEntry entry)
    {
        var name = declarations.Declare(entry.Name);
        var lower = declarations.Number(entry.Min, $"The lower bound of '{name}'") ?? double.NaN;
        var upper = declarations.Number(entry.Max, $"The upper bound of '{name}'") ?? double.NaN;
        var fault =
            lower > upper
                ? $"The lower bound of '{name}', {entry.Min.Text}, is above its upper bound, {entry.Max.Text}."
            : double.IsInfinity(upper - lower)
                ? $"The range of '{name}' is too wide: its upper minus its lower bound overflows."
            : entry.Integer && Math.Ceiling(lower) > upper
                ? $"'{name}' is an integer, but no whole number lies from {entry.Min.Text} to {entry.Max.Text}."
            : null;
        if (fault is not null)
        {
            faults.Add(entry.Min.Location, fault);
        }

        return new Variable(name, lower, upper) { IsInteger = entry.Integer, Unit = entry.Unit };
    }

    public IReadOnlyList<IReadOnlyList<double>> ReadStarts(Setting? start, IReadOnlyList<Variable> variables)
    {
        var points = start?.Items is [{ Text: not null }, ..] ? [start] : (start?.AsList ?? []);
        var names = variables.Select(variable => variable.Name).ToHashSet();
        return
        [
            .. points.Select(point =>
                point.Entries is null ? InOrder(point, variables) : ByName(point, variables, names)
            ),
        ];
    }

    private double[] InOrder(Setting point, IReadOnlyList<Variable> variables)
    {
        var values = point.AsList;
        if (values.Count != variables.Count)
        {
            faults.Add(point.Location, $"A starting point has {values.Count} values for {variables.Count} variables.");
            return [];
        }

        return [.. variables.Zip(values, Coordinate)];
    }

    private double[] ByName(Setting point, IReadOnlyList<Variable> variables, HashSet<string> names)
    {
        foreach (var (key, _) in point.Entries!.Where(entry => !names.Contains(entry.Key.Text!)))
        {
            faults.Add(
                key.Location,
                $"Unknown variable '{key.Text}' in a starting point.{Spelling.Suggest(key.Text!, names)}"
            );
        }

        var given = point.Entries!.ToDictionary(entry => entry.Key.Text!, entry => entry.Value);
        if (
            variables.FirstOrDefault(variable =>
                variable.Lower < variable.Upper && !given.ContainsKey(variable.Name)
            ) is
            { } missing
        )
        {
            faults.Add(point.Location, $"A starting point has no value for '{missing.Name}'.");
        }

        return
        [
            .. variables.Select(variable =>
                given.TryGetValue(variable.Name, out var value) ? Coordinate(variable, value) : variable.Lower
            ),
        ];
    }

    private double Coordinate(Variable variable, Setting setting)
    {
        var value = declarations.Number(setting, $"The start of '{variable.Name}'") ?? double.NaN;
        if (value < variable.Lower || value > variable.Upper)
        {
            faults.Add(setting.Location, $"The start of '{variable.Name}', {setting.Text}, lies outside its bounds.");
        }

        return value;
    }
}
