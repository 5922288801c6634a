using Swarm.Analysis.Findings;
using Swarm.Experiments.Planning;
using Swarm.Results;

namespace Swarm.Studies;

/// <summary>
/// An experiment with a question. It runs, resumes and is stored like any other, and then draws its findings.
/// </summary>
internal abstract class Study
{
    public abstract ExperimentPlan Plan { get; }

    /// <summary>
    /// Writes the study's own files into the results folder, if it has any, and returns what goes at the top of the
    /// report.
    /// </summary>
    public abstract IReadOnlyList<ReportSection> Conclude(ExperimentResults results, string folder);

    /// <summary>Settings for an experiment that a study puts together.</summary>
    protected static Setting Text(string place, object value) =>
        new(new SourceLocation(place))
        {
            Text = Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture),
        };
}
