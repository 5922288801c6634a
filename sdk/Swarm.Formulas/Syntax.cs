namespace Swarm.Formulas;

/// <summary>A parsed piece of a formula. Later releases may add kinds, so refuse those that you do not know.</summary>
public abstract class Syntax
{
    private protected Syntax(int offset) => Offset = offset;

    /// <summary>Where it begins in the text, from 0.</summary>
    public int Offset { get; }
}

/// <summary>A number.</summary>
public sealed class NumberSyntax(int offset, double value) : Syntax(offset)
{
    /// <summary>Its value.</summary>
    public double Value { get; } = value;
}

/// <summary>Text in quotes.</summary>
public sealed class TextSyntax(int offset, string text) : Syntax(offset)
{
    /// <summary>What stands between the quotes.</summary>
    public string Text { get; } = text;
}

/// <summary>A name, which may have parts, as <c>parts.cost</c> does.</summary>
public sealed class NameSyntax(int offset, string name) : Syntax(offset)
{
    /// <summary>The whole name.</summary>
    public string Name { get; } = name;
}

/// <summary>An item of a list or matrix, as in <c>x[i, j]</c>.</summary>
public sealed class IndexSyntax(int offset, string name, IReadOnlyList<Syntax> indices) : Syntax(offset)
{
    /// <summary>The list or matrix.</summary>
    public string Name { get; } = name;

    /// <summary>The indices, outermost first.</summary>
    public IReadOnlyList<Syntax> Indices { get; } = indices;
}

/// <summary>A function of some arguments.</summary>
public sealed class CallSyntax(int offset, string function, IReadOnlyList<Syntax> arguments) : Syntax(offset)
{
    /// <summary>Its name.</summary>
    public string Function { get; } = function;

    /// <summary>Its arguments.</summary>
    public IReadOnlyList<Syntax> Arguments { get; } = arguments;
}

/// <summary>A minus sign before something.</summary>
public sealed class NegationSyntax(int offset, Syntax operand) : Syntax(offset)
{
    /// <summary>What it negates.</summary>
    public Syntax Operand { get; } = operand;
}

/// <summary>A power.</summary>
public sealed class PowerSyntax(int offset, Syntax @base, Syntax exponent) : Syntax(offset)
{
    /// <summary>The base.</summary>
    public Syntax Base { get; } = @base;

    /// <summary>The exponent.</summary>
    public Syntax Exponent { get; } = exponent;
}

/// <summary>
/// Operands joined from the left by operators of one precedence. It is flat, so a long sum is not a deep tree.
/// </summary>
public sealed class ChainSyntax(int offset, Syntax first, IReadOnlyList<Link> rest) : Syntax(offset)
{
    /// <summary>The first operand.</summary>
    public Syntax First { get; } = first;

    /// <summary>The operators, with the other operands.</summary>
    public IReadOnlyList<Link> Rest { get; } = rest;
}

/// <summary>Operands with a comparison between each two, as in <c>0 &lt;= x &lt;= 5</c>.</summary>
public sealed class ComparisonSyntax(int offset, Syntax first, IReadOnlyList<Link> rest) : Syntax(offset)
{
    /// <summary>The first operand.</summary>
    public Syntax First { get; } = first;

    /// <summary>The comparisons, with the other operands.</summary>
    public IReadOnlyList<Link> Rest { get; } = rest;
}

/// <summary>A formula for each value of some indices, as in <c>x[i] for i in 1..9 if i != 5</c>.</summary>
public sealed class ForSyntax(int offset, Syntax body, IReadOnlyList<Loop> loops) : Syntax(offset)
{
    /// <summary>The formula.</summary>
    public Syntax Body { get; } = body;

    /// <summary>The indices, outermost first.</summary>
    public IReadOnlyList<Loop> Loops { get; } = loops;
}

/// <summary>An operator, at its offset, with the operand to its right.</summary>
public sealed record Link(int Offset, string Operator, Syntax Operand);

/// <summary>
/// An index with its range, which includes both ends, and the condition after <c>if</c>, if there is one.
/// </summary>
public sealed record Loop(int Offset, string Index, Syntax From, Syntax To, Syntax? Condition);
