using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Composition;

/// <summary>Reads the options that are single values: numbers, flags, choices, text, layers and files.</summary>
internal sealed class ValueReader(BindingScope scope, Faults faults)
{
    private const long LargestFile = 1L << 30;

    public NumberReader Numbers { get; } = new(scope, faults);

    public static void CheckRange(double value, Setting setting, OptionInfo? option)
    {
        if (option is not null && (value < option.Declaration.Min || value > option.Declaration.Max))
        {
            throw new InputException(
                setting.Location,
                $"'{option.Name}' must be {option.RangeText}, but is {OptionInfo.Format(value)}."
            );
        }
    }

    public Blueprint Read(Setting setting, Type type, OptionInfo? option)
    {
        if (type == typeof(double))
        {
            var number = Numbers.Read(setting, option?.Name);
            CheckRange(number, setting, option);
            return new ValueBlueprint(number, number);
        }

        if (type == typeof(int) || type == typeof(long))
        {
            var whole = Numbers.ReadWhole(setting, option?.Name);
            CheckRange(whole, setting, option);
            return type == typeof(long) ? new ValueBlueprint(whole, whole)
                : whole == (int)whole ? new ValueBlueprint((int)whole, whole)
                : throw new InputException(setting.Location, $"{setting.Kind} is too large.");
        }

        var text =
            setting.Text
            ?? throw new InputException(
                setting.Location,
                $"'{option?.Name}' needs a single value, but has {setting.Kind}."
            );
        return type switch
        {
            { IsEnum: true } => ReadChoice(setting, type),
            _ when type == typeof(string) => new ValueBlueprint(text, text),
            _ when type == typeof(bool) => ReadFlag(setting),
            _ when type == typeof(Points) => ReadLayer(setting),
            _ when type == typeof(FileInfo) => ReadFile(setting),
            _ => throw new InputException(
                setting.Location,
                $"The plugin declares '{option?.Name}' as {type.Name}, which is not a type that options can have."
            ),
        };
    }

    private static ValueBlueprint ReadFlag(Setting setting) =>
        setting.Text!.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "ON" => new(true, true),
            "FALSE" or "NO" or "OFF" => new(false, false),
            _ => throw new InputException(setting.Location, $"Expected true or false, but found {setting.Kind}."),
        };

    private static ValueBlueprint ReadChoice(Setting setting, Type type)
    {
        var names = Enum.GetNames(type).Select(OptionInfo.Kebab).ToList();
        var name = OneOf(setting, names);
        return new ValueBlueprint(Enum.GetValues(type).GetValue(names.IndexOf(name)), name);
    }

    // A file stands in the resolved configuration by its content, so that an edit is noticed and a move is not.
    private static ValueBlueprint ReadFile(Setting setting)
    {
        var file = new FileInfo(InputFiles.Locate(Settings.PathOf(setting)));
        try
        {
            using var content =
                file.Exists && file.Length <= LargestFile
                    ? file.OpenRead()
                    : throw new InputException(
                        setting.Location,
                        file.Exists
                            ? $"{file.FullName} is larger than the limit of 1 GB."
                            : $"There is no file {file.FullName}."
                    );
            return new ValueBlueprint(
                file,
                new JsonObject { ["sha256"] = Convert.ToHexStringLower(SHA256.HashData(content)) }
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(setting.Location, $"The file cannot be read: {error.Message}");
        }
    }

    private static string OneOf(Setting setting, IReadOnlyList<string> names) =>
        names.FirstOrDefault(name => Settings.SameKey(name, setting.Text))
        ?? throw new InputException(
            setting.Location,
            $"{setting.Kind} is not one of {string.Join(", ", names)}.{Spelling.Suggest(setting.Text!, names)}"
        );

    private FactoryBlueprint ReadLayer(Setting setting)
    {
        var name = OneOf(setting, scope.Layers);
        return new FactoryBlueprint(composer => composer.Layer(name), name);
    }
}
