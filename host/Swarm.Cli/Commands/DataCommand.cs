using System.CommandLine;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Cli.Terminal;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Data;
using Swarm.Text;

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
        var store = new DataStore(invocation.Options);
        var suites = DataSets(invocation)
            .Select(suite =>
                (
                    suite.Name,
                    State: OptionInfo.Format(store.StateOf(suite))!,
                    Folder: store.FolderOf(suite),
                    Address: store.Downloader.AddressOf(suite).AbsoluteUri
                )
            );
        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            var objects = suites.Select(suite => new JsonObject
            {
                ["name"] = suite.Name,
                ["state"] = suite.State,
                ["folder"] = suite.Folder,
                ["address"] = suite.Address,
            });
            Console.WriteLine(new JsonArray([.. objects]).ToJsonString(Json.Indented));
        }
        else
        {
            Columns.Write(suites.Select(suite => new[] { suite.Name, suite.State, suite.Folder }));
        }

        return ExitCode.Done;
    }

    private static int Get(Invocation invocation)
    {
        var (store, suite) = (new DataStore(invocation.Options), Named(invocation));
        if (store.StateOf(suite) == DataState.Installed)
        {
            Console.WriteLine($"{suite.Name} is already installed in {store.FolderOf(suite)}.");
            return ExitCode.Done;
        }

        if (invocation.Options.Offline)
        {
            throw new InputException($"--offline or SWARM_OFFLINE forbids downloading. {store.HowToImport(suite)}");
        }

        store.Download(suite);
        return Installed(store, suite);
    }

    private static int Import(Invocation invocation)
    {
        var (store, suite) = (new DataStore(invocation.Options), Named(invocation));
        store.Import(suite, invocation.Parsed.GetRequiredValue(Source));
        return Installed(store, suite);
    }

    private static int Installed(DataStore store, DataSet suite)
    {
        Console.WriteLine($"{suite.Name} is installed in {store.FolderOf(suite)}.");
        return ExitCode.Done;
    }

    private static List<DataSet> DataSets(Invocation invocation) =>
        [.. invocation.Host.Services.GetServices<DataSet>().OrderBy(suite => suite.Name, StringComparer.Ordinal)];

    private static DataSet Named(Invocation invocation)
    {
        var (name, suites) = (invocation.Parsed.GetRequiredValue(Suite), DataSets(invocation));
        return suites.Find(suite => Settings.SameKey(suite.Name, name))
            ?? throw new InputException(
                $"No suite with data is called '{name}'.{Spelling.Suggest(name, suites.Select(suite => suite.Name))}"
            );
    }
}
