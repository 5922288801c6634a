namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>Makes the points' folders among the temporary files, and keeps those of the first that fail.</summary>
/// <param name="mostKept">How many to keep.</param>
internal sealed class PointFolders(int mostKept)
{
    private readonly Lazy<string> _shelf = new(() => Directory.CreateTempSubdirectory("swarm-failed-").FullName);
    private int _failures;

    public static string Create() => Directory.CreateTempSubdirectory("swarm-point-").FullName;

    /// <summary>Removes a folder, and never what a link in it leads to.</summary>
    public static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The program has removed it, or has locked part of it. That costs the point nothing.
        }
    }

    /// <summary>Keeps or removes the folder of a failed point, and says where to look.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="notes">Files to add to it.</param>
    public string Shelve(string folder, params (string Name, string Text)[] notes)
    {
        var number = Interlocked.Increment(ref _failures);
        if (number > mostKept)
        {
            Remove(folder);
            return _shelf.IsValueCreated
                ? $" The folders of the first {mostKept} failed points are kept in {_shelf.Value}"
                : "";
        }

        try
        {
            foreach (var (name, text) in notes.Where(note => note.Text.Length > 0))
            {
                File.WriteAllText(Path.Combine(folder, name), text);
            }

            var kept = Path.Combine(_shelf.Value, $"point-{number}");
            Directory.Move(folder, kept);
            folder = kept;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It can as well be looked at where it is.
        }

        return $" Its folder is kept: {folder}";
    }
}
