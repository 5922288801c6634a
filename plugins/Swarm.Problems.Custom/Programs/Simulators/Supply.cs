namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>
/// A file or folder beside the problem file, which each point finds in its own folder under the same name.
/// </summary>
internal sealed record Supply(string Name, string Source)
{
    private const long LargestCopy = 64 << 20;

    /// <summary>A file is copied, so that no point can change it. A folder or a large file is linked.</summary>
    public void PutAt(string path)
    {
        if (Directory.Exists(Source))
        {
            Directory.CreateSymbolicLink(path, Source);
        }
        else if (new FileInfo(Source).Length > LargestCopy)
        {
            File.CreateSymbolicLink(path, Source);
        }
        else
        {
            File.Copy(Source, path);
        }
    }
}

/// <summary>Gathers the supplies.</summary>
/// <param name="folder">The problem file's folder.</param>
/// <param name="madeAfresh">The files that each point writes for itself.</param>
internal sealed class SupplyList(string folder, IReadOnlyList<string> madeAfresh)
{
    private readonly List<Supply> _items = [];

    /// <summary>Without those that lie in a folder among them.</summary>
    public IReadOnlyList<Supply> Items =>
        [.. _items.Where(item => !_items.Exists(other => other != item && Holds(other.Name, item.Name)))];

    /// <summary>Whether a path from a folder stays inside it.</summary>
    public static bool IsInside(string path) =>
        !Path.IsPathRooted(path) && Parts(path) is { Length: > 0 } parts && !parts.Contains("..");

    /// <summary>Whether each point writes this file, or writes into this folder.</summary>
    public bool IsMadeAfresh(string name) => IsInside(name) && madeAfresh.Any(own => Holds(name, own));

    /// <summary>
    /// Takes in what a name stands for, and returns its full path; null if it is nothing that a point needs. What lies
    /// outside the problem file's folder stays where it is.
    /// </summary>
    public string? Add(string name)
    {
        if (
            Path.IsPathRooted(name)
            || Parts(name).All(part => part == "..")
            || IsMadeAfresh(name)
            || !Path.Exists(Path.Combine(folder, name))
        )
        {
            return null;
        }

        var supply = new Supply(
            string.Join('/', Parts(name)),
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(name, folder))
        );
        if (IsInside(name) && !_items.Contains(supply))
        {
            _items.Add(supply);
        }

        return supply.Source;
    }

    private static string[] Parts(string path) =>
        [.. path.Split('/', Path.DirectorySeparatorChar).Where(part => part is not ("" or "."))];

    private static bool Holds(string outer, string inner) =>
        Parts(inner).AsSpan().StartsWith(Parts(outer), StringComparer.OrdinalIgnoreCase);
}
