namespace Swarm.Operators.Observers;

[Component(
    "controls",
    "The size of the population, and the mean value that each control which is no plain number gave its latest batch."
)]
internal sealed class ControlValues : Observer
{
    public override void Observe(RunContext run, Notes notes)
    {
        notes.Add("control: size", run.Population.Count);
        foreach (var (place, control) in notes.Controls)
        {
            if (control.LatestMean is var mean and not double.NaN)
            {
                notes.Add($"control: {place}", mean);
            }
        }
    }
}
