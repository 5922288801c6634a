using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>The lists in a formula such as <c>weight * take</c>, which is computed item by item.</summary>
/// <param name="depth">The depth of the loop over their first axis.</param>
internal sealed class WholeLists(int depth)
{
    private Symbol? _first;

    /// <summary>A loop for each axis; none as long as the formula has no whole list.</summary>
    public IndexLoop[] Loops { get; private set; } = [];

    /// <summary>Takes in a list. The first opens the loops, which are added to the indices in scope.</summary>
    /// <exception cref="FormulaException">It has another size than the first.</exception>
    public void Add(int offset, Symbol list, List<string?> indices)
    {
        if (_first is null)
        {
            if (depth + list.Shape.Length > Limits.NestedLoops)
            {
                throw new FormulaException(offset, $"Loops are nested deeper than the limit of {Limits.NestedLoops}.");
            }

            _first = list;
            Loops =
            [
                .. list.Shape.Select(
                    (size, axis) => new IndexLoop(offset, null, depth + axis, new Number(1), new Number(size))
                ),
            ];
            indices.AddRange(new string?[Loops.Length]);
        }
        else if (!list.Shape.SequenceEqual(_first.Shape))
        {
            throw new FormulaException(
                offset,
                $"The sizes do not match: '{_first.Name}' is {_first.Kind}, but '{list.Name}' is {list.Kind}."
            );
        }
    }
}
