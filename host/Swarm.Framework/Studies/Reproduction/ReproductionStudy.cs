using System.Text.Json.Nodes;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Framework;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Results;
using Swarm.Studies.Reproduction.Outputs;
using Swarm.Studies.Reproduction.Verdicts;

namespace Swarm.Studies.Reproduction;

/// <summary>
/// A paper's experiments beside its published figures and claims. It is data alone: an experiment file with a
/// <c>paper</c> section.
/// </summary>
internal sealed class ReproductionStudy : Study
{
    private readonly PaperSection _paper;
    private readonly IReadOnlyList<PublishedRow> _rows;
    private readonly ExperimentPlan _whole;
    private readonly Protocol _protocol;
    private readonly PaperOutputs _outputs;

    /// <exception cref="InputException">With all the faults of the study and its table.</exception>
    public ReproductionStudy(SwarmHost host, string nameOrPath, StudyOptions options)
    {
        var faults = new Faults();
        var written = YamlReader.ReadFile(Locate(nameOrPath), faults);
        var file = Overrides.Apply(written, options.Overrides, faults);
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
        _whole = Planner.Plan(
            host,
            options.Runs is { } runs ? WithRuns(file.Without("paper"), runs) : file.Without("paper"),
            faults
        );
        _protocol = ProtocolOf(host, written, file, options.Overrides.Count > 0);
        _rows = [.. table.Select(entry => Match(entry.Row))];

        var keys = _protocol.Keys.Union(_whole.Cells.Select(cell => cell.Key)).ToList();
        CheckClaims(section, keys, faults);
        if (_rows.Count > 0 && !keys.Intersect(_rows.Select(row => row.Key)).Any())
        {
            var (cell, first) = (keys[0], table[0]);
            faults.Add(
                new SourceLocation(_paper.Table!.FullName, first.Line),
                "No row names an algorithm, problem and dimension of the experiment. This one has "
                    + $"{first.Row.Algorithm}, {first.Row.Problem}, {first.Row.Dimension}; "
                    + $"the experiment begins with {cell.Algorithm}, {cell.Problem}, {cell.Dimension}."
            );
        }

        _outputs = new PaperOutputs(host, _paper, section, [.. keys, .. _rows.Select(row => row.Key)], faults)
        {
            IsWhole = options is { Algorithms.Count: 0, Problems.Count: 0, Dimension: null },
            Runs = _whole.File.Runs,
        };
        Plan = Select(options, faults);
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
        field ??= _whole
            .Cells.SelectMany(cell => new[] { cell.Key.Algorithm, cell.Key.Problem })
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label, StringComparer.OrdinalIgnoreCase);

    public override IReadOnlyList<ReportSection> Conclude(ExperimentResults results, string folder)
    {
        var analysis = Comparison.Of(results);
        var judgement = new Judgement(
            _whole.Cells[0].Key.Algorithm,
            RowJudge.Judge(_rows, analysis, _protocol),
            ClaimJudge.Judge(_paper, analysis, _protocol)
        );
        if (judgement.Rows.Count > 0)
        {
            ReproductionReport.WriteCsv(judgement.Rows, Path.Combine(folder, "verdicts.csv"));
        }

        ReportSection[] sections =
        [
            ReproductionReport.Overview(_paper, judgement),
            ReproductionReport.RowByRow(_paper, judgement),
            .. _outputs.Make(analysis, judgement),
        ];
        return Array.FindAll(sections, made => made.Sentences.Count + made.Charts.Count + made.Tables.Count > 0);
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

    // A file that cannot run without its overrides has no other protocol than theirs.
    private Protocol ProtocolOf(SwarmHost host, Setting written, Setting file, bool isOverridden)
    {
        var runs = NumberReader.IsPlain(written["runs"]?.Text, out var count) ? (int)count : ExperimentFile.UsualRuns;
        if (!isOverridden)
        {
            return Protocol.Of(_whole, runs, new Dictionary<CellKey, Obstacle>());
        }

        var plan = TryPlan(written);
        var adapted =
            written["algorithms"] is { } own && !JsonNode.DeepEquals(own.ToJson(), file["algorithms"]?.ToJson())
                ? TryPlan(file.With("algorithms", own))
                : _whole;
        return Protocol.Of(
            plan ?? _whole,
            runs,
            Replacements.In(_whole.Cells, plan?.Cells ?? [], adapted?.Cells ?? [])
        );

        ExperimentPlan? TryPlan(Setting study) =>
            new Faults().Try(null, () => Planner.Plan(host, study.Without("paper"), new Faults()));
    }

    private ExperimentPlan Select(StudyOptions options, Faults faults)
    {
        var filter = new ProblemFilter(
            options.Problems,
            options.Dimension is { } dimension ? [dimension] : [],
            new SourceLocation(options.Problems.Count > 0 ? "--problem" : "--dimension")
        );
        var keys = _whole.Cells.Select(cell => cell.Key).ToList();
        var before = faults.Count;
        Selection.Check(options.Algorithms, new SourceLocation("--algorithm"), filter, keys, faults);
        List<PlannedCell> cells =
        [
            .. _whole.Cells.Where(cell =>
                filter.Admits(cell.Key.Problem, cell.Key.Dimension)
                && (options.Algorithms.Count == 0 || options.Algorithms.Contains(cell.Key.Algorithm))
            ),
        ];
        if (cells.Count == 0 && faults.Count == before)
        {
            faults.Add(filter.Location, "The study runs none of these algorithms on these problems.");
        }

        return _whole with { Cells = cells };
    }

    /// <summary>Gives a row the experiment's spelling of its labels.</summary>
    private PublishedRow Match(PublishedRow row) =>
        row with
        {
            Algorithm = Labels.GetValueOrDefault(row.Algorithm, row.Algorithm),
            Problem = Labels.GetValueOrDefault(row.Problem, row.Problem),
        };

    private void CheckClaims(Setting section, List<CellKey> keys, Faults faults)
    {
        foreach (var (claim, node) in _paper.Claims.Zip(section["claims"]?.AsList ?? []))
        {
            var filter = new ProblemFilter(claim.Only, claim.Dimension, node.Location);
            Selection.Check([claim.Algorithm, .. claim.Against], node.Location, filter, keys, faults);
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
