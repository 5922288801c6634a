using Xunit;

namespace Swarm.TestSupport;

/// <summary>
/// Files that the project may not ship. A test that asks for them is a <see cref="SkippableFactAttribute"/>: it skips
/// where the variable is unset, and fails where it is set but a file is missing.
/// </summary>
internal static class OutsideData
{
    public const string BenchmarksVariable = "SWARM_TEST_DATA";

    /// <summary>The folder that holds cec2017/ and so on.</summary>
    public static string Benchmarks => Folder(BenchmarksVariable, "the CEC organisers' data files");

    /// <summary>The folder of values that the organisers' programs give.</summary>
    public static string Reference =>
        Folder("SWARM_TEST_REFERENCE", "the reference values of the organisers' programs");

    private static string Folder(string variable, string content)
    {
        var folder = Environment.GetEnvironmentVariable(variable);
        Skip.If(
            string.IsNullOrEmpty(folder),
            $"Needs {content}, which Swarm does not ship. Set {variable} to their folder."
        );
        return Directory.Exists(folder)
            ? folder
            : throw new DirectoryNotFoundException($"{variable} names {folder}, which does not exist.");
    }
}
