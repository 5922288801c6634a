using Swarm.Hosting.Data;

namespace Swarm.Hosting.Plugins;

/// <summary>Puts a package's plugin into the user's plugins folder, whole or not at all.</summary>
internal sealed class PluginInstaller(HostOptions options)
{
    private string Plugins =>
        options.UserPlugins ?? throw new InputException("This account has no home folder. Set SWARM_HOME.");

    /// <summary>Returns the plugin as it was tried before it was moved, and its new folder.</summary>
    /// <exception cref="InputException">
    /// The package is unsound, its plugin does not load, or it is installed already.
    /// </exception>
    public (Plugin Plugin, string Folder) Install(string package, bool replace)
    {
        var place = new SourceLocation(package);
        if (!File.Exists(package))
        {
            throw new InputException(
                place,
                Directory.Exists(package)
                    ? $"This is a folder. Zip it, or copy it into {Plugins}."
                    : "There is no such file."
            );
        }

        return InScratch(scratch =>
        {
            var root = Unpack(package, Path.Combine(scratch, "new"));
            var found = PluginFinder
                .At(root, PluginFinder.User)
                .Select(files => PluginReader.Load(files, inMemory: true))
                .OfType<Plugin>()
                .ToList();
            if (found.Exists(plugin => plugin.Requirements.Count > 0))
            {
                RequirementCheck.Enforce([
                    .. found,
                    .. PluginReader.LoadAll(PluginFinder.Besides(options, found.Select(plugin => plugin.Name))),
                ]);
            }

            if (found.SelectMany(plugin => plugin.Failures).FirstOrDefault() is { } failure)
            {
                throw new InputException(
                    place,
                    failure.ToString().Replace(root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
                );
            }

            var plugin = found.FindAll(plugin => plugin.Assembly is not null) switch
            {
                [var only] when Path.GetDirectoryName(only.Path) == root => only,
                [] when found.Count > 0 => new Plugin(
                    Path.GetFileNameWithoutExtension(package),
                    package,
                    PluginFinder.User
                ),
                [] => throw new InputException(
                    place,
                    "It holds no plugin: no DLL that uses the Swarm SDK, and no recipe."
                ),
                _ => throw new InputException(
                    place,
                    "It must hold one plugin, with its DLL at the top, in its only folder, or under lib/."
                ),
            };
            plugin.Components.AddRange([
                .. found.Where(other => other != plugin).SelectMany(other => other.Components),
            ]);
            var target = FolderOf(plugin.Name);
            if (Directory.Exists(target) && !replace)
            {
                throw new InputException(
                    place,
                    $"{plugin.Name} is already installed in {target}. Add --force to replace it."
                );
            }

            Swap(root, target, Path.Combine(scratch, "old"));
            return (plugin, target);
        });
    }

    /// <summary>Returns the folder that it removed.</summary>
    public string Remove(string name)
    {
        var installed = Directory.Exists(Plugins)
            ? Directory.GetDirectories(Plugins).Select(folder => Path.GetFileName(folder)).ToList()
            : [];
        var folder = FolderOf(
            installed.Find(other => Configuration.Settings.SameKey(other, name))
                ?? throw new InputException(
                    $"No plugin called '{name}' is installed in {Plugins}.{Spelling.Suggest(name, installed)}"
                )
        );
        return InScratch(scratch =>
        {
            Directory.Move(folder, Path.Combine(scratch, "old"));
            return folder;
        });
    }

    /// <summary>Unpacks a zip or a NuGet package, and returns the folder that holds the plugin's files.</summary>
    /// <exception cref="InputException">The archive is unsound.</exception>
    public static string Unpack(string package, string folder)
    {
        try
        {
            using var zip = File.OpenRead(package);
            new SafeZip().Extract(zip, folder);
        }
        catch (InvalidDataException error)
        {
            throw new InputException(new SourceLocation(package), $"The archive {error.Message}.");
        }

        if (Directory.Exists(Path.Combine(folder, "lib")) && Directory.GetFiles(folder, "*.nuspec").Length > 0)
        {
            var frameworks = Enumerable
                .Range(0, Environment.Version.Major + 1)
                .Reverse()
                .Select(major => Path.Combine(folder, "lib", $"net{major}.0"));
            return frameworks.FirstOrDefault(Directory.Exists)
                ?? throw new InputException(
                    new SourceLocation(package),
                    $"It has nothing under lib/ for .NET {Environment.Version.Major}."
                );
        }

        while (
            Directory
                .GetFileSystemEntries(folder)
                .Where(entry => Path.GetFileName(entry) is not ("__MACOSX" or ['.', ..]))
                .ToList()
                is [var only]
            && Directory.Exists(only)
        )
        {
            folder = only;
        }

        return folder;
    }

    private static void Swap(string fresh, string target, string old)
    {
        if (Directory.Exists(target))
        {
            Directory.Move(target, old);
        }

        try
        {
            Directory.Move(fresh, target);
        }
        catch (IOException) when (Directory.Exists(old) && !Directory.Exists(target))
        {
            Directory.Move(old, target);
            throw;
        }
    }

    private string FolderOf(string name) =>
        name is [not '.', ..]
            ? Path.Combine(Plugins, name)
            : throw new InputException($"A plugin cannot be called '{name}'. Rename the file.");

    // It is on the same disk, so a rename is atomic, and hidden, so no host loads from it.
    private T InScratch<T>(Func<string, T> work)
    {
        var scratch = Directory.CreateDirectory(
            Path.Combine(Path.GetFullPath(Plugins), $".installing-{Guid.NewGuid():N}")
        );
        try
        {
            return work(scratch.FullName);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
