using System.Globalization;
using Microsoft.Extensions.Configuration;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Configuration;

/// <summary>
/// Lays the environment (<c>SWARM_SET_RUNS=5</c>) and then <c>--set runs=5</c> over a file. A value is YAML, and
/// replaces the old one whole. A key is a path of keys and list positions, such as <c>algorithms.0.parameters.size</c>.
/// </summary>
internal static class Overrides
{
    public const string EnvironmentPrefix = "SWARM_SET_";

    /// <summary>
    /// Values from C# as a mapping. Text is read as YAML, and each value's place is as in Parameters.size.
    /// </summary>
    public static Setting Mapping(IEnumerable<KeyValuePair<string, object>> values, string place, Faults faults)
    {
        var mapping = new Setting(new SourceLocation(place)) { Entries = [] };
        foreach (var (key, value) in values)
        {
            var location = new SourceLocation($"{place}.{key}");
            mapping = mapping.With(
                key,
                faults.Try(location, () => YamlReader.ReadValue(AsYaml(value), location)) ?? new Setting(location)
            );
        }

        return mapping;
    }

    public static string AsYaml(object value) =>
        OptionInfo.Format(value)
        ?? (
            value is System.Collections.IEnumerable items
                ? $"[{string.Join(", ", items.Cast<object>().Select(AsYaml))}]"
                : ""
        );

    public static Setting Apply(
        Setting file,
        IEnumerable<string> assignments,
        Faults faults,
        bool withEnvironment = true
    )
    {
        var arguments = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach (var assignment in assignments)
        {
            if (assignment.Split('=', 2) is [{ Length: > 0 } key, var value] && key.Count('.') < YamlReader.MaxDepth)
            {
                arguments[key.Trim().Replace('.', ':')] = value;
            }
            else
            {
                faults.Add(new SourceLocation($"--set {assignment}"), "Expected KEY=VALUE, as in --set runs=5.");
            }
        }

        var environment = new ConfigurationBuilder().AddEnvironmentVariables(EnvironmentPrefix).Build();
        var commandLine = new ConfigurationBuilder().AddInMemoryCollection(arguments).Build();
        var result = !withEnvironment
            ? file
            : Overlay(
                file,
                environment,
                path => EnvironmentPrefix + path.Replace(":", "__", StringComparison.Ordinal),
                faults
            );
        return Overlay(result, commandLine, path => "--set " + path.Replace(':', '.'), faults);
    }

    private static Setting Overlay(Setting setting, IConfiguration layer, Func<string, string> origin, Faults faults)
    {
        foreach (var section in layer.GetChildren())
        {
            var location = new SourceLocation(origin(section.Path));
            var given = section.Value is null
                ? null
                : faults.Try(location, () => YamlReader.ReadValue(section.Value, location));
            if (setting.Items is not { } items)
            {
                setting = setting.AsNode;
                setting = setting.With(
                    section.Key,
                    Overlay(given ?? setting[section.Key] ?? new Setting(location), section, origin, faults)
                );
            }
            else if (
                int.TryParse(section.Key, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                && index < items.Count
            )
            {
                setting = setting with
                {
                    Items =
                    [
                        .. items.Select(
                            (item, i) => i == index ? Overlay(given ?? item, section, origin, faults) : item
                        ),
                    ],
                };
            }
            else
            {
                faults.Add(
                    location,
                    $"'{section.Key}' is no position in this list, which runs from 0 to {items.Count - 1}."
                );
            }
        }

        return setting;
    }
}
