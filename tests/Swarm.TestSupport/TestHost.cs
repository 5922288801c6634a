using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.TestSupport;

/// <summary>A host with the built-in plugins, which the test project's build copies beside it.</summary>
internal static class TestHost
{
    public static SwarmHost Host { get; } =
        new(new HostOptions { DataFolder = Environment.GetEnvironmentVariable(OutsideData.BenchmarksVariable) });

    /// <summary>
    /// The components of a role that take any plain problem, and not only a fit or several objectives.
    /// </summary>
    public static IEnumerable<CatalogueEntry> General(Role role) =>
        Host
            .Catalogue.InRole(role)
            .Except(ForFronts)
            .Where(entry => entry.Name is not ("least-squares" or "levenberg-marquardt"));

    /// <summary>The algorithms that take only problems with several objectives.</summary>
    public static IReadOnlyList<CatalogueEntry> ForFronts =>
        field ??= [
            .. Host
                .Catalogue.InRole(Role.Algorithm)
                .Where(entry =>
                    Checked(faults => Host.FindAlgorithm(Yaml(entry.Name), faults)).Recipe?.Root["objectives"]?.Text
                    == "several"
                ),
        ];

    public static Setting Yaml(string text) => Checked(faults => YamlReader.ReadText(text, "test.yaml", faults));

    /// <summary>The problem of an id, or of a node such as <c>{ use: cec2017/f5, dimension: 10 }</c>.</summary>
    public static ProblemPlan Problem(string yaml) => Checked(faults => Host.PlanProblems(Yaml(yaml), faults)).Single();

    /// <summary>A request for an algorithm, given by name or as the text of a recipe.</summary>
    public static RunRequest Request(
        string algorithm,
        ProblemPlan problem,
        long budget,
        ulong seed = 1,
        string parameters = ""
    )
    {
        var setting = Yaml(algorithm);
        var choice =
            setting.Text is null && setting["extends"] is null
                ? new AlgorithmChoice(new Recipe("test.yaml", setting))
                : Checked(faults => Host.FindAlgorithm(setting, faults));
        return new RunRequest(
            Checked(faults =>
                Host.PlanAlgorithm(choice with { Parameters = Yaml(parameters) }, problem, budget, faults)
            ),
            problem,
            budget,
            seed
        );
    }

    public static RunResult Run(
        string algorithm,
        ProblemPlan problem,
        long budget,
        ulong seed = 1,
        string parameters = ""
    ) => Host.Run(Request(algorithm, problem, budget, seed, parameters));

    /// <summary>Does some work, and throws the faults that it reports.</summary>
    public static T Checked<T>(Func<Faults, T> work)
    {
        var faults = new Faults();
        var result = work(faults);
        faults.ThrowIfAny();
        return result;
    }
}
