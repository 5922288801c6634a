using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Composition;

/// <summary>An option's checked value, and where the user gave it.</summary>
/// <remarks>Finding out whether it is the default binds that too, and only a stored definition needs to know.</remarks>
internal sealed record BoundOption(OptionInfo Option, Blueprint Value, SourceLocation Location, Lazy<bool> IsDefault);

/// <summary>An options record.</summary>
internal sealed class OptionsBlueprint(Type type, IReadOnlyList<BoundOption> options) : Blueprint
{
    public IReadOnlyList<BoundOption> Options { get; } = options;

    public override IEnumerable<Blueprint> Children => Options.Select(option => option.Value);

    public override object Build(Composer composer)
    {
        var record = OptionInfo.NewRecord(type);
        foreach (var option in Options)
        {
            option.Option.Property.SetValue(record, option.Value.Build(composer));
        }

        return record;
    }

    public override JsonObject ToJson() =>
        new(
            Options
                .Where(option => !option.IsDefault.Value)
                .Select(option => KeyValuePair.Create(option.Option.Name, option.Value.ToJson()))
        );
}
