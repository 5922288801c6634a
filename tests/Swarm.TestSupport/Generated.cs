namespace Swarm.TestSupport;

/// <summary>A committed file that a test makes, so that any change to it shows in a diff.</summary>
internal static class Generated
{
    /// <summary>
    /// The committed text. If the variable is set, the file is first rewritten with the current text.
    /// </summary>
    public static string Committed(string path, string current, string updateVariable)
    {
        var file = new FileInfo(Repository.PathOf(path));
        if (Environment.GetEnvironmentVariable(updateVariable) is not null)
        {
            file.Directory.Create();
            File.WriteAllText(file.FullName, current);
        }

        return File.Exists(file.FullName) ? File.ReadAllText(file.FullName) : $"Set {updateVariable} to write {path}.";
    }
}
