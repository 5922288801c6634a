using System.CommandLine;
using System.Text.Json.Nodes;
using Swarm.Analysis.Statistics;
using Swarm.Cli.Terminal;
using Swarm.Hosting.Conformance;
using Swarm.Hosting.Plugins;
using Swarm.Text;

namespace Swarm.Cli.Commands;

internal static class PluginsCommand
{
    private static readonly Argument<string> Target = new("PATH")
    {
        Description = "A plugin's folder, DLL, package or recipe.",
    };
    private static readonly Argument<string> Package = new("PACKAGE") { Description = "A .nupkg or a zip." };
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
            Invocation.Handle(new Command("install", "Installs a plugin for this user.") { Package, Force }, Install),
            Invocation.Handle(
                new Command("remove", "Removes a plugin that was installed for this user.") { Name },
                Remove
            ),
        };

    private static int List(Invocation invocation)
    {
        // Not the invocation's host, which would warn of the failures that are listed here.
        var plugins = PluginReader.LoadAll(PluginFinder.Find(invocation.Options));
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Console.WriteLine(new JsonArray([.. plugins.Select(ToJson)]).ToJsonString(Json.Indented));
            return ExitCode.Done;
        }

        foreach (var plugin in plugins)
        {
            Console.WriteLine($"{$"{plugin.Name} {plugin.Version}".TrimEnd()} ({plugin.Origin}) {plugin.Path}");
            Columns.Write(
                plugin
                    .Components.GroupBy(entry => entry.Role)
                    .Select(role => new[] { role.Key.Name, string.Join(", ", role.Select(entry => entry.Name)) }),
                "  "
            );
            plugin.Failures.ForEach(failure => Console.WriteLine($"  failed: {failure}"));
        }

        Console.Error.WriteLine($"Your own plugins folder is {invocation.Options.UserPlugins}.");
        return ExitCode.Done;
    }

    private static JsonObject ToJson(Plugin plugin) =>
        new()
        {
            ["name"] = plugin.Name,
            ["version"] = plugin.Version,
            ["origin"] = plugin.Origin,
            ["path"] = plugin.Path,
            ["components"] = new JsonArray([
                .. plugin.Components.Select(entry => new JsonObject
                {
                    ["name"] = entry.Name,
                    ["role"] = entry.Role.Name,
                }),
            ]),
            ["failures"] = new JsonArray([.. plugin.Failures.Select(failure => JsonValue.Create(failure.ToString()))]),
        };

    private static int Check(Invocation invocation)
    {
        var path = invocation.Parsed.GetRequiredValue(Target);
        if (!File.Exists(path) || Path.GetExtension(path).ToUpperInvariant() is not (".NUPKG" or ".ZIP"))
        {
            return Check(invocation, path);
        }

        var scratch = Directory.CreateTempSubdirectory("swarm-check-");
        try
        {
            return Check(invocation, PluginInstaller.Unpack(path, scratch.FullName));
        }
        finally
        {
            // Windows keeps a loaded DLL until the process ends.
            if (!OperatingSystem.IsWindows())
            {
                scratch.Delete(recursive: true);
            }
        }
    }

    private static int Check(Invocation invocation, string path)
    {
        using var suite = new ConformanceSuite(invocation.Options, path);
        var unloaded = suite.Plugins.SelectMany(plugin => plugin.Failures).ToList();
        unloaded.ForEach(failure => Console.WriteLine($"FAILED   {failure}"));
        var (passed, failed, skipped) = (0, unloaded.Count, 0);
        foreach (var (entry, faults, reason) in suite.Run())
        {
            var (verdict, _) =
                faults.Count > 0 ? ("FAILED", failed++)
                : reason is null ? ("passed", passed++)
                : ("skipped", skipped++);
            Console.WriteLine($"{verdict,-8} {entry.Name} ({entry.Role.Noun})");
            Columns.Write(faults.Append(reason).OfType<string>().Select(line => new[] { line }), new string(' ', 11));
        }

        Console.WriteLine($"{Wording.Count(passed, "component")} passed, {failed} failed, {skipped} skipped.");
        return failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private static int Install(Invocation invocation)
    {
        var (plugin, folder) = new PluginInstaller(invocation.Options).Install(
            invocation.Parsed.GetRequiredValue(Package),
            invocation.Parsed.GetValue(Force)
        );
        Console.WriteLine(
            $"{$"{plugin.Name} {plugin.Version}".TrimEnd()} is installed in {folder}. It adds: "
                + $"{string.Join(", ", plugin.Components.Select(entry => entry.Name))}."
        );
        return ExitCode.Done;
    }

    private static int Remove(Invocation invocation)
    {
        Console.WriteLine(
            $"Removed {new PluginInstaller(invocation.Options).Remove(invocation.Parsed.GetRequiredValue(Name))}."
        );
        return ExitCode.Done;
    }
}
