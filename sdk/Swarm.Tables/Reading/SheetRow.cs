using System.Text.RegularExpressions;

namespace Swarm.Tables.Reading;

/// <summary>The trimmed cells of one row, and the line on which it starts.</summary>
internal sealed partial record SheetRow(int Line, string[] Cells)
{
    /// <summary>One cell; empty past the row's end.</summary>
    public string this[int index] => index < Cells.Length ? Cells[index] : "";

    /// <summary>How many cells it has, up to the last one that is filled.</summary>
    public int Width =>
        Cells is [.., { Length: > 0 }] ? Cells.Length : Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>
    /// A unit may be called #1, so a comment stands alone in its row, or has a blank and a word after its mark.
    /// Backticks come with a table pasted from Markdown.
    /// </summary>
    public bool IsComment =>
        Width == 1
            ? this[0] is ['#', ..] or "```" && !IsMissing(this[0])
            : this[0] is ['#', ' ', var next, ..] && !char.IsDigit(next);

    /// <summary>Whether a cell is empty, or says that there is no value.</summary>
    public static bool IsMissing(string cell) => NoValue().IsMatch(cell);

    /// <summary>A cell as people type it. East Asian keyboards give full-width twins of the ASCII characters.</summary>
    public static string Tidy(string cell) =>
        cell.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(cell.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c)).Trim()
            : cell.Trim();

    [GeneratedRegex(@"^(?:|[-–—.?]{1,3}|#?n/?a|n\.a\.|nan|null|none|\\N|#[a-z/0]+[!?])$", RegexOptions.IgnoreCase)]
    private static partial Regex NoValue();
}
