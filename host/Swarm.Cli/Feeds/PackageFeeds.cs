using NuGet.Common;
using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace Swarm.Cli.Feeds;

/// <summary>A package that was fetched: its id and version, the feed that had it, and its file.</summary>
internal sealed record FetchedPackage(string Id, string Version, string Feed, string Path);

/// <summary>
/// Fetches a package from NuGet feeds. It is part of the command, so that the library does not depend on NuGet, whose
/// assemblies are loaded only when this class is used.
/// </summary>
/// <param name="sources">Folders and web addresses, or names from NuGet's configuration; if none, all of those.</param>
/// <param name="offline">Whether only folders may be asked.</param>
internal sealed class PackageFeeds(IReadOnlyList<string> sources, bool offline)
{
    /// <summary>Saves a version of a package into a folder; by default the highest that is no prerelease.</summary>
    /// <exception cref="InputException">No feed has it, or the id, the version or a source is no good.</exception>
    /// <exception cref="IOException">
    /// A feed failed. The others are not enough, since it may have a newer version.
    /// </exception>
    public async Task<FetchedPackage> FetchAsync(
        string id,
        string? version,
        string folder,
        CancellationToken cancellation
    )
    {
        if (id.Length > PackageIdValidator.MaxPackageIdLength || !PackageIdValidator.IsValidPackageId(id))
        {
            throw new InputException($"{Spelling.Quote(id)} is neither a file nor a package's id.");
        }

        NuGetVersion? wanted = null;
        if (version is not null && !NuGetVersion.TryParse(version, out wanted))
        {
            throw new InputException($"--version needs a version such as 1.2.0, but is {Spelling.Quote(version)}.");
        }

        using var uncached = new SourceCacheContext { NoCache = true, DirectDownload = true };
        var feeds = SourcesFor(id).ConvertAll(source => Repository.Factory.GetCoreV3(source));
        var offers = new List<Offer>();
        foreach (var feed in feeds)
        {
            offers.AddRange(await Ask(feed, () => OffersOf(feed, id, uncached, cancellation)));
        }

        var chosen =
            offers
                .Where(offer =>
                    wanted is null ? offer is { IsListed: true, Version.IsPrerelease: false } : offer.Version == wanted
                )
                .MaxBy(offer => offer.Version)
            ?? throw new InputException(WhyNone(id, version, feeds, offers));
        var path = Path.Combine(folder, $"{id}.nupkg");
        if (!await Ask(chosen.Feed, () => Download(chosen, id, path, uncached, cancellation)))
        {
            throw new IOException($"{NameOf(chosen.Feed)} lists {id} {chosen.Version}, but does not have its file.");
        }

        return new FetchedPackage(id, chosen.Version.ToNormalizedString(), NameOf(chosen.Feed), path);
    }

    private static async Task<IEnumerable<Offer>> OffersOf(
        SourceRepository feed,
        string id,
        SourceCacheContext cache,
        CancellationToken cancellation
    )
    {
        var index =
            await feed.GetResourceAsync<PackageMetadataResource>(cancellation)
            ?? throw new FatalProtocolException("It has no list of packages.");
        var found = await index.GetMetadataAsync(
            id,
            includePrerelease: true,
            includeUnlisted: true,
            cache,
            NullLogger.Instance,
            cancellation
        );
        return [.. found.Select(package => new Offer(feed, package.Identity.Version, package.IsListed))];
    }

    private static async Task<bool> Download(
        Offer offer,
        string id,
        string path,
        SourceCacheContext cache,
        CancellationToken cancellation
    )
    {
        var files =
            await offer.Feed.GetResourceAsync<FindPackageByIdResource>(cancellation)
            ?? throw new FatalProtocolException("It offers no downloads.");
        await using var file = File.Create(path);
        return await files.CopyNupkgToStreamAsync(id, offer.Version, file, cache, NullLogger.Instance, cancellation);
    }

    private static async Task<T> Ask<T>(SourceRepository feed, Func<Task<T>> question)
    {
        try
        {
            return await question();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new IOException(
                $"The feed {NameOf(feed)} failed: {error.GetBaseException().Message.ReplaceLineEndings(" ")} To "
                    + "ask only others, give --source.",
                error
            );
        }
    }

    private static string WhyNone(string id, string? version, List<SourceRepository> feeds, List<Offer> offers)
    {
        var versions = offers
            .Where(offer => offer.IsListed)
            .Select(offer => offer.Version)
            .Distinct()
            .OrderDescending()
            .Take(10)
            .ToList();
        return versions.Count == 0
            ? $"There is no file or package called {id}. The feeds asked: {string.Join(", ", feeds.Select(NameOf))}."
            : $"{id} has {(version is null ? "only prereleases" : $"no version {version}")}. Choose with --version "
                + $"among {string.Join(", ", versions)}.";
    }

    private static string NameOf(SourceRepository feed) => feed.PackageSource.Name;

    private List<PackageSource> SourcesFor(string id)
    {
        var chosen = Chosen(id);
        var allowed = chosen.FindAll(source => !offline || source.IsLocal);
        foreach (var source in allowed)
        {
            if (!source.IsHttp && !Directory.Exists(source.Source))
            {
                throw new InputException($"The feed {source.Source} is neither a folder nor a web address.");
            }

            if (source is { IsHttp: true, IsHttps: false, AllowInsecureConnections: false })
            {
                throw new InputException(
                    $"The feed {source.Source} is not encrypted, so its code could be changed on the way. Use "
                        + "https, or set allowInsecureConnections for it in nuget.config."
                );
            }
        }

        return allowed.Count > 0
            ? allowed
            : throw new InputException(
                $"There is no file called {id}, and "
                    + (
                        chosen.Count > 0
                            ? "Swarm is offline, so it asks no feed on the web."
                            : "NuGet's configuration has no feed for it."
                    )
                    + " Give a folder with --source."
            );
    }

    private List<PackageSource> Chosen(string id)
    {
        try
        {
            var settings = Settings.LoadDefaultSettings(Environment.CurrentDirectory);
            var known = new PackageSourceProvider(settings).LoadPackageSources().ToList();
            if (sources.Count > 0)
            {
                // The configuration may have a password for it.
                return
                [
                    .. sources.Select(given =>
                        known.Find(source => source.Name == given || source.Source == given) ?? Unknown(given)
                    ),
                ];
            }

            // A mapping keeps a stranger's package on a public feed from passing for one's own.
            var mapping = PackageSourceMapping.GetPackageSourceMapping(settings);
            return known.FindAll(source =>
                source.IsEnabled
                && (
                    !mapping.IsEnabled
                    || mapping.GetConfiguredPackageSources(id).Contains(source.Name, StringComparer.OrdinalIgnoreCase)
                )
            );
        }
        catch (NuGetConfigurationException error)
        {
            throw new InputException(error.Message);
        }
    }

    private static PackageSource Unknown(string given) =>
        new PackageSource(given) is { IsHttp: true, TrySourceAsUri: { } address }
            ? new PackageSource(given) { AllowInsecureConnections = address.IsLoopback }
            : new PackageSource(Path.GetFullPath(given), given);

    private sealed record Offer(SourceRepository Feed, NuGetVersion Version, bool IsListed);
}
