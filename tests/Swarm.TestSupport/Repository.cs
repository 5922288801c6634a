namespace Swarm.TestSupport;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot(DirectoryInfo folder) =>
        folder.GetFiles("Swarm.Framework.slnx").Length > 0 ? folder.FullName : FindRoot(folder.Parent);
}
