namespace Swarm.Analysis.Findings;

internal enum Tone
{
    Plain,
    Good,
    Bad,
    Muted,
}

/// <summary>The first cell of each row names it.</summary>
internal sealed record ReportTable(
    string Caption,
    IReadOnlyList<string> Columns,
    IReadOnlyList<IReadOnlyList<ReportCell>> Rows
)
{
    /// <summary>How to read it; shown below.</summary>
    public string? Note { get; init; }

    /// <summary>Whether it holds words, which align left and wrap, and not numbers.</summary>
    public bool Prose { get; init; }

    /// <summary>Whether the last row sums up the others.</summary>
    public bool EndsInTotals { get; init; }
}

/// <summary>A tone only colours what the text says: not every reader sees it.</summary>
internal sealed record ReportCell(string Text, Tone Tone = Tone.Plain)
{
    public bool Bold { get; init; }

    /// <summary>The sign of a test, as in + or =.</summary>
    public string? Mark { get; init; }

    /// <summary>A second, smaller line.</summary>
    public string? Detail { get; init; }

    /// <summary>The tone as the style sheet calls it.</summary>
    public string Style =>
        Tone switch
        {
            Tone.Good => "good",
            Tone.Bad => "bad",
            Tone.Muted => "muted",
            _ => "plain",
        };

    public static implicit operator ReportCell(string text) => new(text);
}
