using System.CommandLine;
using System.Text.RegularExpressions;
using Swarm.Store;

namespace Swarm.Cli.Experiments;

/// <summary>The options of the commands that write a store.</summary>
internal static partial class ExperimentOptions
{
    private const int LongestName = 80;

    public static Option<string> Out { get; } = FolderOption("The folder of the results. By default results/NAME.");

    public static Option<string[]> Set { get; } =
        new("--set") { Description = "Overrides a key of the file, as in runs=5. Repeatable.", HelpName = "KEY=VALUE" };

    public static Option<bool> DryRun { get; } =
        new("--dry-run") { Description = "Show the plan and its size; run and write nothing." };

    public static Option<bool> AcceptRebuiltPlugins { get; } =
        new(Changes.AcceptFlag) { Description = "Add to stored runs although another build of a plugin made them." };

    public static Option<string> FolderOption(string description, bool required = false)
    {
        var option = new Option<string>("--out")
        {
            Description = description,
            HelpName = "DIR",
            Required = required,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError("--out needs a folder, but is empty.");
            }
        });
        return option;
    }

    /// <summary>results/NAME, with a name that is one harmless folder on every system.</summary>
    public static string DefaultFolder(string name)
    {
        var safe = Unsafe().Replace(name, "-").Trim('-', '.');
        safe = safe[..Math.Min(safe.Length, LongestName)].TrimEnd('.');
        return Path.Combine(
            "results",
            safe.Length == 0 ? "experiment"
                : WindowsDevice().IsMatch(safe) ? "_" + safe
                : safe
        );
    }

    [GeneratedRegex(@"[^\p{L}\p{N}._-]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
