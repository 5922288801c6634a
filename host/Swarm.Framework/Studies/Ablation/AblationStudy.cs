using System.Text.RegularExpressions;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Studies.Ablation;

/// <summary>A recipe against variants of itself, each with one part removed or neutralised.</summary>
internal sealed partial class AblationStudy : Study
{
    public const int MaxVariants = 200;

    private readonly List<Variant> _variants = [];
    private readonly List<string> _indispensable = [];

    /// <param name="host">The host.</param>
    /// <param name="experiment">
    /// An experiment of the whole recipe alone, which gives the problems, the runs and the budget.
    /// </param>
    /// <param name="cancellation">Ends the pilot runs.</param>
    public AblationStudy(SwarmHost host, Setting experiment, CancellationToken cancellation)
    {
        var faults = new Faults();
        var whole = Planner.Plan(host, experiment, faults);
        var choice = AlgorithmChoice.Find(experiment["algorithms"]!, host.Catalogue, faults);
        var recipe = choice.Recipe
            ?? throw new InputException($"'{choice.Name}' is a class, not a recipe, so it has no parts to remove.");
        var first = whole.Cells[0];
        var averages = new ControlAverages(host, recipe, first.Problem, first.Budget, cancellation);
        var edits = new RecipeEditor(host.Catalogue, recipe, averages.Of).Edits();
        if (edits.Count > MaxVariants)
        {
            throw new InputException(
                new SourceLocation(recipe.Path),
                $"The recipe has {edits.Count} parts, more than the limit of {MaxVariants}."
            );
        }

        var constrained = whole.Cells.Any(cell => cell.Problem.Inequalities + cell.Problem.Equalities > 0);
        var definitions = new HashSet<string> { first.Algorithm.Definition };
        foreach (
            var edit in edits.Where(edit =>
                constrained || !edit.Change.StartsWith("constraints:", StringComparison.Ordinal)
            )
        )
        {
            Consider(host, recipe, edit, whole.Cells, definitions, cancellation);
        }

        Plan = whole with
        {
            Name = $"ablate-{choice.Name}",
            Cells = [.. whole.Cells, .. _variants.SelectMany(variant => variant.Cells)],
        };
        if (_variants.Count == 0)
        {
            throw new InputException(
                new SourceLocation(recipe.Path),
                "The recipe has no part that can be removed or neutralised."
            );
        }
    }

    public override ExperimentPlan Plan { get; }

    /// <summary>
    /// The experiment for some problems or, with none, for shifted and rotated classic functions, which need no data.
    /// </summary>
    public static Setting Experiment(
        string algorithm,
        IReadOnlyList<string> problems,
        string? dimension,
        string? budget,
        int? runs
    )
    {
        string[] classics =
        [
            "sphere",
            "schwefel-1-2",
            "schwefel-2-21",
            "rosenbrock",
            "rastrigin",
            "ackley",
            "griewank",
            "levy",
        ];
        var nodes =
            problems.Count > 0
                ? problems.Select(problem => Text(problem, problem).AsNode)
                : classics.Select(name =>
                    YamlReader.ReadValue(
                        $"{{ use: classic/{name}, dimension: 30, shift: true, rotate: true }}",
                        new SourceLocation("the default problems")
                    )
                );
        return new Setting(new SourceLocation("ablate"))
            .With("algorithms", Text(algorithm, algorithm))
            .With(
                "problems",
                new Setting(new SourceLocation("--problem"))
                {
                    Items =
                    [
                        .. nodes.Select(node =>
                            dimension is null ? node : node.With("dimension", Text("--dimension", dimension))
                        ),
                    ],
                }
            )
            .With("budget", Text("--budget", budget ?? "10000*D"))
            .With("runs", Text("--runs", runs ?? 15));
    }

    public override IReadOnlyList<ReportSection> Conclude(ExperimentResults results, string folder)
    {
        WriteVariants(Path.Combine(folder, "variants"));
        var analysis = Comparison.Of(results);
        return
        [
            AblationReport.Section(
                analysis,
                PartEffect.Of(analysis),
                _variants.ToDictionary(variant => variant.Label, variant => variant.Edit.Line),
                _indispensable
            ),
        ];
    }

    [GeneratedRegex("[^a-z0-9.]+")]
    private static partial Regex NotInFileName();

    // Without some parts a recipe would go round for ever, evaluating nothing.
    private static bool Searches(SwarmHost host, PlannedCell cell, CancellationToken cancellation)
    {
        try
        {
            host.Run(new RunRequest(cell.Algorithm, cell.Problem, cell.Budget, Seed: 1), cancellation);
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private void Consider(
        SwarmHost host,
        Recipe original,
        Edit edit,
        IReadOnlyList<PlannedCell> cells,
        HashSet<string> definitions,
        CancellationToken cancellation
    )
    {
        var label = _variants.Exists(variant => variant.Label == edit.Change)
            ? $"{edit.Change} #{_variants.Count + 1}"
            : edit.Change;
        var stem = NotInFileName().Replace(label[..Math.Min(label.Length, 60)].ToLowerInvariant(), "-");
        var name = $"{_variants.Count + 1:00}-{stem.Trim('-', '.')}";
        var root = edit
            .Root.Without("notes")
            .With("name", Text(name, name))
            .With("description", Text(name, $"{original.Name}, changed at line {edit.Line}: {edit.Change}."));
        var choice = new AlgorithmChoice(new Recipe(original.Path, root));
        var plans = cells.Select(cell => host.PlanAlgorithm(choice, cell.Problem, cell.Budget, new Faults())).ToList();
        if (plans.Contains(null) || !definitions.Add(plans[0]!.Definition))
        {
            return;
        }

        List<PlannedCell> changed =
        [
            .. cells.Zip(plans, (cell, plan) =>
                cell with
                {
                    Key = cell.Key with { Algorithm = label },
                    Algorithm = plan!,
                }
            ),
        ];
        if (Searches(host, changed[0], cancellation))
        {
            _variants.Add(new Variant(label, name, edit with { Root = root }, changed));
        }
        else
        {
            _indispensable.Add(edit.Change);
        }

        cancellation.ThrowIfCancellationRequested();
    }

    // A file that is there already may have been edited, so it stays.
    private void WriteVariants(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var variant in _variants)
        {
            if (Path.Combine(folder, variant.FileName + ".yaml") is var path && !File.Exists(path))
            {
                AtomicFile.WriteText(path, file => file.Write(YamlWriter.Write(variant.Edit.Root)));
            }
        }
    }

    private sealed record Variant(string Label, string FileName, Edit Edit, IReadOnlyList<PlannedCell> Cells);
}
