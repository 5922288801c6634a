namespace Swarm.Formulas;

/// <summary>A parsed piece of a formula. The offset is where it begins in the text, from 0.</summary>
internal abstract record Syntax(int Offset);

internal sealed record NumberSyntax(int Offset, double Value) : Syntax(Offset);

internal sealed record NameSyntax(int Offset, string Name) : Syntax(Offset);

internal sealed record CallSyntax(int Offset, string Function, IReadOnlyList<Syntax> Arguments) : Syntax(Offset);

internal sealed record NegationSyntax(int Offset, Syntax Operand) : Syntax(Offset);

internal sealed record PowerSyntax(int Offset, Syntax Base, Syntax Exponent) : Syntax(Offset);

/// <summary>
/// Operands joined from the left by operators of one precedence. It is flat, so a long sum is not a deep tree.
/// </summary>
internal sealed record ChainSyntax(int Offset, Syntax First, IReadOnlyList<Link> Rest) : Syntax(Offset);

/// <summary>Operands with one of &lt; &lt;= == != &gt;= &gt; between each two, as in 0 &lt;= x &lt;= 5.</summary>
internal sealed record ComparisonSyntax(int Offset, Syntax First, IReadOnlyList<Link> Rest) : Syntax(Offset);

/// <summary>An operator, at its offset, with the operand to its right.</summary>
internal sealed record Link(int Offset, string Operator, Syntax Operand);
