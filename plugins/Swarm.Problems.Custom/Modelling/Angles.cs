using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>Follows the unit degree through sums and multiples.</summary>
/// <param name="sheet">The names so far.</param>
/// <param name="isInDegrees">Whether a name is in degrees.</param>
internal sealed class Angles(Worksheet sheet, Predicate<string> isInDegrees)
{
    // π/180 is 0.017, and 1/360 gives turns. A half or a tenth of an angle is still in degrees.
    private const double LeastMultiple = 0.07;

    public static bool IsDegree(string? unit) => unit?.ToUpperInvariant() is "°" or "DEG" or "DEGREE" or "DEGREES";

    /// <summary>A name whose degrees reach the formula's value, or null. An unknown factor may convert them.</summary>
    public string? DegreesIn(Syntax syntax) =>
        Find(syntax) is (var name, var factor) && Math.Abs(factor) >= LeastMultiple ? name : null;

    private (string Name, double Factor)? Find(Syntax syntax) =>
        syntax switch
        {
            NameSyntax name when isInDegrees(name.Name) => (name.Name, 1),
            IndexSyntax item when isInDegrees(item.Name) => (item.Name, 1),
            NegationSyntax negation => Find(negation.Operand),
            ForSyntax family => Find(family.Body),
            ChainSyntax { Rest: [{ Operator: "+" or "-" }, ..] } sum => sum
                .Rest.Select(link => link.Operand)
                .Prepend(sum.First)
                .Select(Find)
                .MaxBy(part => part is (_, var factor) ? Math.Abs(factor) : -1),
            ChainSyntax product => Multiple(product),
            _ => null,
        };

    private (string Name, double Factor)? Multiple(ChainSyntax product)
    {
        var (name, factor) = (default(string), 1.0);
        foreach (var link in product.Rest.Prepend(new Link(product.Offset, "*", product.First)))
        {
            if (name is null && link.Operator == "*" && Find(link.Operand) is { } angle)
            {
                (name, factor) = (angle.Name, factor * angle.Factor);
            }
            else if (link.Operator is "*" or "/" && ValueOf(link.Operand) is { } value)
            {
                factor = link.Operator == "*" ? factor * value : factor / value;
            }
            else
            {
                return null;
            }
        }

        return name is null ? null : (name, factor);
    }

    private double? ValueOf(Syntax syntax) =>
        syntax switch
        {
            NumberSyntax number => number.Value,
            NegationSyntax negation => -ValueOf(negation.Operand),
            NameSyntax name when sheet.Find(name.Name) is { Values: [var value] } => value,
            _ => null,
        };
}
