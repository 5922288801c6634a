using static System.FormattableString;

namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>
/// The dispatch of a user's units. A penalty draws the imbalance to zero, while constraints keep a dispatch that misses
/// the demand or runs in a zone from being called feasible. Ramp limits narrow the bounds, and nothing is rounded.
/// </summary>
[Component(
    "custom/dispatch",
    "The fuel cost of your own table of generating units at a demand, plus a penalty on the imbalance.",
    Withdrawn = true
)]
internal sealed class CustomDispatch : LaneProblem
{
    private readonly PowerSystem _system;
    private readonly double _penalty;
    private readonly double _tolerance;
    private readonly bool _hasZones;

    public CustomDispatch(Options options)
    {
        var units = UnitTable.Read(options.Table, options.Ignore);
        units = options.Zones is null ? units : UnitTable.AddZones(units, options.Zones, options.Ignore);
        if (Supply.WhyUnmeetable(units, options.Demand) is { } cause)
        {
            throw new InputException(
                Invariant($"The units of {options.Table.Name} cannot meet a demand of {options.Demand} MW: {cause}.")
            )
            {
                Option = nameof(Options.Demand),
            };
        }

        // Above the steepest marginal cost a shortfall never pays. Far above it, the search could no longer move along
        // the balance.
        _penalty = options.Penalty ?? Math.Max(2 * units.Max(unit => unit.SteepestCost), 1e-9);
        _tolerance = options.Tolerance ?? (1e-3 * options.Demand);
        (_system, _hasZones) = (new PowerSystem(units, options.Demand), options.Zones is not null);
        Variables =
        [
            .. units.Select(unit => new Variable(unit.Name, unit.Reach.Lower, unit.Reach.Upper) { Unit = "MW" }),
        ];
    }

    public override IReadOnlyList<Variable> Variables { get; }

    public override int Inequalities => _hasZones ? 2 : 1;

    public override IReadOnlyList<string> ConstraintNames =>
        _hasZones ? ["power balance", "prohibited zones"] : ["power balance"];

    public override double Cost => _system.Nanoseconds;

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        var terms = _system.Assess(OnePoint.InLanes(x));
        return
        [
            new("fuel cost", terms.Cost[0]),
            new("demand", _system.Demand) { Unit = "MW" },
            new("imbalance", terms.Imbalance[0]) { Unit = "MW" },
            new("penalties", Penalties(terms)[0]),
        ];
    }

    protected override Lanes Evaluate(Row x, Row constraints)
    {
        var terms = _system.Assess(x);
        constraints[0] = Lanes.Abs(terms.Imbalance) - _tolerance;
        if (_hasZones)
        {
            constraints[1] = terms.ZoneDepth;
        }

        return terms.Cost + Penalties(terms);
    }

    private Lanes Penalties(in DispatchTerms terms) => _penalty * Lanes.Abs(terms.Imbalance);

    internal sealed record Options
    {
        [Option(
            "A CSV file with a row per unit: pmin, pmax, a, b and c, and optionally unit, e, f, ramp_up, ramp_down "
                + "and previous."
        )]
        public required FileInfo Table { get; init; }

        [Option("The power to generate in MW, with any transmission loss.", Min = 0)]
        public required double Demand { get; init; }

        [Option("A CSV file of prohibited zones, with the columns unit, lower and upper.")]
        public FileInfo? Zones { get; init; }

        [Option("The largest imbalance of a feasible dispatch, in MW; by default 0.1% of the demand.", Min = 0)]
        public double? Tolerance { get; init; }

        [Option("The cost of each MW of imbalance; by default twice the steepest marginal cost.", Min = 0)]
        public double? Penalty { get; init; }

        [Option("The headings of columns to pass over.")]
        public string[] Ignore { get; init; } = [];
    }
}
