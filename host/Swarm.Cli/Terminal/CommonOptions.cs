using System.CommandLine;
using System.Globalization;

namespace Swarm.Cli.Terminal;

/// <summary>The options that several commands share.</summary>
internal static class CommonOptions
{
    public const int MaxWorkers = 4096;

    public static Option<string[]> Plugins { get; } =
        new("--plugins")
        {
            Description = "A further folder of plugins. Repeatable; also SWARM_PLUGINS.",
            HelpName = "DIR",
            Recursive = true,
        };

    public static Option<string> Data { get; } =
        new("--data")
        {
            Description = "The folder of benchmark data, which holds cec2017/ and so on. Also SWARM_DATA.",
            HelpName = "DIR",
            Recursive = true,
        };

    public static Option<bool> Offline { get; } =
        new("--offline") { Description = "Never download benchmark data. Also SWARM_OFFLINE=1.", Recursive = true };

    public static Option<string> Mirror { get; } =
        new("--mirror")
        {
            Description = "The base address from which to download benchmark data. Also SWARM_MIRROR.",
            HelpName = "URL",
            Recursive = true,
        };

    public static Option<bool> Verbose { get; } =
        new("--verbose") { Description = "Show stack traces.", Recursive = true };

    public static Option<bool> Json { get; } = new("--json") { Description = "Print JSON." };

    public static Option<int?> Workers { get; } =
        Count("--workers", "How many runs go at once. By default one per core.", MaxWorkers);

    public static Option<string> Dimension { get; } =
        new("--dimension") { Description = "The number of variables, where the problem has a choice.", HelpName = "D" };

    /// <summary>An option that takes a whole number from 1 up.</summary>
    public static Option<int?> Count(string name, string description, int most) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result =>
            {
                if (
                    !int.TryParse(
                        result.Tokens[0].Value,
                        NumberStyles.None,
                        CultureInfo.InvariantCulture,
                        out var count
                    )
                    || count < 1
                    || count > most
                )
                {
                    result.AddError(
                        $"{name} needs a whole number from 1 to {most}, but has '{result.Tokens[0].Value}'."
                    );
                }

                return count;
            },
        };
}
