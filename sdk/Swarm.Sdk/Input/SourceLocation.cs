namespace Swarm.Sdk;

/// <summary>A place in the user's input.</summary>
/// <param name="File">The file's path, or what else gave the input, such as an argument.</param>
/// <param name="Line">The line from 1, or 0 if there is none.</param>
/// <param name="Column">The column from 1, or 0 if there is none.</param>
public sealed record SourceLocation(string File, int Line = 0, int Column = 0)
{
    /// <summary>As editors read it: file:line:column.</summary>
    public override string ToString() =>
        Line == 0 ? File
        : Column == 0 ? FormattableString.Invariant($"{File}:{Line}")
        : FormattableString.Invariant($"{File}:{Line}:{Column}");
}
