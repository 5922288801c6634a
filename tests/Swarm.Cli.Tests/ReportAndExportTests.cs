namespace Swarm.Cli.Tests;

public sealed class ReportAndExportTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void An_unfinished_store_gives_a_report_and_an_export_that_say_so()
    {
        _swarm.Folder.Write(
            "e.yaml",
            "{ algorithms: [random-search, de], problems: [{ use: classic/sphere, dimension: 2 }], runs: 8, "
                + "budget: 3000 }"
        );
        Assert.Equal(0, _swarm.Run("run", "e.yaml", "--shard", "1/2", "--out", "half").ExitCode);

        var report = _swarm.Run("report", "half");
        Assert.Equal(0, report.ExitCode);
        Assert.Contains(
            "The experiment is unfinished: 8 of 16 runs ended so far.",
            report.Output,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Runs that have not ended",
            File.ReadAllText(_swarm.Folder.PathOf("half/report.html")),
            StringComparison.Ordinal
        );

        var export = _swarm.Run("export", "half", "--format", "CSV");
        Assert.Equal((0, Path.Combine("half", "export", "csv")), (export.ExitCode, export.Output.TrimEnd()));
        Assert.Contains("8 of 16 runs", export.Error, StringComparison.Ordinal);
        Assert.Equal(
            File.ReadAllLines(_swarm.Folder.PathOf("half/runs.csv")),
            File.ReadAllLines(_swarm.Folder.PathOf("half/export/csv/runs.csv"))
        );

        var unknown = _swarm.Run("export", "half", "--format", "tex");
        Assert.Equal(2, unknown.ExitCode);
        Assert.Contains("latex", unknown.Error, StringComparison.Ordinal);

        _swarm.Folder.Write("other/results.db", "");
        Assert.Equal(2, _swarm.Run("report", "half", "--out", "other").ExitCode);
        Assert.False(File.Exists(_swarm.Folder.PathOf("other/runs.csv")));
    }

    [Theory]
    [InlineData("report nowhere", "no such folder")]
    [InlineData("export . --format ioh", "no results here")]
    public void Bad_input_is_refused_and_writes_nothing(string arguments, string message)
    {
        var finished = _swarm.Run(arguments.Split(' '));
        Assert.Equal(2, finished.ExitCode);
        Assert.Contains(message, finished.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(_swarm.Folder.Path));
    }
}
