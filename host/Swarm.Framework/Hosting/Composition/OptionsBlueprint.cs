using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Composition;

/// <summary>An option's checked value, and where the user gave it.</summary>
internal sealed record BoundOption(OptionInfo Option, Blueprint Value, SourceLocation Location, bool IsDefault);

/// <summary>An options record.</summary>
internal sealed class OptionsBlueprint(Type type, IReadOnlyList<BoundOption> options) : Blueprint
{
    public IReadOnlyList<BoundOption> Options { get; } = options;

    public override IEnumerable<Blueprint> Children => Options.Select(option => option.Value);

    public override object Build(Composer composer)
    {
        var record = Activator.CreateInstance(type, nonPublic: true)!;
        foreach (var option in Options)
        {
            option.Option.Property.SetValue(record, option.Value.Build(composer));
        }

        return record;
    }

    public override JsonObject ToJson() =>
        new(
            Options
                .Where(option => !option.IsDefault)
                .Select(option => KeyValuePair.Create(option.Option.Name, option.Value.ToJson()))
        );
}
