namespace Unmarked;

/// <summary>It lacks its attribute, so the plugin adds nothing.</summary>
internal sealed class Forgotten : Variation
{
    public override void Apply(Batch batch) { }
}
