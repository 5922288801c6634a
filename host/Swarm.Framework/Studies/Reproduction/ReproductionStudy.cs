using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Results;

namespace Swarm.Studies.Reproduction;

/// <summary>
/// A paper's experiments beside its published figures and claims. It is data alone: an experiment file with a
/// <c>paper</c> section.
/// </summary>
internal sealed class ReproductionStudy : Study
{
    private readonly PaperSection _paper;
    private readonly IReadOnlyList<PublishedRow> _rows;

    /// <exception cref="InputException">With all the faults of the study and its table.</exception>
    public ReproductionStudy(SwarmHost host, string nameOrPath, int? runs, IEnumerable<string> assignments)
    {
        var faults = new Faults();
        var file = Overrides.Apply(YamlReader.ReadFile(Locate(nameOrPath), faults), assignments, faults);
        var section =
            file["paper"]
            ?? throw new InputException(
                file.Location,
                "'paper' is missing. A study is an experiment file with a 'paper' section, which has 'citation' "
                    + "and 'table'."
            );
        _paper = new Binder(host.Catalogue, new BindingScope(), faults).Read<PaperSection>(section, "'paper'");
        var table = _paper.Table is null
            ? []
            : faults.Try(section.Location, () => PublishedTable.Read(_paper.Table.FullName)) ?? [];
        Plan = Planner.Plan(
            host,
            runs is null ? file.Without("paper") : WithRuns(file.Without("paper"), runs.Value),
            faults
        );

        CheckClaims(section, faults);
        _rows = [.. table.Select(entry => Match(entry.Row))];
        if (
            _rows.Count > 0
            && !Plan
                .Cells.IntersectBy(
                    _rows.Select(row => new CellKey(row.Algorithm, row.Problem, row.Dimension)),
                    cell => cell.Key
                )
                .Any()
        )
        {
            var (cell, first) = (Plan.Cells[0].Key, table[0]);
            faults.Add(
                new SourceLocation(_paper.Table!.FullName, first.Line),
                "No row names an algorithm, problem and dimension of the experiment. This one has "
                    + $"{first.Row.Algorithm}, {first.Row.Problem}, {first.Row.Dimension}; "
                    + $"the experiment begins with {cell.Algorithm}, {cell.Problem}, {cell.Dimension}."
            );
        }

        faults.ThrowIfAny();
    }

    /// <summary>Beside an application it is not called "studies", which may be the application's own.</summary>
    public static string BuiltInFolder { get; } =
        Path.Combine(
            AppContext.BaseDirectory,
            Directory.Exists(Path.Combine(AppContext.BaseDirectory, "swarm-studies")) ? "swarm-studies" : "studies"
        );

    public static IEnumerable<string> BuiltInNames =>
        (Directory.Exists(BuiltInFolder) ? Directory.GetFiles(BuiltInFolder, "*.yaml") : [])
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal);

    public override ExperimentPlan Plan { get; }

    private Dictionary<string, string> Labels =>
        field ??= Plan
            .Cells.SelectMany(cell => new[] { cell.Key.Algorithm, cell.Key.Problem })
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label, StringComparer.OrdinalIgnoreCase);

    public override IReadOnlyList<ReportSection> Conclude(ExperimentResults results, string folder)
    {
        var analysis = Comparison.Of(results);
        var verdicts = RowJudge.Judge(_rows, analysis);
        if (verdicts.Count > 0)
        {
            ReproductionReport.WriteCsv(verdicts, Path.Combine(folder, "verdicts.csv"));
        }

        return ReproductionReport.Sections(
            _paper,
            analysis.Algorithms[0],
            verdicts,
            ClaimJudge.Judge(_paper.Claims, analysis)
        );
    }

    private static string Locate(string nameOrPath) =>
        Settings.NamesFile(nameOrPath) ? nameOrPath
        : BuiltInNames.FirstOrDefault(name => Settings.SameKey(name, nameOrPath)) is { } known
            ? Path.Combine(BuiltInFolder, known + ".yaml")
        : throw new InputException(
            $"Unknown paper '{nameOrPath}'.{Spelling.Suggest(nameOrPath, BuiltInNames)} There are "
                + $"{string.Join(", ", BuiltInNames)}; a study of your own is given by its path."
        );

    // An algorithm that has fewer runs of its own keeps them.
    private static Setting WithRuns(Setting file, int runs)
    {
        Setting Capped(Setting entry) =>
            entry["runs"] is { } own && NumberReader.IsPlain(own.Text, out var count) && count > runs
                ? entry.Without("runs")
                : entry;
        var algorithms = file["algorithms"];
        file = file.With("runs", Text("--runs", runs));
        return algorithms is null
            ? file
            : file.With(
                "algorithms",
                new Setting(algorithms.Location) { Items = [.. algorithms.AsList.Select(Capped)] }
            );
    }

    /// <summary>Gives a row the experiment's spelling of its labels.</summary>
    private PublishedRow Match(PublishedRow row) =>
        row with
        {
            Algorithm = Labels.GetValueOrDefault(row.Algorithm, row.Algorithm),
            Problem = Labels.GetValueOrDefault(row.Problem, row.Problem),
        };

    private void CheckClaims(Setting section, Faults faults)
    {
        var algorithms = Plan.Cells.Select(cell => cell.Key.Algorithm).Distinct().ToList();
        var problems = Plan.Cells.Select(cell => (cell.Key.Problem, cell.Key.Dimension)).Distinct().ToList();
        foreach (var (claim, node) in _paper.Claims.Zip(section["claims"]?.AsList ?? []))
        {
            new ProblemFilter(claim.Only, claim.Dimension, node.Location).Check(problems, faults);
            foreach (var label in claim.Against.Append(claim.Algorithm).Except(algorithms))
            {
                faults.Add(
                    node.Location,
                    $"'{label}' is none of the experiment's algorithms.{Spelling.Suggest(label, algorithms)}"
                );
            }

            if (claim.Against.Length == 0 != (claim.Counts == Counted.Successes))
            {
                faults.Add(
                    node.Location,
                    "A claim of wins or best means needs 'against', and one of successes takes none."
                );
            }
        }
    }
}
