namespace Swarm.Analysis.Findings;

/// <summary>A study's own findings, which go at the top of the report. All its text is plain text.</summary>
internal sealed record ReportSection(string Title)
{
    /// <summary>Each is a paragraph. The first stands out, so it should be the answer.</summary>
    public IReadOnlyList<string> Sentences { get; init; } = [];

    public IReadOnlyList<ReportChart> Charts { get; init; } = [];

    public IReadOnlyList<ReportTable> Tables { get; init; } = [];
}
