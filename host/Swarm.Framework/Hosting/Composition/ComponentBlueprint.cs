using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

/// <summary>A component with its options.</summary>
internal sealed class ComponentBlueprint(CatalogueEntry entry, OptionsBlueprint? options, SourceLocation location)
    : Blueprint
{
    public CatalogueEntry Entry { get; } = entry;

    public OptionsBlueprint? Options { get; } = options;

    public SourceLocation Location => location;

    /// <summary>For a step, the name under which its evaluations and improvements are counted.</summary>
    public string? Label { get; init; }

    public override IEnumerable<Blueprint> Children => Options is null ? [] : [Options];

    public override object Build(Composer composer)
    {
        object[] arguments = Options is null ? Entry.Arguments : [Options.Build(composer), .. Entry.Arguments];
        try
        {
            var component = composer.Own(ActivatorUtilities.CreateInstance(composer.Services, Entry.Type!, arguments));
            return Label is null ? component : new CreditedStep((Step)component, Label, composer.Credit);
        }
        catch (InputException error)
        {
            var place =
                Options?.Options.FirstOrDefault(option => option.Option.Property.Name == error.Option)?.Location
                ?? location;
            throw new InputException([
                .. error.Faults.Select(fault => fault with { Location = fault.Location ?? place }),
            ]);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var message =
                $"The {Entry.Role.Noun} '{Entry.Name}' of {Entry.Plugin.Path} could not be built: {error.Message}";
            throw new InputException([new InputFault(location, message) { Crash = error }]);
        }
    }

    public override JsonNode ToJson()
    {
        if (Options?.ToJson() is not { Count: > 0 } json)
        {
            return Entry.Name;
        }

        json.Insert(0, "use", Entry.Name);
        return json;
    }
}
