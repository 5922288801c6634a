using Xunit;

namespace Swarm.TestSupport;

/// <summary>
/// Programs that some tests need. Without one, its <see cref="SkippableFactAttribute"/> skips, but fails where CI=true.
/// </summary>
internal static class Tools
{
    /// <summary>The program's path.</summary>
    public static string Require(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);
        var reason = $"Needs {name}, which is not on the PATH.";
        Skip.If(path is null && Environment.GetEnvironmentVariable("CI") != "true", reason);
        return path ?? throw new FileNotFoundException(reason);
    }
}
