using Parlot;
using Parlot.Fluent;

namespace Swarm.Formulas;

/// <summary>A number, a name or a symbol, at its offset.</summary>
internal sealed record Word(int Offset, string Text);

/// <summary>
/// Reads the word after any blanks. It is told the word's length at the start of some text, or 0 if there is none.
/// </summary>
internal sealed class WordParser(Func<ReadOnlySpan<char>, int> length) : Parser<Word>
{
    public override bool Parse(ParseContext context, ref ParseResult<Word> result)
    {
        var (text, cursor) = (context.Scanner.Buffer, context.Scanner.Cursor);
        var rest = text.AsSpan(cursor.Offset).TrimStart();
        var (start, count) = (text.Length - rest.Length, length(rest));
        if (count > 0)
        {
            cursor.Advance(start + count - cursor.Offset);
            result.Set(start, start + count, new Word(start, text.Substring(start, count)));
        }

        return count > 0;
    }
}
