namespace Swarm.Formulas;

/// <summary>A fault in a formula.</summary>
public sealed class FormulaException(int offset, string message) : Exception(message)
{
    /// <summary>Where it is in the formula's text, from 0.</summary>
    public int Offset { get; } = offset;
}
