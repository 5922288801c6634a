namespace Swarm.Operators.Kernels;

/// <summary>The equations of a move, as they were written.</summary>
/// <param name="X">The new candidate.</param>
/// <param name="V">The new velocity, if it changes.</param>
/// <param name="Let">A mapping of names to formulas, if there is one.</param>
internal sealed record UpdateRule(Setting X, Setting? V, Setting? Let)
{
    private static readonly SourceLocation BuiltIn = new(nameof(UpdateRule));

    /// <summary>The rule of a component that has its equation built in.</summary>
    public UpdateRule(string x, string? v = null, (string Name, string Formula)? let = null)
        : this(
            Text(x),
            v is null ? null : Text(v),
            let is var (name, formula) ? new Setting(BuiltIn) { Entries = [new(Text(name), Text(formula))] } : null
        )
    { }

    public IReadOnlyList<KeyValuePair<Setting, Setting>> Definitions =>
        Let is null or { IsEmpty: true }
            ? []
            : Let.Entries
                ?? throw new InputException(
                    Let.Location,
                    $"'let' needs names with their formulas, as in {{ r: uniform }}, but has {Let.Kind}."
                );

    /// <summary>All its text, and none of its places.</summary>
    public string Spelling =>
        $"{X.Text}\0{(V is null ? "" : "=")}{V?.Text}\0"
        + string.Join('\0', Definitions.Select(entry => $"{entry.Key.Text}={entry.Value.Text}"));

    private static Setting Text(string text) => new(BuiltIn) { Text = text };
}
