using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Composition;

/// <summary>Holds the numbers that a control will give against the range of the option that it stands for.</summary>
internal static class ControlRange
{
    public static void WarnIfOutside(Blueprint control, OptionInfo? option, Faults faults)
    {
        foreach (var (value, location) in option?.RangeText is null ? [] : ValuesOf(control, null))
        {
            if (value < option!.Declaration.Min || value > option.Declaration.Max)
            {
                faults.Warn(
                    location,
                    $"'{option.Name}' should be {option.RangeText}, but this makes it {OptionInfo.Format(value)}."
                );
                return;
            }
        }
    }

    // A number outside any component has no place here: it was checked when it was read.
    private static IEnumerable<(double Value, SourceLocation Location)> ValuesOf(Blueprint part, SourceLocation? at) =>
        part switch
        {
            ComponentBlueprint component => (component.Options?.Options ?? [])
                .Where(option => option.Option.Declaration.IsValue)
                .SelectMany(option => ValuesOf(option.Value, option.Location)),
            ValueBlueprint
            or FactoryBlueprint
                when at is { } place && part.ToJson() is JsonValue json && json.TryGetValue<double>(out var value) =>
            [
                (value, place),
            ],
            _ => part.Children.SelectMany(child => ValuesOf(child, at)),
        };
}
