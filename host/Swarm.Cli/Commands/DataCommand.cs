using System.CommandLine;
using System.Text.Json.Nodes;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class DataCommand
{
    private static readonly Argument<string> Suite = new("SUITE")
    {
        Description = "A name from 'swarm data list', such as cec2017.",
    };

    private static readonly Argument<string> Source = new("PATH")
    {
        Description = "The organisers' zip archive, or a folder with its files anywhere below.",
    };

    public static Command Create() =>
        new("data", "Manages the benchmark data that Swarm may not ship.")
        {
            Invocation.Handle(new Command("list", "Checks which suites are installed.") { CommonOptions.Json }, List),
            Invocation.Handle(new Command("get", "Downloads a suite, or repairs it.") { Suite }, Get),
            Invocation.Handle(
                new Command("import", "Installs a suite from an archive or a folder.") { Suite, Source },
                Import
            ),
        };

    private static int List(Invocation invocation)
    {
        var suites = invocation.Optimizer.Data.List();
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Output.WriteJson(
                suites.Select(suite => new JsonObject
                {
                    ["name"] = suite.Name,
                    ["state"] = suite.State,
                    ["folder"] = suite.Folder,
                    ["address"] = suite.Address,
                })
            );
        }
        else
        {
            Columns.Write(suites.Select(suite => new[] { suite.Name, suite.State, suite.Folder }));
        }

        return ExitCode.Done;
    }

    private static int Get(Invocation invocation)
    {
        var (data, name) = (invocation.Optimizer.Data, invocation.Parsed.GetRequiredValue(Suite));
        return data.Check(name) is { State: "installed" } present
            ? Installed(present, "already ")
            : Installed(data.Download(name));
    }

    private static int Import(Invocation invocation) =>
        Installed(
            invocation.Optimizer.Data.Import(
                invocation.Parsed.GetRequiredValue(Suite),
                invocation.Parsed.GetRequiredValue(Source)
            )
        );

    private static int Installed(SuiteData suite, string already = "")
    {
        Console.WriteLine($"{suite.Name} is {already}installed in {suite.Folder}.");
        return ExitCode.Done;
    }
}
