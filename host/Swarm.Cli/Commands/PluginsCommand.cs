using System.CommandLine;
using System.Text.Json.Nodes;
using Swarm.Cli.Feeds;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class PluginsCommand
{
    private static readonly Argument<string> Target = new("PATH")
    {
        Description = "A plugin's folder, DLL, package or recipe.",
    };
    private static readonly Argument<string> Package = new("PACKAGE")
    {
        Description = "A package's id on a NuGet feed, a .nupkg or a zip.",
    };
    private static readonly Argument<string> Name = new("NAME") { Description = "A name from 'swarm plugins list'." };
    private static readonly Option<bool> Force = new("--force")
    {
        Description = "Replace the plugin if it is installed.",
    };

    public static Command Create() =>
        new("plugins", "Lists, checks and installs plugins. A plugin runs with your rights.")
        {
            Invocation.Handle(
                new Command("list", "Shows each plugin's version, origin and components, and why any failed to load.")
                {
                    CommonOptions.Json,
                },
                List
            ),
            Invocation.Handle(
                new Command("check", "Runs the conformance suite on every component of a plugin.") { Target },
                Check
            ),
            Invocation.Handle(
                new Command("install", "Installs a plugin for this user.")
                {
                    Package,
                    FeedOptions.Version,
                    FeedOptions.Sources,
                    Force,
                },
                Install
            ),
            Invocation.Handle(
                new Command("remove", "Removes a plugin that was installed for this user.") { Name },
                Remove
            ),
        };

    private static int List(Invocation invocation)
    {
        // Not the invocation's optimizer, which would warn of the failures that are listed here.
        using var optimizer = new Optimizer(invocation.Options);
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Output.WriteJson(optimizer.Catalogue.Plugins.Select(ToJson));
            return ExitCode.Done;
        }

        foreach (var plugin in optimizer.Catalogue.Plugins)
        {
            Console.WriteLine($"{Title(plugin)} ({plugin.Origin}) {plugin.Path}");
            Columns.Write(
                plugin
                    .Components.GroupBy(entry => entry.Role, entry => entry.Name)
                    .Select(role => new[] { role.Key, string.Join(", ", role) }),
                "  "
            );
            Columns.Write(plugin.Failures.Select(failure => new[] { $"failed: {failure}" }), "  ");
        }

        Console.Error.WriteLine(
            $"Your own plugins folder is {Path.Combine(invocation.Options.UserFolder ?? "", "plugins")}."
        );
        return ExitCode.Done;
    }

    private static string Title(PluginDescription plugin) => $"{plugin.Name} {plugin.Version}".TrimEnd();

    private static JsonObject ToJson(PluginDescription plugin) =>
        new()
        {
            ["name"] = plugin.Name,
            ["version"] = plugin.Version,
            ["origin"] = plugin.Origin,
            ["path"] = plugin.Path,
            ["components"] = new JsonArray([
                .. plugin.Components.Select(entry => new JsonObject { ["name"] = entry.Name, ["role"] = entry.Role }),
            ]),
            ["failures"] = new JsonArray([.. plugin.Failures.Select(failure => JsonValue.Create(failure))]),
        };

    private static int Check(Invocation invocation)
    {
        var (passed, failed, skipped) = (0, 0, 0);
        foreach (var check in new PluginManager(invocation.Options).Check(invocation.Parsed.GetRequiredValue(Target)))
        {
            var (verdict, _) =
                check.Faults.Count > 0 ? ("FAILED", failed++)
                : check.Skipped is null ? ("passed", passed++)
                : ("skipped", skipped++);
            Console.WriteLine(
                $"{verdict.PadRight(8)} "
                    + $"{(check.Name is null ? check.Faults[0] : $"{check.Name} ({check.Role!.Replace('-', ' ')})")}"
            );
            var details = check.Name is null ? [] : check.Faults.Append(check.Skipped).OfType<string>();
            Columns.Write(details.Select(line => new[] { line }), new string(' ', 11));
        }

        Console.WriteLine($"{Output.Count(passed, "component")} passed, {failed} failed, {skipped} skipped.");
        return failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private static int Install(Invocation invocation)
    {
        var plugin = FeedOptions.WithFile(invocation, invocation.Parsed.GetRequiredValue(Package), file =>
            new PluginManager(invocation.Options).Install(file, invocation.Parsed.GetValue(Force))
        );
        Console.WriteLine(
            $"{Title(plugin)} is installed in {plugin.Path}. It adds: "
                + $"{string.Join(", ", plugin.Components.Select(entry => entry.Name))}."
        );
        return ExitCode.Done;
    }

    private static int Remove(Invocation invocation)
    {
        Console.WriteLine(
            $"Removed {new PluginManager(invocation.Options).Remove(invocation.Parsed.GetRequiredValue(Name))}."
        );
        return ExitCode.Done;
    }
}
