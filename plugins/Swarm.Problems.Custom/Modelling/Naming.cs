using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>
/// Terms whose values are names. Each holds the name's place in a list of its own, so two meet by way of a table that
/// translates the places.
/// </summary>
internal static class Naming
{
    /// <summary>The right side of a comparison, as a place among the left side's names, or else 0.</summary>
    /// <exception cref="FormulaException">The sides cannot be compared, or are never equal.</exception>
    public static Term InCodesOf(Term left, Link link, Term right)
    {
        if (left.Labels is not { } ours || right.Labels is not { } theirs)
        {
            throw new FormulaException(
                link.Offset,
                "This compares a name with a number. Write a name in quotes, as in "
                    + $"\"{(left.Labels ?? right.Labels)![0]}\"."
            );
        }

        if (link.Operator is not ("==" or "!="))
        {
            throw new FormulaException(link.Offset, "Names have no order. Compare them with == or !=.");
        }

        var places = Places(theirs, ours);
        if (places.All(place => place == 0))
        {
            var (typed, valid) = ours.Count == 1 ? (ours[0], theirs) : (theirs[0], ours);
            throw new FormulaException(
                link.Offset,
                $"The two sides are never equal: {Spelling.Quote(typed)} is not among the other's "
                    + $"names.{Spelling.Suggest(typed, valid)}"
            );
        }

        return Translate(link.Offset, right, places);
    }

    /// <summary>
    /// An index as a number: a name picks the item of that name, or in a plain list the one at its place.
    /// </summary>
    /// <exception cref="FormulaException">A name picks no item, or several.</exception>
    public static Term AsIndex(int offset, Term index, Symbol list, int axis)
    {
        if (index.Labels is not { } labels)
        {
            return index;
        }

        if (list.Keys.ElementAtOrDefault(axis) is not { } keys)
        {
            var isListed = index is Item { Symbol.Values: null } && !list.IsTable;
            return isListed && labels.Count == list.Shape[axis]
                ? index
                : throw new FormulaException(
                    offset,
                    isListed
                        ? $"The sizes do not match: this index has {labels.Count} names, but '{list.Name}' is "
                            + $"{list.Kind}."
                        : $"The items of '{list.Name}' have no names. A table's first column can give them, or a "
                            + $"constant such as {{ steel: 7.8, brass: 8.5 }}."
                );
        }

        var counts = keys.CountBy(key => key).ToDictionary();
        if (labels.FirstOrDefault(label => counts.GetValueOrDefault(label) != 1) is { } name)
        {
            throw new FormulaException(
                offset,
                counts.ContainsKey(name)
                    ? $"'{list.Name}' has more than one item named {Spelling.Quote(name)}."
                    : $"'{list.Name}' has no item named {Spelling.Quote(name)}.{Spelling.Suggest(name, keys)}"
            );
        }

        return Translate(offset, index, Places(labels, keys));
    }

    private static double[] Places(IReadOnlyList<string> names, IReadOnlyList<string> among)
    {
        var places = among
            .Index()
            .DistinctBy(name => name.Item)
            .ToDictionary(name => name.Item, name => name.Index + 1.0);
        return [.. names.Select(name => places.GetValueOrDefault(name))];
    }

    private static Item Translate(int offset, Term code, double[] places) =>
        new(offset, new Symbol("", [places.Length]) { Values = places }, code);
}
