using System.CommandLine;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Feeds;

/// <summary>The flags that choose a package on a feed, and the way from an argument to a package's file.</summary>
internal static class FeedOptions
{
    public static Option<string> Version { get; } =
        new("--version") { Description = "The package's version; by default the highest that is no prerelease." };

    public static Option<string[]> Sources { get; } =
        new("--source")
        {
            Description = "A feed's folder or web address; repeatable. By default, those of NuGet's configuration.",
            HelpName = "FEED",
        };

    /// <summary>
    /// Does some work on the file that an argument names, or else on the package that has it as its id.
    /// </summary>
    public static T WithFile<T>(Invocation invocation, string package, Func<string, T> work)
    {
        var (version, sources) = (invocation.Parsed.GetValue(Version), invocation.Parsed.GetValue(Sources) ?? []);
        var asksFeed = version is not null || sources.Length > 0;
        var isPath =
            Path.GetFileName(package) != package || Path.GetExtension(package).ToUpperInvariant() is ".NUPKG" or ".ZIP";
        if (isPath && asksFeed)
        {
            throw new InputException($"--version and --source are for a package's id, but {package} is a path.");
        }

        // Whoever names their own folder does not want a stranger's package of that name.
        if (isPath || (Path.Exists(package) && !asksFeed))
        {
            return work(package);
        }

        var scratch = Directory.CreateTempSubdirectory("swarm-package-");
        try
        {
            var feeds = new PackageFeeds(sources, invocation.Options.Offline);
            var fetched = feeds
                .FetchAsync(package, version, scratch.FullName, invocation.Cancellation)
                .GetAwaiter()
                .GetResult();
            Console.Error.WriteLine($"Fetched {fetched.Id} {fetched.Version} from {fetched.Feed}.");
            return UnderItsId(fetched, work);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    // The temporary file's name would tell the user nothing.
    private static T UnderItsId<T>(FetchedPackage fetched, Func<string, T> work)
    {
        try
        {
            return work(fetched.Path);
        }
        catch (InputException error)
        {
            var place = new SourceLocation($"{fetched.Id} {fetched.Version}");
            throw new InputException([.. error.Faults.Select(fault => fault with { Location = place })]);
        }
    }
}
