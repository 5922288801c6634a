using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

/// <summary>
/// Turns what the user wrote for a problem (an id, a wildcard, a file; one dimension or several) into checked plans.
/// </summary>
internal sealed class ProblemResolver(Catalogue catalogue, IServiceProvider services, Faults faults)
{
    /// <summary>The problem that reads a problem file in which no <c>use</c> names another.</summary>
    public const string DefaultForFiles = "custom";

    private const string Dimension = "dimension";

    public IReadOnlyList<ProblemPlan> Resolve(Setting setting) =>
        faults.Try(setting.Location, () => Expand(setting.AsNode)) ?? [];

    private static bool TakesDimension(CatalogueEntry entry) => entry.Options.Any(option => option.Name == Dimension);

    private List<ProblemPlan> Expand(Setting node)
    {
        var use = node["use"] ?? throw new InputException(KeyChecker.WhyNoUse(node, Role.Problem));
        var id =
            use.Text
            ?? throw new InputException(
                use.Location,
                $"'use' needs a problem's id or a file's path, but has {use.Kind}."
            );
        var options = node.Without("use");
        if (Settings.NamesFile(id))
        {
            return FromFile(Settings.PathOf(use), options);
        }

        if (id.AsSpan().ContainsAny('*', '?'))
        {
            // Under a wildcard, a problem of fixed size keeps it.
            return
            [
                .. catalogue
                    .Match(Role.Problem, id)
                    .SelectMany(entry =>
                        AtEachDimension(entry, entry.Name, TakesDimension(entry) ? options : options.Without(Dimension))
                    ),
            ];
        }

        var named = catalogue.Find(Role.Problem, id);
        return AtEachDimension(named, named.Name, options);
    }

    private List<ProblemPlan> FromFile(string path, Setting overrides)
    {
        var file = YamlReader.ReadFile(path, faults);
        if (file.Entries is null)
        {
            throw new InputException(
                file.Location,
                $"Expected a problem, with 'variables' and 'minimize' or 'maximize', but found {file.Kind}."
            );
        }

        var entry = faults.Try(
            (file["use"] ?? file).Location,
            () => catalogue.Find(Role.Problem, file["use"]?.ToInline() ?? DefaultForFiles)
        );
        var options = overrides.Entries!.Aggregate(
            file.Without("use", "name", "description"),
            (merged, given) => merged.With(given.Key.Text!, given.Value)
        );
        return entry is null
            ? []
            : AtEachDimension(entry, file["name"]?.Text ?? Path.GetFileNameWithoutExtension(path), options);
    }

    private List<ProblemPlan> AtEachDimension(CatalogueEntry entry, string name, Setting options)
    {
        var each = options[Dimension] is { Items.Count: > 0 } list
            ? list.Items.Select(one => options.With(Dimension, one))
            : [options];
        return
        [
            .. each.Select(one => faults.Try(one.Location, () => Plan(entry, name, one, faults))).OfType<ProblemPlan>(),
        ];
    }

    private ProblemPlan? Plan(CatalogueEntry entry, string name, Setting options, Faults faults)
    {
        var (before, fixedSize) = (faults.Count, !TakesDimension(entry));
        var blueprint = new Binder(catalogue, new BindingScope(), faults).BindComponent(
            entry,
            fixedSize ? options.Without(Dimension) : options
        );
        if (faults.Count > before)
        {
            return null;
        }

        var numbered = entry.Options.FirstOrDefault(option =>
            option.Declaration.IsRunNumber && options[option.Name] is null
        );
        using var scope = services.CreateScope();
        var sample = (Problem)blueprint.Build(scope.ServiceProvider.GetRequiredService<Composer>());
        var plan = new ProblemPlan(name, sample, composer => (Problem)blueprint.Build(composer))
        {
            OfRun = numbered is null
                ? null
                : run =>
                    Plan(
                        entry,
                        name,
                        options.With(numbered.Name, Settings.Text(name, FormattableString.Invariant($"{run}"))),
                        new Faults()
                    )!,
            Blueprint = blueprint,
        };
        foreach (var warning in plan.Warnings)
        {
            faults.Warn(warning.Location ?? options.Location, warning.Message);
        }

        return
            fixedSize
            && options[Dimension] is { } asked
            && new NumberReader(new BindingScope()).ReadWhole(asked) != plan.Dimension
            ? throw new InputException(
                asked.Location,
                $"'{name}' is not defined at dimension {asked.Text}. Its only dimension is {plan.Dimension}."
            )
            : plan;
    }
}
