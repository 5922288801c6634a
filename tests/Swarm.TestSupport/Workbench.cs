using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;

namespace Swarm.TestSupport;

/// <summary>
/// A run with a population placed by hand and scripted random numbers, to check one component against a worked case.
/// </summary>
internal sealed class Workbench : IDisposable
{
    private readonly Search _search;
    private readonly Trials _trials;

    /// <summary>Members at these points of a sphere in [−10, 10], evaluated, each at its personal best.</summary>
    public Workbench(params double[][] positions)
        : this(TestProblem.Sphere(positions[0].Length), 1000, positions) { }

    public Workbench(ProblemPlan problem, long budget, params double[][] positions)
        : this(TestHost.Request(problem.Objectives.Count > 1 ? "nsga-ii" : "random-search", problem, budget), positions)
    { }

    public Workbench(RunRequest request, params double[][] positions)
    {
        _search = new Search(TestHost.Host.Services, request);
        _trials = new Trials(Run);
        Population.Resize(positions.Length);
        Place(Population.Position, positions);
        foreach (var member in Population.All.Members)
        {
            Population.PersonalBest.Copy(member, Population.Position, member);
        }
    }

    public RunContext Run => _search.Composer.Run;

    public Population Population => Run.Population;

    public static double[][] Values(Matrix rows) =>
        [.. Enumerable.Range(0, rows.Rows).Select(row => rows[row].Values.ToArray())];

    public static void Fill(Matrix rows, params double[][] values)
    {
        for (var row = 0; row < values.Length; row++)
        {
            values[row].CopyTo(rows[row].Values);
        }
    }

    /// <summary>Writes points into a layer and evaluates them, which counts against the budget.</summary>
    public void Place(Points layer, params double[][] points)
    {
        Fill(layer.Rows, points);
        Run.Evaluate(layer);
    }

    /// <summary>Builds a component from its YAML, as a recipe would.</summary>
    public T Build<T>(string yaml)
        where T : Component
    {
        var scope = new BindingScope { Dimension = Run.Space.Dimension, Budget = Run.Budget };
        return (T)
            TestHost
                .Checked(faults =>
                    new Binder(TestHost.Host.Catalogue, scope, faults).Bind(TestHost.Yaml(yaml), typeof(T))
                )
                .Build(_search.Composer);
    }

    /// <summary>Fixes the next draws of each distribution. After them, seeded ones follow.</summary>
    public void Script(double[] uniforms = null, double[] normals = null, double[] cauchys = null) =>
        Run.Random.Script(uniforms, normals, cauchys);

    /// <summary>Begins a batch on the positions of some members, or of all.</summary>
    public Batch Begin(params int[] members) =>
        _trials.Begin(
            members.Length > 0 ? members : Population.All.Members,
            Population.All,
            Population.Position,
            Population.Position
        );

    /// <summary>Evaluates the batch that was begun, tells its learners, and writes it back.</summary>
    public void Settle(string acceptance = "if-better")
    {
        _trials.Evaluate();
        _trials.Settle(Build<Acceptance>(acceptance));
    }

    /// <summary>The candidate that a variation makes for one member.</summary>
    public double[] Vary(string variation, int member)
    {
        var batch = Begin(member);
        Build<Variation>(variation).Apply(batch);
        return batch.Candidates[member].Values.ToArray();
    }

    /// <summary>The vector that a guide gives one member.</summary>
    public double[] Pick(Guide guide, int member) => guide.For(Begin(member))[member].Values.ToArray();

    /// <summary>The groups into which a split divides the population.</summary>
    public int[][] Divide(Split split)
    {
        var parts = split.Divide(Population.All);
        return [.. Enumerable.Range(0, parts.Count).Select(k => parts[k].Members.ToArray())];
    }

    /// <summary>Has a handler compare the points, after it has seen the positions.</summary>
    public void Use(string constraintHandler)
    {
        Run.Use(Build<ConstraintHandler>(constraintHandler));
        Run.Refit(Population.Position, Population.All.Members);
    }

    /// <summary>Spends evaluations until a share τ of the budget is gone.</summary>
    public void AdvanceTo(double progress) =>
        Run.Evaluate(new Points(Run, (int)(Math.Round(progress * Run.Budget) - Run.Evaluations)));

    public void Dispose() => _search.Dispose();
}
