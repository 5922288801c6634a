using Swarm.Analysis;
using Swarm.Hosting.Configuration;
using Swarm.Store;
using Swarm.Text;
using Swarm.Tuning.Racing;

namespace Swarm.Tuning;

/// <summary>Where a tuning keeps what.</summary>
internal sealed record TuningFolder(string Root)
{
    public string Best => Path.Combine(Root, "best.yaml");

    public string Report => Path.Combine(Root, OutputFolder.Report);

    public string Test => Path.Combine(Root, "test");

    /// <exception cref="InputException">It holds files that a tuning would write over, but no tuning.</exception>
    public void RefuseForeignFiles()
    {
        var foreign = new[] { Best, Report, ResultStore.PathIn(Root), ResultStore.PathIn(Test) }
            .Where(File.Exists)
            .ToList();
        var fault =
            File.Exists(Root) ? "This is a file, but the output needs a folder."
            : foreign.Count > 0 && !File.Exists(ResultStore.PathIn(Path.Combine(Root, RaceStore.FolderName)))
                ? $"This folder holds {Words.List(foreign.Select(file => Path.GetRelativePath(Root, file)))} but no "
                    + $"tuning, and Swarm will not write over it. Choose another folder with --out."
            : null;
        if (fault is not null)
        {
            throw new InputException(new SourceLocation(Root), fault);
        }
    }

    /// <summary>A best.yaml that says something else was edited, so it is moved aside.</summary>
    public void WriteBest(Setting recipe, Action<string>? warn)
    {
        var text = YamlWriter.Write(recipe);
        if (File.Exists(Best) && File.ReadAllText(Best) != text)
        {
            var aside = Enumerable
                .InfiniteSequence(1, 1)
                .Select(k => Path.Combine(Root, FormattableString.Invariant($"best-earlier-{k}.yaml")))
                .First(path => !Path.Exists(path));
            File.Move(Best, aside);
            warn?.Invoke($"{Best} differed from the winner, and is kept as {aside}.");
        }

        AtomicFile.WriteText(Best, writer => writer.Write(text));
    }
}
