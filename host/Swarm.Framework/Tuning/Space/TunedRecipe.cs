using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Tuning.Space;

/// <summary>
/// The algorithm that is tuned. It writes a whole recipe for any values, so that what races is just what the user gets.
/// </summary>
internal sealed class TunedRecipe
{
    private readonly AlgorithmChoice _choice;
    private readonly Setting _fixed;
    private readonly Dictionary<string, string?> _defaults = new(StringComparer.OrdinalIgnoreCase);

    private TunedRecipe(SwarmHost host, AlgorithmChoice choice, Setting fixedValues)
    {
        (_choice, _fixed) = (choice, fixedValues);
        var declared = choice.Recipe?.Parameters.Select(entry => (entry.Key.Text!, (string?)entry.Value.ToInline()))
            ?? host.Catalogue.Find(Hosting.Catalogues.Role.Algorithm, choice.Given.Text!)
                .Options.Select(option => (option.Name, option.DefaultText));
        foreach (var (name, text) in declared)
        {
            _defaults[name] = fixedValues[name]?.ToInline() ?? text;
        }
    }

    public string Name => _choice.Name;

    /// <summary>Null if there were faults.</summary>
    public static TunedRecipe? Find(SwarmHost host, Setting given, Faults faults)
    {
        if (given["use"] is not null)
        {
            KeyChecker.Check(given, ["use", "parameters"], "the algorithm", faults);
        }

        var fixedValues = (given["use"] is null ? null : given["parameters"]) ?? new Setting(given.Location);
        if (fixedValues is { Entries: null, IsEmpty: false })
        {
            faults.Add(fixedValues.Location, $"Expected parameters with their values, but found {fixedValues.Kind}.");
            return null;
        }

        return host.FindAlgorithm(given["use"] ?? given, faults) is { } choice ? new(host, choice, fixedValues) : null;
    }

    /// <summary>A parameter's value when it is not tuned; null if it has none.</summary>
    public string? DefaultOf(string parameter) => _defaults.GetValueOrDefault(parameter);

    /// <summary>A tuned name is the algorithm's, or one that another tuned value refers to.</summary>
    public void CheckNames(ParameterSpace space, Faults faults)
    {
        var referred = space
            .Parameters.SelectMany(parameter => parameter.Choices ?? [])
            .SelectMany(choice => choice.Descendants())
            .SelectMany(part => Recipe.Reference().Matches(part.Text ?? "").Select(match => match.Groups[1].Value))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var keys = space
            .Parameters.Where(parameter => !referred.Contains(parameter.Name))
            .Select(parameter => new Setting(parameter.Location) { Text = parameter.Name })
            .Concat((_fixed.Entries ?? []).Select(entry => entry.Key));
        foreach (var key in keys.Where(key => !_defaults.ContainsKey(key.Text!)))
        {
            var hint = _defaults.Count == 0 ? " It has none." : Spelling.Suggest(key.Text!, _defaults.Keys);
            faults.Add(key.Location, $"'{Name}' has no parameter '{key.Text}'.{hint}");
        }

        foreach (var parameter in space.Parameters.Where(parameter => _fixed[parameter.Name] is not null))
        {
            faults.Add(parameter.Location, $"'{parameter.Name}' is both fixed and tuned.");
        }
    }

    /// <summary>The recipe with these values. It leaves out parameters that nothing refers to any more.</summary>
    public Setting With(IEnumerable<(string Name, Setting Value)> values)
    {
        var given = values.Aggregate(_fixed with { Entries = _fixed.Entries ?? [] }, (all, next) =>
            all.With(next.Name, next.Value)
        );
        var place = _choice.Given.Location;
        var head = new Setting(place).With("name", new(place) { Text = $"{Name}-tuned" });
        var body = _choice.Recipe is { } recipe
            ? recipe
                .WithoutWords()
                .Without("name")
                .With("parameters", Extension.Merge(recipe.Root["parameters"], given))
            : new Setting(place).With("parameters", given).With("steps", RunOfClass(given));
        body = WithoutUnused(body);

        // A recipe from a file is copied, so that the result stays as it raced when that file is edited or moved.
        if (_choice is { Recipe: not null, Given.Text: { } name } && !Settings.NamesFile(name))
        {
            string[] dropped =
            [
                .. given.Entries!.Select(entry => entry.Key.Text!).Where(key => body["parameters"]![key] is null),
            ];
            body = new Setting(place).With("extends", _choice.Given).With("parameters", given.Without(dropped));
        }

        return WithWholePaths(
            Extension.Merge(head, body["parameters"]!.Entries is [] ? body.Without("parameters") : body)
        );
    }

    private static Setting WithoutUnused(Setting root)
    {
        foreach (var section in (string[])["shared", "parameters"])
        {
            if (new Recipe("", root).Unused(section) is { Count: > 0 } unused)
            {
                return WithoutUnused(root.With(section, root[section]!.Without([.. unused])));
            }
        }

        return root;
    }

    private static Setting WithWholePaths(Setting node) =>
        node.Text is { } text && Settings.NamesFile(text) && File.Exists(Settings.PathOf(node))
            ? node with
            {
                Text = Path.GetFullPath(Settings.PathOf(node)),
            }
            : node.MapChildren(WithWholePaths);

    private Setting RunOfClass(Setting given)
    {
        var place = _choice.Given.Location;
        var algorithm = given
            .Entries!.Select(entry => entry.Key.Text!)
            .Where(_defaults.ContainsKey)
            .Aggregate(_choice.Given.AsNode, (node, option) =>
                node.With(option, new(given[option]!.Location) { Text = $"${option}" })
            );
        return new(place) { Items = [new Setting(place) { Text = "run" }.AsNode.With("algorithm", algorithm)] };
    }
}
