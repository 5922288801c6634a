using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Data;

namespace Swarm.Framework;

/// <summary>The data of one suite.</summary>
public sealed record SuiteData
{
    internal SuiteData() { }

    /// <summary>The suite, such as cec2017.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Whether it is installed, damaged or missing.</summary>
    public string State { get; internal init; } = "";

    /// <summary>Where it belongs.</summary>
    public string Folder { get; internal init; } = "";

    /// <summary>Where it is downloaded from.</summary>
    public string Address { get; internal init; } = "";
}

/// <summary>The benchmark data that Swarm may not ship.</summary>
public sealed class BenchmarkData
{
    private readonly SwarmHost _host;
    private readonly DataStore _store;

    internal BenchmarkData(SwarmHost host) => (_host, _store) = (host, new DataStore(host.Options));

    private List<DataSet> Suites =>
        [.. _host.Services.GetServices<DataSet>().OrderBy(suite => suite.Name, StringComparer.Ordinal)];

    /// <summary>Checks every file of every suite.</summary>
    public IReadOnlyList<SuiteData> List() => Suites.ConvertAll(Describe);

    /// <summary>Checks every file of one suite.</summary>
    public SuiteData Check(string suite) => Describe(Named(suite));

    /// <summary>Downloads a suite, or repairs it.</summary>
    public SuiteData Download(string suite)
    {
        var found = Named(suite);
        _store.Download(
            _host.Options.Offline
                ? throw new InputException(
                    $"--offline or SWARM_OFFLINE forbids downloading. {_store.HowToImport(found)}"
                )
                : found
        );
        return Describe(found);
    }

    /// <summary>
    /// Installs a suite from the organisers' archive, or from a folder with its files anywhere below.
    /// </summary>
    public SuiteData Import(string suite, string path)
    {
        _store.Import(Named(suite), path);
        return Check(suite);
    }

    private SuiteData Describe(DataSet suite) =>
        new()
        {
            Name = suite.Name,
            State = OptionInfo.Format(_store.StateOf(suite))!,
            Folder = _store.FolderOf(suite),
            Address = _store.Downloader.AddressOf(suite).AbsoluteUri,
        };

    private DataSet Named(string name) =>
        Suites.Find(suite => Settings.SameKey(suite.Name, name))
        ?? throw new InputException(
            $"No suite with data is called '{name}'.{Spelling.Suggest(name, Suites.Select(suite => suite.Name))}"
        );
}
