using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace Swarm.Hosting.Configuration;

/// <summary>
/// A YAML file as .NET configuration. Unlike other providers, it remembers the place and the order of each key.
/// </summary>
internal sealed class YamlProvider(string path, string section) : ConfigurationProvider, IConfigurationSource
{
    private Dictionary<string, (Setting Setting, int Order)> _settings = [];

    public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

    /// <summary>What the file has at a path of keys, and how far into the file that is.</summary>
    public (Setting Setting, int Order)? At(string key) => _settings.TryGetValue(key, out var found) ? found : null;

    public override void Load()
    {
        var faults = new Faults();
        var root = YamlReader.ReadFile(path, faults);
        faults.ThrowIfAny();
        (_settings, Data) = (
            new(StringComparer.OrdinalIgnoreCase),
            new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase)
        );
        Add(section, root);
    }

    private void Add(string key, Setting setting)
    {
        if (!_settings.TryAdd(key, (setting, _settings.Count)))
        {
            throw new InputException(setting.Location, "This key is repeated in another letter case.");
        }

        var items = (setting.Items ?? []).Select(
            (item, index) => (Name: index.ToString(CultureInfo.InvariantCulture), Value: item)
        );
        var children = items
            .Concat((setting.Entries ?? []).Select(entry => (Name: entry.Key.Text!, entry.Value)))
            .ToList();
        children.ForEach(child =>
            Add(key.Length == 0 ? child.Name : ConfigurationPath.Combine(key, child.Name), child.Value)
        );
        if (children.Count == 0 && key.Length > 0)
        {
            Data[key] = setting.Text;
        }
    }
}
