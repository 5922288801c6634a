namespace Swarm.Sdk;

/// <summary>
/// One variable of a problem. Its bounds are equal if it is fixed, and infinite where it has none. The problem always
/// sees its plain value, however the search stands for it.
/// </summary>
/// <param name="Name">What an answer calls it.</param>
/// <param name="Lower">Its least value.</param>
/// <param name="Upper">Its greatest value.</param>
public sealed record Variable(string Name, double Lower, double Upper)
{
    /// <summary>Whether it takes whole numbers only.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Its unit, if it has one.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether the search gives each decade the same room. Both bounds must be above 0.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>
    /// A likely value. The search starts there, and takes its scale from it where a bound is missing.
    /// </summary>
    public double? Start { get; init; }

    /// <summary>The only values that it may take, in rising order; null if it is not such a choice.</summary>
    public IReadOnlyList<double>? Values { get; private init; }

    /// <summary>The names that its values 1, 2, … stand for; null if it is a plain number.</summary>
    public IReadOnlyList<string>? Labels { get; private init; }

    /// <summary>The vector, matrix or permutation of which it is an item; null if it stands alone.</summary>
    public string? PartOf { get; private init; }

    /// <summary>Its place in that, counted from 1.</summary>
    public IReadOnlyList<int> Indices { get; private init; } = [];

    /// <summary>Whether it is an item of a permutation.</summary>
    public bool IsPermuted { get; private init; }

    /// <summary>Variables x1, x2, … with the same bounds.</summary>
    public static IReadOnlyList<Variable> Box(int dimension, double lower, double upper) =>
        [
            .. Enumerable
                .Range(1, dimension)
                .Select(j => new Variable(FormattableString.Invariant($"x{j}"), lower, upper)),
        ];

    /// <summary>A variable without bounds. The search reaches about a billion times as far as the start.</summary>
    public static Variable Unbounded(string name, double start) =>
        new(name, double.NegativeInfinity, double.PositiveInfinity) { Start = start };

    /// <summary>A variable that is 0 or 1.</summary>
    public static Variable Binary(string name) => new(name, 0, 1) { IsInteger = true };

    /// <summary>A variable that takes one of some numbers.</summary>
    public static Variable OneOf(string name, params IReadOnlyList<double> values) =>
        values.Count > 0 && values.All(double.IsFinite)
            ? new(name, values.Min(), values.Max()) { Values = [.. values.Distinct().Order()] }
            : throw new InputException($"'{name}' needs at least one value, and finite ones only.");

    /// <summary>A variable that takes one of some names. Its value is the name's place in the list, from 1.</summary>
    public static Variable OneOf(string name, params IReadOnlyList<string> labels) =>
        labels.Count > 0 && labels.Distinct().Count() == labels.Count
            ? new(name, 1, labels.Count) { IsInteger = true, Labels = [.. labels] }
            : throw new InputException($"'{name}' needs at least one value, and none twice.");

    /// <summary>Variables name[1] … name[count], which hold each of 1 … count once.</summary>
    public static IReadOnlyList<Variable> Permutation(string name, int count) =>
        new Variable(name, 1, count) { IsInteger = true, IsPermuted = true }.Repeat(count);

    /// <summary>
    /// A vector or matrix of variables like this one, row by row: x[1], x[2], … or x[1,1], x[1,2], ….
    /// </summary>
    public IReadOnlyList<Variable> Repeat(params IReadOnlyList<int> shape)
    {
        IEnumerable<int[]> places =
        [
            [],
        ];
        foreach (var size in shape)
        {
            places = places.SelectMany(place => Enumerable.Range(1, size).Select(int[] (index) => [.. place, index]));
        }

        return
        [
            .. places.Select(place =>
                this with
                {
                    Name = $"{Name}[{string.Join(',', place)}]",
                    PartOf = Name,
                    Indices = place,
                }
            ),
        ];
    }
}
