namespace Swarm.Problems.Custom.Modelling;

/// <summary>What a name stands for: a number, or a list or matrix of them, row by row.</summary>
/// <param name="Name">What formulas call it.</param>
/// <param name="Shape">Its size along each axis; empty for a single number.</param>
internal sealed record Symbol(string Name, int[] Shape)
{
    /// <summary>Stands for a name whose definition had a fault, so that its uses add no more.</summary>
    public static Symbol Faulty { get; } = new("", []);

    /// <summary>Its numbers, if it is a constant.</summary>
    public double[]? Values { get; init; }

    /// <summary>The slot of its first item, if it is no constant.</summary>
    public int Slot { get; init; }

    /// <summary>The names that its values 1, 2, … stand for; null if it holds plain numbers.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>For each axis, the names that pick an item along it, if there are any.</summary>
    public IReadOnlyList<string>?[] Keys { get; init; } = [];

    /// <summary>Whether it is read from a table, whose rows need not be in the order of a variable's names.</summary>
    public bool IsTable { get; init; }

    /// <summary>A sentence on why a number may not pick the item that is meant, if there is a reason.</summary>
    public string? Doubt { get; init; }

    /// <summary>The constant list or the column from which a variable takes its numbers, if it does.</summary>
    public Symbol? Source { get; init; }

    /// <summary>The size of the smallest constant, other than 0, that went into it.</summary>
    public double Smallest { get; init; } = double.PositiveInfinity;

    public int Count => Shape.Aggregate(1, (count, size) => count * size);

    /// <summary>Its size in words, as in "a list of 5".</summary>
    public string Kind => KindOf(Shape);

    public static Symbol Constant(string name, int[] shape, double[] values) =>
        new(name, shape)
        {
            Values = values,
            Smallest = values.Where(value => value != 0).Select(Math.Abs).DefaultIfEmpty(double.PositiveInfinity).Min(),
        };

    public static string KindOf(int[] shape) =>
        shape switch
        {
            [] => "a single number",
            [var size] => $"a list of {size}",
            _ => $"a {string.Join('×', shape)} matrix",
        };
}
