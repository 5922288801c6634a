using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Composition;

/// <summary>Checked configuration, from which each run builds objects of its own.</summary>
internal abstract class Blueprint
{
    /// <summary>Stands for what had a fault. It is never built, since faults stop the work first.</summary>
    public static Blueprint Faulty { get; } = new ValueBlueprint(null, null);

    public virtual IEnumerable<Blueprint> Children => [];

    public abstract object? Build(Composer composer);

    /// <summary>The configuration in one spelling, with parameters filled in and defaults left out.</summary>
    public abstract JsonNode? ToJson();

    /// <summary>The components in it, outer ones first.</summary>
    public IEnumerable<ComponentBlueprint> Components() => Descendants().OfType<ComponentBlueprint>();

    public IEnumerable<Blueprint> Descendants() => Children.SelectMany(child => child.Descendants()).Prepend(this);
}

/// <summary>A value that all runs can share.</summary>
internal sealed class ValueBlueprint(object? value, JsonNode? json) : Blueprint
{
    public object? Value { get; } = value;

    public override object? Build(Composer composer) => Value;

    public override JsonNode? ToJson() => json?.DeepClone();
}

/// <summary>A value that belongs to one run, such as a layer of its population.</summary>
internal sealed class FactoryBlueprint(Func<Composer, object> build, JsonNode json) : Blueprint
{
    public override object? Build(Composer composer) => build(composer);

    public override JsonNode? ToJson() => json.DeepClone();
}

internal sealed class ArrayBlueprint(Type itemType, IReadOnlyList<Blueprint> items) : Blueprint
{
    public override IEnumerable<Blueprint> Children => items;

    public override object? Build(Composer composer)
    {
        var array = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            array.SetValue(items[i].Build(composer), i);
        }

        return array;
    }

    public override JsonNode? ToJson() => new JsonArray([.. items.Select(item => item.ToJson())]);
}

/// <summary>One instance that a recipe uses in several places.</summary>
internal sealed class SharedBlueprint(string name, Role role, Blueprint inner) : Blueprint
{
    public Role Role { get; } = role;

    public Blueprint Inner { get; } = inner;

    public override IEnumerable<Blueprint> Children => [Inner];

    public override object? Build(Composer composer) => composer.Once(Inner);

    public override JsonNode? ToJson() => "$" + name;
}

/// <summary>Another blueprint, built in a way of its own. It stands in the configuration as that one does.</summary>
internal sealed class AdaptedBlueprint(Blueprint inner, Func<Composer, object?> build) : Blueprint
{
    public override IEnumerable<Blueprint> Children => [inner];

    public override object? Build(Composer composer) => build(composer);

    public override JsonNode? ToJson() => inner.ToJson();
}

/// <summary>Values under names that the user chose.</summary>
internal sealed class MappingBlueprint(Type valueType, IReadOnlyList<(string Name, Blueprint Value)> entries)
    : Blueprint
{
    public override IEnumerable<Blueprint> Children => entries.Select(entry => entry.Value);

    public override object? Build(Composer composer)
    {
        var mapping = (System.Collections.IDictionary)
            Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), valueType))!;
        foreach (var (name, value) in entries)
        {
            mapping[name] = value.Build(composer);
        }

        return mapping;
    }

    public override JsonNode? ToJson() =>
        new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Name, entry.Value.ToJson())));
}
