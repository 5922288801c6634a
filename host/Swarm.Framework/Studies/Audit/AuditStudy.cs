using Swarm.Analysis.Findings;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Results;

namespace Swarm.Studies.Audit;

/// <summary>
/// Looks for what flatters an algorithm on benchmarks, by changes to a problem that should not matter.
/// </summary>
internal sealed class AuditStudy : Study
{
    public const string Noise = "noise";

    private const string RandomSearch = "random-search";

    /// <exception cref="InputException">The algorithm is unknown or faulty.</exception>
    public AuditStudy(SwarmHost host, string algorithm, int dimension, string? budget, int? runs)
    {
        var place = new SourceLocation("audit");
        var problems = Probe
            .All.SelectMany(probe => Probe.Functions.Select(function => probe.Node(function, dimension)))
            .Append($"{{ use: probe/noise, label: {Noise}, dimension: {dimension}, budget: 10000 }}");
        var baseline = YamlReader.ReadValue(
            $"{{ use: {RandomSearch}, label: baseline, only: '* {Probe.Shifted.Name}' }}",
            place
        );
        var experiment = new Setting(place)
            .With("algorithms", new Setting(place) { Items = [Text(algorithm, algorithm), baseline] })
            .With(
                "problems",
                new Setting(place) { Items = [.. problems.Select(problem => YamlReader.ReadValue(problem, place))] }
            )
            .With("budget", Text("--budget", budget ?? "100000"))
            .With("runs", Text("--runs", runs ?? 25));
        var plan = Planner.Plan(host, experiment, new Faults());
        Plan = plan with { Name = $"audit-{plan.Cells[0].Key.Algorithm}" };
    }

    public override ExperimentPlan Plan { get; }

    public IReadOnlyList<Finding> Findings(ExperimentResults results)
    {
        var (subject, baseline, dimension) = (
            Plan.Cells[0].Key.Algorithm,
            Plan.Cells[^1].Key.Algorithm,
            Plan.Cells[0].Key.Dimension
        );
        var cells = results.Cells.ToDictionary(cell => cell.Key);
        Side Read(string algorithm, Probe probe, string? title = null) =>
            new(
                title ?? probe.Name,
                [
                    .. Probe
                        .Functions.Select(function => cells[new CellKey(algorithm, probe.Label(function), dimension)])
                        .Select(cell => probe.Errors(cell, results.ReadRuns(cell.Key))),
                ]
            );
        Side Own(Probe probe) => Read(subject, probe);

        return
        [
            Contrast.Between(
                "pull toward the origin",
                "with the optimum at the origin",
                Own(Probe.Centred),
                "with box and optimum translated away from it",
                Own(Probe.Translated)
            ),
            Contrast.Between(
                "pull toward the centre",
                "with the optimum at the centre of the translated box",
                Own(Probe.Translated),
                "off its centre",
                Own(Probe.OffCentre)
            ),
            Contrast.Between(
                "dependence on the axes",
                "as the function stands",
                Own(Probe.Shifted),
                "rotated",
                Own(Probe.Rotated),
                Contrast.RotationFactor
            ),
            Contrast.Between(
                "dependence on the objective's offset",
                "as the function stands",
                Own(Probe.Shifted),
                "with 1000 taken off its value",
                Own(Probe.Offset),
                eitherWay: true
            ),
            Contrast.Between(
                "dependence on the objective's scale",
                "as the function stands",
                Own(Probe.Shifted),
                "with its value divided by 2^20",
                Own(Probe.Scaled),
                eitherWay: true
            ),
            StructuralBias.Of([
                .. results
                    .ReadRuns(new CellKey(subject, Noise, dimension))
                    .Select(run => run.Result?.Point)
                    .OfType<IReadOnlyList<double>>(),
            ]),
            Contrast.AgainstChance(
                Read(subject, Probe.Shifted, subject),
                Read(baseline, Probe.Shifted, "random search")
            ),
        ];
    }

    public override IReadOnlyList<ReportSection> Conclude(ExperimentResults results, string folder)
    {
        var findings = Findings(results);
        var flagged = findings.Where(finding => finding.Flagged == true).Select(finding => finding.Name).ToList();
        var verdict =
            flagged.Count > 0 ? $"finds: {string.Join("; ", flagged)}"
            : findings.Any(finding => finding.Flagged is null) ? "has too few runs for its tests"
            : "finds nothing";
        return
        [
            new ReportSection("Audit")
            {
                Sentences =
                [
                    $"The audit of {Plan.Cells[0].Key.Algorithm} {verdict}.",
                    .. findings.Select(finding => finding.Sentence),
                ],
                Charts = [.. findings.Select(finding => finding.Chart)],
            },
        ];
    }
}

/// <summary>The answer to one of the audit's questions. <paramref name="Flagged"/> is null with too few runs.</summary>
internal sealed record Finding(string Name, bool? Flagged, string Sentence, ReportChart Chart)
{
    public static string Lead(string name, bool? flagged) =>
        flagged switch
        {
            true => $"Found {name}",
            false => $"No {name}",
            _ => $"Too few runs to test for {name}",
        };
}
