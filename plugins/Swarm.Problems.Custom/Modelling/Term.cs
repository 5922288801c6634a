namespace Swarm.Problems.Custom.Modelling;

/// <summary>A piece of a formula whose names are resolved.</summary>
internal abstract class Term
{
    protected Term(params ReadOnlySpan<Term> parts)
    {
        foreach (var part in parts)
        {
            Size += part.Size;
            Loops |= part.Loops;
            Varies |= part.Varies;
            Smallest = Math.Min(Smallest, part.Smallest);
        }
    }

    /// <summary>The operations written in it.</summary>
    public int Size { get; } = 1;

    /// <summary>A bit for each enclosing loop whose index it uses, the outermost lowest.</summary>
    public int Loops { get; protected init; }

    /// <summary>Whether it depends on the point.</summary>
    public bool Varies { get; protected init; }

    /// <inheritdoc cref="Symbol.Smallest"/>
    public double Smallest { get; protected init; } = double.PositiveInfinity;

    /// <inheritdoc cref="Symbol.Labels"/>
    public IReadOnlyList<string>? Labels { get; init; }
}

internal sealed class Number : Term
{
    public Number(double value) => (Value, Smallest) = (value, value == 0 ? double.PositiveInfinity : Math.Abs(value));

    public double Value { get; }
}

/// <summary>The index of the loop at some depth.</summary>
internal sealed class Counter : Term
{
    public Counter(int depth) => (Depth, Loops) = (depth, 1 << depth);

    public int Depth { get; }
}

/// <summary>One number of a symbol. It has an index for each axis.</summary>
internal sealed class Item : Term
{
    public Item(int offset, Symbol symbol, params Term[] indices)
        : base(indices)
    {
        (Offset, Symbol, Indices, Labels) = (offset, symbol, indices, symbol.Labels);
        Varies |= symbol.Values is null;
        Smallest = symbol.Smallest;
    }

    public int Offset { get; }

    public Symbol Symbol { get; }

    public Term[] Indices { get; }
}

/// <summary>A function or an operator, by its name in lower case.</summary>
internal sealed class Operation(string name, Delegate function, params Term[] operands) : Term(operands)
{
    public const string Negate = "negate";
    public const string Square = "square";

    public string Name { get; } = name;

    public Delegate Function { get; } = function;

    public Term[] Operands { get; } = operands;
}

/// <summary><c>if</c>, which computes only the branch that it takes, so that it can guard an index.</summary>
internal sealed class Choice(Term condition, Term then, Term otherwise) : Term(condition, then, otherwise)
{
    public Term Condition { get; } = condition;

    public Term Then { get; } = then;

    public Term Otherwise { get; } = otherwise;
}

/// <summary>A sum, product, least, greatest or mean value of a family.</summary>
internal sealed class Aggregate : Term
{
    public Aggregate(int offset, Reduction reduction, Family family)
        : base([family.Body, .. family.Loops.SelectMany(loop => loop.Terms)])
    {
        (Offset, Reduction, Family) = (offset, reduction, family);
        Loops &= (1 << family.Loops[0].Depth) - 1;
    }

    public int Offset { get; }

    public Reduction Reduction { get; }

    public Family Family { get; }
}

/// <summary>A term for each value of some indices, outermost first. Without any, it is just the term.</summary>
internal sealed record Family(Term Body, params IndexLoop[] Loops);

/// <summary>An index with its range and its condition. One that runs over a whole list has no name.</summary>
internal sealed record IndexLoop(int Offset, string? Name, int Depth, Term From, Term To, Term? Condition = null)
{
    public Term[] Terms => Condition is null ? [From, To] : [From, To, Condition];
}
