namespace Swarm.Hosting.Configuration;

/// <summary>
/// The one way from a path in configuration to the file that is read. Work that runs later, as on a cluster, uses it to
/// learn which files a plan needs and then to read copies of them, while names, labels and messages keep the paths that
/// the user wrote.
/// </summary>
internal static class InputFiles
{
    private static readonly AsyncLocal<Func<string, string>?> Redirect = new();

    public static string Locate(string path) => Redirect.Value?.Invoke(path) ?? path;

    /// <summary>Does some work, during which <paramref name="locate"/> says where each file is.</summary>
    public static T Through<T>(Func<string, string> locate, Func<T> work)
    {
        var outer = Redirect.Value;
        Redirect.Value = locate;
        try
        {
            return work();
        }
        finally
        {
            Redirect.Value = outer;
        }
    }
}
