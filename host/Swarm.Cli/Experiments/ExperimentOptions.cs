using System.CommandLine;

namespace Swarm.Cli.Experiments;

/// <summary>The options of the commands that write a store.</summary>
internal static class ExperimentOptions
{
    public static Option<string> Out { get; } = FolderOption("The folder of the results. By default results/NAME.");

    public static Option<string[]> Set { get; } =
        new("--set") { Description = "Overrides a key of the file, as in runs=5. Repeatable.", HelpName = "KEY=VALUE" };

    public static Option<bool> DryRun { get; } =
        new("--dry-run") { Description = "Show the plan and its size; run and write nothing." };

    public static Option<bool> AcceptRebuiltPlugins { get; } =
        new("--accept-rebuilt-plugins")
        {
            Description = "Add to stored runs although another build of a plugin made them.",
        };

    public static Option<bool> Open { get; } = new("--open") { Description = "Open the report in the browser." };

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
}
