using static System.FormattableString;

namespace Swarm.Problems.Custom;

/// <summary>
/// Finds the equalities that a solution meets only because their quantities are small. Such a one stays unmet when
/// its inputs change by a small share of their values. So does <c>x == 0</c> at x = 1e-5, which is sound: so it must
/// also name a small quantity, or stay unmet when its inputs change by a small share of their ranges.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="tolerance">By how much the sides of an equality may differ.</param>
/// <param name="slots">The slots at the solution; NaN where a program's result is not remembered.</param>
internal sealed class LooseEqualities(Model model, double tolerance, double[] slots)
{
    private const double ShareOfValue = 0.005;
    private const double ShareOfRange = 0.001;
    private const int Nudges = 32;
    private const int MostListed = 3;

    // Who widens the tolerance asks for less.
    private readonly double _leniency = Math.Clamp(tolerance / ProblemFile.UsualTolerance, 1, 100);

    /// <summary>A power of ten that is fit to be the tolerance for quantities of some size.</summary>
    public static string ToleranceFor(double size) => Invariant($"1e{Math.Floor(ScalarMath.Log10(size)) - 5}");

    /// <param name="values">The constraints at the solution.</param>
    public IEnumerable<string> Find(ReadOnlySpan<double> values)
    {
        var suspects = new List<Suspect>();
        for (var k = 0; k < values.Length; k++)
        {
            if (
                model.Constraints[k] is { IsEquality: true, IsKnownToBeLoose: false } equality
                && Math.Abs(values[k]) <= tolerance
            )
            {
                var (left, right) = (slots[equality.Left], slots[equality.Right]);
                suspects.Add(
                    new Suspect(
                        equality,
                        values[k],
                        double.IsNaN(left) ? right + values[k] : left,
                        double.IsNaN(right) ? left - values[k] : right
                    )
                );
            }
        }

        suspects.RemoveAll(suspect => !(Math.Abs(suspect.Gap) > _leniency * ShareOfValue * suspect.Size));
        suspects.RemoveAll(suspect =>
            !suspect.IsComputed(slots) && !(suspect.Equality.StatesItsScale && suspect.Left != 0 && suspect.Right != 0)
        );
        Acquit(suspects, _ => true, (slot, _) => ShareOfValue * Math.Abs(slots[slot]));
        Acquit(suspects, suspect => !suspect.Equality.StatesItsScale, (_, range) => ShareOfRange * range);
        return suspects.Take(MostListed).Select(Word);
    }

    private string Word(Suspect suspect) =>
        $"The equality {Spelling.Quote(suspect.Equality.Name)} holds only because its quantities are small: "
        + Invariant($"its sides are {suspect.Left:G4} and {suspect.Right:G4}, and the tolerance is {tolerance}. ")
        + $"Set 'tolerance: {ToleranceFor(suspect.Size)}', or scale both sides up.";

    /// <summary>Removes the suspects whose gap is no wider than what small steps of the inputs change it by.</summary>
    private void Acquit(List<Suspect> suspects, Predicate<Suspect> mayGo, Func<int, double, double> step)
    {
        var (nudged, random) = ((double[])slots.Clone(), new RandomSource(1));
        for (var trial = 0; trial < Nudges && suspects.Exists(mayGo); trial++)
        {
            // An integer that is an index has no value in between, so half the trials leave integers alone.
            foreach (var (slot, range, isWhole) in Inputs())
            {
                var sign = trial < 2 || random.Uniform() < 0.5 ? 1 : -1;
                nudged[slot] = slots[slot] + (isWhole && trial % 2 == 0 ? 0 : sign * _leniency * step(slot, range));
            }

            model.Compute(nudged);
            suspects.RemoveAll(suspect =>
                mayGo(suspect)
                && Math.Abs(nudged[suspect.Equality.Left] - nudged[suspect.Equality.Right] - suspect.Gap)
                    >= Math.Abs(suspect.Gap)
            );
        }
    }

    private IEnumerable<(int Slot, double Range, bool IsWhole)> Inputs()
    {
        foreach (var (slot, variable) in model.Variables.Index())
        {
            var range =
                variable.IsLogarithmic ? Math.Abs(slots[slot])
                : double.IsFinite(variable.Upper - variable.Lower) ? variable.Upper - variable.Lower
                : Math.Max(Math.Abs(slots[slot]), variable.Start is { } start and not 0 ? Math.Abs(start) : 1);
            yield return (slot, range, variable.IsInteger || variable.Values is not null);
        }

        foreach (var command in model.Commands)
        {
            for (var k = 0; k < command.Results; k++)
            {
                yield return (command.Slot + k, command.Memory.Largest(k) ?? 1, false);
            }
        }
    }

    private sealed record Suspect(Constraint Equality, double Gap, double Left, double Right)
    {
        public double Size => Math.Max(Math.Abs(Left), Math.Abs(Right));

        public bool IsComputed(double[] slots) => !double.IsNaN(slots[Equality.Left] - slots[Equality.Right]);
    }
}
