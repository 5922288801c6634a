using System.Text.RegularExpressions;
using Swarm.Analysis.Figures;
using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Files;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

internal sealed record WrittenFigure(string File, string Caption, bool IsInGrid);

/// <summary>The report's figures, a file each, and their captions in figures.csv.</summary>
internal static partial class FigureExport
{
    private const int LongestName = 80;

    public static List<WrittenFigure> Write(ExportJob job, FigureFormat format, string? subfolder = null)
    {
        var (names, written) = (new FileNames(), new List<WrittenFigure>());
        foreach (var figure in ReportFigures.Of(job.Content))
        {
            // Only what every LaTeX takes in \includegraphics.
            var name = Others().Replace(figure.Name.ToLowerInvariant(), "-");
            name = names.Claim(name[..Math.Min(name.Length, LongestName)].Trim('-') is [_, ..] kept ? kept : "figure");
            var file = subfolder is null ? $"{name}.{format.Ending}" : $"{subfolder}/{name}.{format.Ending}";
            AtomicFile.Write(Path.Combine(job.Folder, file), stream => format.Write(figure, stream));
            written.Add(new(file, figure.Caption, figure.IsInGrid));
        }

        if (ReportFigures.LeftOut(job.Content).Select(problem => problem.Title).ToList() is [_, ..] blank)
        {
            job.Warnings.Add($"There is no figure of the results on {Words.List(blank)}, for want of a feasible run.");
        }

        var rows = written.Select(object?[] (figure) => [figure.File, figure.Caption]);
        CsvFile.Write(job.Folder, new Sheet("figures", "file,caption", rows));
        return written;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Others();
}
