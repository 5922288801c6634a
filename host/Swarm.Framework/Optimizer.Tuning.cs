using Swarm.Tuning;

namespace Swarm.Framework;

public sealed partial class Optimizer
{
    /// <summary>
    /// Checks a whole tuning: its parameters and their ranges, its problems, and that its runs suffice.
    /// </summary>
    /// <exception cref="InputException">With all the faults that were found.</exception>
    public Tuner PlanTuning(TuningDefinition definition)
    {
        var faults = new Faults();
        definition.Text.Faults.ToList().ForEach(fault => faults.Add(fault.Location, fault.Message));
        return new Tuner(new TuningPlan(_host, definition.Text.Source, faults));
    }
}
