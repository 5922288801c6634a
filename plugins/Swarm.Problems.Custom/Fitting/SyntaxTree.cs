using Swarm.Formulas;

namespace Swarm.Problems.Custom.Fitting;

/// <summary>Walks and rewrites a parsed formula.</summary>
internal static class SyntaxTree
{
    /// <summary>The names that it uses, but for the indices of its own loops.</summary>
    public static IEnumerable<NameSyntax> FreeNames(Syntax syntax) =>
        syntax switch
        {
            NameSyntax name => [name],
            ForSyntax family => Parts(family)
                .SelectMany(FreeNames)
                .Where(name => family.Loops.All(loop => loop.Index != name.Name)),
            _ => Parts(syntax).SelectMany(FreeNames),
        };

    /// <summary>A copy in which a name is replaced.</summary>
    public static Syntax Substitute(Syntax syntax, string name, Func<int, Syntax> atOffset)
    {
        return Copy(syntax);

        Syntax Copy(Syntax part) =>
            part switch
            {
                NameSyntax found when found.Name == name => atOffset(found.Offset),
                IndexSyntax item => new IndexSyntax(item.Offset, item.Name, [.. item.Indices.Select(Copy)]),
                CallSyntax call => new CallSyntax(call.Offset, call.Function, [.. call.Arguments.Select(Copy)]),
                NegationSyntax negation => new NegationSyntax(negation.Offset, Copy(negation.Operand)),
                PowerSyntax power => new PowerSyntax(power.Offset, Copy(power.Base), Copy(power.Exponent)),
                ChainSyntax chain => new ChainSyntax(chain.Offset, Copy(chain.First), [.. chain.Rest.Select(CopyLink)]),
                ComparisonSyntax test => new ComparisonSyntax(
                    test.Offset,
                    Copy(test.First),
                    [.. test.Rest.Select(CopyLink)]
                ),
                ForSyntax family => new ForSyntax(family.Offset, Copy(family.Body), [.. family.Loops.Select(CopyLoop)]),
                _ => part,
            };

        Link CopyLink(Link link) => link with { Operand = Copy(link.Operand) };

        Loop CopyLoop(Loop loop) =>
            loop with
            {
                From = Copy(loop.From),
                To = Copy(loop.To),
                Condition = loop.Condition is null ? null : Copy(loop.Condition),
            };
    }

    private static IEnumerable<Syntax> Parts(Syntax syntax) =>
        syntax switch
        {
            IndexSyntax item => item.Indices,
            CallSyntax call => call.Arguments,
            NegationSyntax negation => [negation.Operand],
            PowerSyntax power => [power.Base, power.Exponent],
            ChainSyntax chain => [chain.First, .. chain.Rest.Select(link => link.Operand)],
            ComparisonSyntax test => [test.First, .. test.Rest.Select(link => link.Operand)],
            ForSyntax family =>
            [
                family.Body,
                .. family.Loops.SelectMany(loop => new[] { loop.From, loop.To, loop.Condition }).OfType<Syntax>(),
            ],
            _ => [],
        };
}
