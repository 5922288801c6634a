using Microsoft.Extensions.Configuration;
using Swarm.Framework;

namespace Swarm.Hosting;

/// <summary>Where the host finds plugins and data.</summary>
internal sealed record HostOptions
{
    /// <summary>The folder of the plugins that come with Swarm.</summary>
    public string BuiltInPlugins { get; init; } = Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>The user's own folder, which holds <c>plugins</c> and <c>data</c>; null to use none.</summary>
    public string? UserFolder { get; init; }

    public string? UserPlugins => UserFolder is null ? null : Path.Combine(UserFolder, "plugins");

    /// <summary>Further plugin folders, which must exist.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>The folder that holds <c>cec2017/</c> and so on; by default <c>data</c> in the user's folder.</summary>
    public string? DataFolder { get; init; }

    /// <summary>Whether a problem whose data is missing downloads it.</summary>
    public bool DownloadMissingData { get; init; }

    /// <summary>The user's ban on using the network, which overrides <see cref="DownloadMissingData"/>.</summary>
    public bool Offline { get; init; }

    /// <summary>The web address that replaces every data set's base address, as the user wrote it.</summary>
    public string? Mirror { get; init; }

    /// <summary>
    /// Hears how a download goes, and may end it by throwing an <see cref="OperationCanceledException"/>.
    /// </summary>
    public Action<DownloadProgress>? OnDownload { get; init; }

    /// <summary>Components and recipes that the application registered itself.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<Plugins.Plugin> InProcess { get; init; } = [];

    /// <summary>Reads SWARM_HOME, SWARM_PLUGINS, SWARM_DATA, SWARM_OFFLINE and SWARM_MIRROR.</summary>
    public static HostOptions FromEnvironment()
    {
        var environment = new ConfigurationBuilder().AddEnvironmentVariables("SWARM_").Build();
        string? Read(string key) => environment[key] is { Length: > 0 } value ? value : null;
        var applications = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new HostOptions
        {
            UserFolder = Read("HOME") ?? (applications.Length > 0 ? Path.Combine(applications, "swarm") : null),
            PluginFolders = Read("PLUGINS")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [],
            DataFolder = Read("DATA"),
            Offline = Read("OFFLINE")?.ToUpperInvariant() is not (null or "0" or "FALSE" or "NO" or "OFF"),
            Mirror = Read("MIRROR"),
        };
    }
}
