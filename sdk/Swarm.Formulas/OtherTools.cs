using System.Text.RegularExpressions;

namespace Swarm.Formulas;

/// <summary>
/// Says what to write for the spellings of spreadsheets, Python, MATLAB, C and print. They are not read as meant, since
/// some mean another thing there: <c>np.max(x, 0)</c> names an axis.
/// </summary>
internal static partial class OtherTools
{
    public const string Comma = "Unexpected ','. Write decimals with a point, and no separators between thousands.";

    private static readonly Dictionary<string, string> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        ["arcsin"] = "asin",
        ["arccos"] = "acos",
        ["arctan"] = "atan",
        ["arctan2"] = "atan2",
        ["power"] = "pow",
        ["fabs"] = "abs",
        ["ceiling"] = "ceil",
        ["lg"] = "log10",
        ["log"] = "ln",
        ["clip"] = "clamp",
        ["where"] = "if",
        ["ifelse"] = "if",
        ["minimum"] = "min",
        ["maximum"] = "max",
        ["average"] = "mean",
        ["avg"] = "mean",
        ["product"] = "prod",
        ["length"] = "size",
    };

    /// <summary>Our name for a function or constant, if it is one of the valid ones.</summary>
    public static string? Respell(string typed, IReadOnlyList<string> valid)
    {
        var bare = Module().Replace(typed, "");
        var ours = Names.GetValueOrDefault(bare) ?? (bare == typed ? null : bare.ToLowerInvariant());
        return ours is not null && (valid.Contains(ours) || Functions.Constant(ours) is not null) ? ours : null;
    }

    public static string WhyMoreArguments(CallSyntax call) =>
        (call.Function.ToUpperInvariant(), call.Arguments.Count) switch
        {
            ("LOG", 2) => " For the base b, write ln(x)/ln(b).",
            ("ROUND", 2) => " For n decimals, write round(x*10^n)/10^n.",
            _ => " If a comma is a decimal one, write a point.",
        };

    /// <summary>Why a formula cannot be read on from some place, if the text there shows it.</summary>
    public static string? WhyUnreadable(string text, int offset)
    {
        var before = text.AsSpan(0, offset).TrimEnd();
        var rest = text.AsSpan(offset);
        var followsOperand = before is [.., var last] && (char.IsLetterOrDigit(last) || last is ')' or ']' or '_');
        var word = Word().Match(text, offset).Value;
        return rest switch
        {
            ['=', ..] when before.IsEmpty => "Leave out the '=' with which a spreadsheet begins a formula.",
            ['>', ..] when before is [.., '<'] => "Write 'not equal' as !=.",
            ['<' or '>', ..] when before is [.., '='] => $"Write {rest[0]}= in that order.",
            ['.', '^' or '*' or '/', ..] => $"Write {rest[1]} without the point: it works item by item already.",
            ['/', ..] when before is [.., '/'] => "Write a whole quotient as floor(a/b).",
            [',', >= '0' and <= '9', ..] when before is [.., >= '0' and <= '9'] => Comma,
            [';', ..] => "Unexpected ';'. Part arguments with commas, and write decimals with a point.",
            [')', ..] when before.EndsWith("pi(", StringComparison.OrdinalIgnoreCase) => "Write pi without brackets.",
            ['²' or '³', ..] => $"Unexpected '{rest[0]}'. Write a power with ^.",
            ['√', ..] => "Write a root as sqrt(x).",
            ['%', ..] => "Unexpected '%'. Write a remainder as mod(a, b), and 5% as 0.05.",
            ['[', ..] when before is [.., ']'] => "Unexpected '['. Write an item of a matrix as x[i, j].",
            ['[' or '{', ..] => $"Unexpected '{rest[0]}'. Group with round brackets.",
            ['&', ..] or ['|', '|', ..] => Logic,
            _ when followsOperand && word.ToUpperInvariant() is "AND" or "OR" => Logic,
            ['|', ..] => "Write an absolute value as abs(x).",
            ['?', ..] => Conditional,
            _ when followsOperand && word == "if" => Conditional,
            _ when followsOperand && word == "for" =>
                "'for' stands in sum, prod, min, max or mean, or at the end of a whole formula.",
            ['D' or 'd', '+' or '-' or (>= '0' and <= '9'), ..] when EndsInDecimals().IsMatch(text.AsSpan(0, offset)) =>
                "Write an exponent with e, as in 1.5e2, or a product with *.",
            [var next, ..]
                when followsOperand
                    && word != "in"
                    && (char.IsLetterOrDigit(next) || next == '(')
                    && !InRange().IsMatch(before) => $"Expected an operator before '{next}'. Write a product with *.",
            _ => null,
        };
    }

    private static string Logic => "Write 'a and b' as (a)*(b), and 'a or b' as max(a, b): a comparison gives 1 or 0.";

    private static string Conditional => "Write a choice as if(condition, then, else).";

    [GeneratedRegex(@"^(?:System\.)?(?:np|numpy|math|mathf|jnp|torch|sp|scipy|sympy)\.", RegexOptions.IgnoreCase)]
    private static partial Regex Module();

    [GeneratedRegex(@"\G\w*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\.[0-9]+$", RegexOptions.RightToLeft)]
    private static partial Regex EndsInDecimals();

    [GeneratedRegex(@"\bfor(?: +\w+)?$", RegexOptions.RightToLeft | RegexOptions.IgnoreCase)]
    private static partial Regex InRange();
}
