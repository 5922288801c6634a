namespace Swarm.Hosting.Composition;

/// <summary>
/// What stands between a component and one of its parts, so that a slip in calling the part does no harm.
/// </summary>
internal static class Adapters
{
    /// <summary>
    /// A guide that is prepared whether its user remembers or not, and whose vector the next picks do not overwrite.
    /// </summary>
    public static Blueprint Guarded(Blueprint guide) =>
        new AdaptedBlueprint(guide, composer => new GuardedGuide((Guide)guide.Build(composer)!, composer.Run));

    /// <summary>A control that needs no member, as a schedule.</summary>
    public static Blueprint ForAll(Blueprint control) =>
        new AdaptedBlueprint(
            control,
            composer =>
                control.Build(composer) switch
                {
                    Schedule schedule => schedule,
                    var other => new AnyControl((Control)other!),
                }
        );

    /// <summary>A <c>Func&lt;RunContext, T&gt;</c>.</summary>
    public static Blueprint Factory(Type product, Blueprint blueprint)
    {
        var typed = typeof(Adapters).GetMethod(nameof(FactoryOf))!.MakeGenericMethod(product);
        return new AdaptedBlueprint(blueprint, composer => typed.Invoke(null, [blueprint, composer]));
    }

    public static Func<RunContext, T> FactoryOf<T>(Blueprint blueprint, Composer composer) =>
        run => (T)blueprint.Build(composer.Of(run))!;

    private sealed class GuardedGuide(Guide guide, RunContext run) : Guide
    {
        private const int PicksIntact = 8;

        private readonly Matrix _copies = new(PicksIntact, run.Space.Dimension);
        private int _turn;

        public override void Prepare(Batch batch) => guide.For(batch);

        public override Row Pick(Batch batch, int member)
        {
            _turn = (_turn + 1) % PicksIntact;
            _copies[_turn].CopyFrom(guide.For(batch)[member]);
            return _copies[_turn];
        }
    }

    private sealed class AnyControl(Control control) : Schedule
    {
        public override double Next(RunContext run) => control.Next(run);
    }
}
