namespace Swarm.Sdk;

/// <summary>
/// Makes a property of an options record settable from configuration, under its name in kebab case. Its initialiser is
/// its default, and <c>required</c> makes it mandatory. Its type is a number, a <see cref="bool"/>, a
/// <see cref="string"/>, an enum, a role such as <see cref="Control"/>, <see cref="Points"/> (a layer of the
/// population, by name), a <see cref="FileInfo"/>, a raw <see cref="Setting"/>, another options record, or an array of
/// any of these.
/// An <see cref="InnerAlgorithm"/> is a whole algorithm, and a <c>Func&lt;RunContext, T&gt;</c> builds a fresh T for
/// a run each time that it is called.
/// </summary>
/// <param name="description">One line for <c>swarm describe</c>, the schema and the reference.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OptionAttribute(string description) : Attribute
{
    /// <summary>One line that says what the option does.</summary>
    public string Description { get; } = description;

    /// <summary>
    /// The least valid number. It also binds the items of an array, and a control given as a plain number.
    /// </summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The greatest valid number.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>
    /// The default as YAML, for what an initialiser cannot say: a component, or a formula such as <c>100*D</c>.
    /// </summary>
    public string? Default { get; set; }

    /// <summary>
    /// Whether the steps in it run while member numbers are being held, as inside a split, and so may not resize.
    /// </summary>
    public bool HoldsMembers { get; set; }

    /// <summary>
    /// Whether an experiment gives this option of a problem the number of each run, unless the user sets it.
    /// </summary>
    public bool IsRunNumber { get; set; }

    /// <summary>
    /// Whether a control gives this number as its value, so that it should lie in the range of the option that holds
    /// the control.
    /// </summary>
    public bool IsValue { get; set; }

    /// <summary>Another spelling that is read as its name.</summary>
    public string? Alias { get; set; }
}
