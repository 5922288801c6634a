using System.Globalization;

namespace Swarm.Analysis.Files;

/// <summary>A table for programs: a CSV file, or a sheet of a workbook.</summary>
/// <param name="Name">That of its file, without the ending.</param>
/// <param name="Header">The columns' names, with commas between.</param>
/// <param name="Rows">Text, numbers and truth values, with null for none. They are made as they are read.</param>
internal sealed record Sheet(string Name, string Header, IEnumerable<object?[]> Rows);

/// <summary>
/// Numbers in one field, with blanks between. It is no user's text, so a leading minus stays as it is.
/// </summary>
internal sealed record NumberList(IReadOnlyList<double> Numbers)
{
    public override string ToString() =>
        string.Join(' ', Numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));
}
