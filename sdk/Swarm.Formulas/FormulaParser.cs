using System.Globalization;
using Parlot;
using Parlot.Fluent;

namespace Swarm.Formulas;

/// <summary>Reads arithmetic as people write it: −x^2 is negative, 2^3^2 is 512, and ** is a power too.</summary>
public static class FormulaParser
{
    /// <summary>The most characters in a formula.</summary>
    public static int MaxLength => 200_000;

    internal const int MaxDepth = 100;

    private const string NeedsOperand = "Expected a number, a name or '('.";

    private static readonly Parser<Syntax> Formula = Build();

    /// <summary>Whether a formula could use this as a plain name.</summary>
    public static bool IsName(string text) => text.Length > 0 && StartsName(text[0]) && text.All(ContinuesName);

    /// <summary>Reads a formula, without asking what its names mean.</summary>
    /// <exception cref="FormulaException">The text is no formula, or passes a limit.</exception>
    public static Syntax Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new FormulaException(0, $"The formula is longer than the limit of {MaxLength} characters.");
        }

        text = string.Concat(text.Select(AsTyped));

        // The formula itself is the first level.
        var context = new ParseContext(new Scanner(text), maxRecursionDepth: MaxDepth + 1);
        var result = new ParseResult<Syntax>();
        try
        {
            if (!Formula.Parse(context, ref result))
            {
                throw Fault(text, 0, NeedsOperand);
            }
        }
        catch (Exception error)
            when (error is InsufficientExecutionStackException
                || (error is ParseException && error.Message.Contains("recursion", StringComparison.OrdinalIgnoreCase))
            )
        {
            throw new FormulaException(
                NextToken(text, context.Scanner.Cursor.Offset),
                $"The formula is nested deeper than the limit of {MaxDepth}."
            );
        }
        catch (ParseException error)
        {
            throw Fault(text, error.Position.Offset, error.Message);
        }

        var end = NextToken(text, context.Scanner.Cursor.Offset);
        return end == text.Length ? result.Value : throw Fault(text, end, WhyUnexpected(text[end]));
    }

    // Every parser yields a class, never a tuple or a span where that can be helped: the runtime compiles
    // a generic parser anew for each struct, which is most of the time that a first formula takes.
    private static Parser<Syntax> Build()
    {
        var signed = Deferred<Syntax>();
        var operand = signed.ElseError(NeedsOperand);
        var product = Chain(signed, Symbol("*", "/"), (first, rest) => new ChainSyntax(first.Offset, first, rest));
        var sum = Chain(product, Symbol("+", "-"), (first, rest) => new ChainSyntax(first.Offset, first, rest));
        var comparison = Chain(
            sum,
            Symbol("<=", ">=", "==", "!=", "<", ">", "=", "≤", "≥"),
            (first, rest) => new ComparisonSyntax(first.Offset, first, rest)
        );
        var inner = comparison.ElseError(NeedsOperand);
        var close = Symbol(")").ElseError("Expected an operator or ')'.");

        var number = Token(NumberLength)
            .Then<Syntax>(token => new NumberSyntax(
                token.Offset,
                double.Parse(token.Text, CultureInfo.InvariantCulture)
            ));
        var text = Token(QuotedLength).Then<Syntax>(token => new TextSyntax(token.Offset, token.Text[1..^1]));
        var family = Family(comparison, sum.ElseError(NeedsOperand));
        var arguments = Symbol("(")
            .And(Separated(Symbol(","), family.ElseError(NeedsOperand)))
            .And(close)
            .Then(parts => new Suffix(parts.Item2, IsCall: true));
        var indices = Symbol("[")
            .And(Separated(Symbol(","), inner))
            .And(Symbol("]").ElseError("Expected an operator or ']'."))
            .Then(parts => new Suffix(parts.Item2, IsCall: false));
        var named = Token(NameLength)
            .And(ZeroOrOne(OneOf(arguments, indices)))
            .Then(parts => Named(parts.Item1, parts.Item2));
        var power = OneOf(number, named, text, Symbol("(").And(inner).And(close).Then(parts => parts.Item2))
            .And(ZeroOrOne(Symbol("^", "**").And(operand).Then(parts => parts.Item2)))
            .Then(parts =>
                parts.Item2 is [var exponent] ? new PowerSyntax(parts.Item1.Offset, parts.Item1, exponent) : parts.Item1
            );
        signed.Parser = OneOf(
            Symbol("-", "+")
                .And(operand)
                .Then(parts =>
                    parts.Item1.Text == "-" ? new NegationSyntax(parts.Item1.Offset, parts.Item2) : parts.Item2
                ),
            power
        );
        return family;
    }

    /// <summary>A formula, and any number of "for i in a..b if c" after it.</summary>
    private static Parser<Syntax> Family(Parser<Syntax> formula, Parser<Syntax> end)
    {
        const string Form = "Write a range as in: for i in 1..10.";
        var condition = Keyword("if").And(formula.ElseError(NeedsOperand)).Then(parts => parts.Item2);
        var index = Keyword("for")
            .And(Token(NameLength).ElseError(Form))
            .And(Keyword("in").ElseError(Form))
            .Then(parts => parts.Item2);
        var loop = index
            .And(end)
            .And(Symbol("..").ElseError(Form))
            .And(end)
            .And(ZeroOrOne(condition))
            .Then(parts => new Loop(
                parts.Item1.Offset,
                parts.Item1.Text,
                parts.Item2,
                parts.Item4,
                parts.Item5 is [var only] ? only : null
            ));
        return formula
            .And(ZeroOrMany(loop))
            .Then(parts =>
                parts.Item2.Count == 0 ? parts.Item1 : new ForSyntax(parts.Item1.Offset, parts.Item1, parts.Item2)
            );
    }

    private static Syntax Named(Word name, IReadOnlyList<Suffix> suffix) =>
        suffix switch
        {
            [{ IsCall: true } call] => new CallSyntax(name.Offset, name.Text, call.Items),
            [var indices] => new IndexSyntax(name.Offset, name.Text, indices.Items),
            _ => new NameSyntax(name.Offset, name.Text),
        };

    private static WordParser Keyword(string word) =>
        Token(text => text[..NameLength(text)].Equals(word, StringComparison.OrdinalIgnoreCase) ? word.Length : 0);

    private static int QuotedLength(ReadOnlySpan<char> text) =>
        text is ['"' or '\'', ..] && text[1..].IndexOf(text[0]) is var length and >= 0 ? length + 2 : 0;

    private static Parser<Syntax> Chain(
        Parser<Syntax> operand,
        Parser<Word> symbol,
        Func<Syntax, IReadOnlyList<Link>, Syntax> join
    ) =>
        operand
            .And(
                ZeroOrMany(
                    symbol
                        .And(operand.ElseError(NeedsOperand))
                        .Then(parts => new Link(parts.Item1.Offset, Spelled(parts.Item1.Text), parts.Item2))
                )
            )
            .Then(parts => parts.Item2.Count == 0 ? parts.Item1 : join(parts.Item1, parts.Item2));

    private static WordParser Token(Func<ReadOnlySpan<char>, int> length) => new(length);

    private static WordParser Symbol(params string[] symbols) =>
        Token(text =>
        {
            foreach (var symbol in symbols)
            {
                if (text.StartsWith(symbol))
                {
                    return symbol.Length;
                }
            }

            return 0;
        });

    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var end = SkipWhile(text, 0, char.IsAsciiDigit);
        if (
            text[end..] is ['.', ..] and not ['.', '.', ..]
            && SkipWhile(text, end + 1, char.IsAsciiDigit) is var fraction and > 1
        )
        {
            end = fraction;
        }

        var exponent = text[end..] switch
        {
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => 2,
            ['e' or 'E', >= '0' and <= '9', ..] => 1,
            _ => 0,
        };
        return end > 0 && exponent > 0 ? SkipWhile(text, end + exponent, char.IsAsciiDigit) : end;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        var end = text is [var first, ..] && StartsName(first) ? SkipWhile(text, 1, ContinuesName) : 0;
        while (end > 0 && text[end..] is ['.', var next, ..] && StartsName(next))
        {
            end = SkipWhile(text, end + 1, ContinuesName);
        }

        return end;
    }

    private static int SkipWhile(ReadOnlySpan<char> text, int offset, Func<char, bool> belongs)
    {
        while (offset < text.Length && belongs(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(char c) => char.IsLetterOrDigit(c) || c == '_';

    // What a paste from a paper or a word processor brings. One character stands for one, so offsets hold.
    private static char AsTyped(char c) =>
        c switch
        {
            '−' or '–' => '-',
            '×' or '·' or '⋅' => '*',
            '÷' => '/',
            _ => char.IsWhiteSpace(c) ? ' ' : c,
        };

    private static string Spelled(string symbol) =>
        symbol switch
        {
            "=" => "==",
            "≤" => "<=",
            "≥" => ">=",
            _ => symbol,
        };

    private static int NextToken(string text, int offset) => text.Length - text.AsSpan(offset).TrimStart().Length;

    private static FormulaException Fault(string text, int offset, string expectation)
    {
        var at = NextToken(text, offset);
        return new FormulaException(at, OtherTools.WhyUnreadable(text, at) ?? expectation);
    }

    private static string WhyUnexpected(char found) =>
        found switch
        {
            ',' => OtherTools.Comma,
            ')' => "This ')' closes nothing.",
            _ => $"Unexpected '{found}'.",
        };

    private sealed record Suffix(IReadOnlyList<Syntax> Items, bool IsCall);
}
