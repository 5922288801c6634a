using Swarm.Hosting;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Plugins;
using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// What an <see cref="Optimizer"/> loads. It looks nowhere else, so the machine's own Swarm folder changes no
/// application.
/// </summary>
public sealed class OptimizerOptions
{
    /// <summary>Folders of further plugins and recipes.</summary>
    public IList<string> PluginFolders { get; } = [];

    /// <summary>The folder of the built-in plugins, if it is not <c>swarm-plugins</c> beside the application.</summary>
    public string? BuiltInPluginFolder { get; set; }

    /// <summary>The folder of benchmark data, which holds <c>cec2017</c> and so on.</summary>
    public string? DataFolder { get; set; }

    /// <summary>
    /// A user's own Swarm folder, which holds <c>plugins</c> and <c>data</c>. By default none is used.
    /// </summary>
    public string? UserFolder { get; set; }

    /// <summary>Whether a problem whose data is missing downloads it.</summary>
    public bool DownloadMissingData { get; set; }

    /// <summary>Whether all downloading is forbidden.</summary>
    public bool Offline { get; set; }

    /// <summary>The web address from which to download data, in place of the organisers'.</summary>
    public string? Mirror { get; set; }

    /// <summary>
    /// Hears how a download goes, and may end it by throwing an <see cref="OperationCanceledException"/>.
    /// </summary>
    public Action<DownloadProgress>? OnDownload { get; set; }

    /// <summary>The application's own components and services, as a plugin would register them.</summary>
    public PluginRegistry Registry { get; } = new();

    /// <summary>Experiments by name, which <see cref="Optimizer.Experiments"/> hands on.</summary>
    public IDictionary<string, ExperimentDefinition> Experiments { get; } =
        new Dictionary<string, ExperimentDefinition>(StringComparer.OrdinalIgnoreCase);

    internal Dictionary<string, Setting> Recipes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// What the command uses: SWARM_HOME or else the user's own folder, SWARM_PLUGINS, SWARM_DATA, SWARM_OFFLINE and
    /// SWARM_MIRROR.
    /// </summary>
    public static OptimizerOptions FromEnvironment()
    {
        var found = HostOptions.FromEnvironment();
        var options = new OptimizerOptions
        {
            UserFolder = found.UserFolder,
            DataFolder = found.DataFolder,
            Offline = found.Offline,
            Mirror = found.Mirror,
        };
        found.PluginFolders.ToList().ForEach(options.PluginFolders.Add);
        return options;
    }

    /// <summary>
    /// Registers a class under its <see cref="ComponentAttribute"/>, so that recipes and experiments can name it.
    /// </summary>
    public OptimizerOptions AddComponent<TComponent>()
        where TComponent : Component
    {
        Registry.Add(typeof(TComponent));
        return this;
    }

    /// <summary>
    /// Registers a problem under its definition's name. An experiment calls the function from several threads.
    /// </summary>
    public OptimizerOptions AddProblem(ProblemDefinition problem, Func<double[], Evaluation> evaluate)
    {
        Registry.Add<CallersProblem>(
            new ComponentAttribute(problem.Name, "A problem of the application's."),
            problem,
            CallersProblem.PointByPoint(evaluate)
        );
        return this;
    }

    /// <summary>Registers a recipe, given as YAML or JSON, under a name.</summary>
    public OptimizerOptions AddRecipe(string name, string recipe)
    {
        Recipes[name] = YamlReader.ReadWhole(recipe, $"the recipe '{name}'");
        return this;
    }

    internal HostOptions ToHost()
    {
        var builtIn = BuiltInPluginFolder ?? Path.Combine(AppContext.BaseDirectory, "swarm-plugins");
        if (!Directory.Exists(builtIn))
        {
            throw new DirectoryNotFoundException(
                $"Swarm's plugins are not in {builtIn}. The build puts that folder beside the application: deploy "
                    + "it too."
            );
        }

        return new HostOptions
        {
            BuiltInPlugins = builtIn,
            UserFolder = UserFolder,
            PluginFolders = [.. PluginFolders],
            DataFolder = DataFolder,
            DownloadMissingData = DownloadMissingData,
            Offline = Offline,
            Mirror = Mirror,
            OnDownload = OnDownload,
            InProcess =
                Registry.Components.Count + Registry.Services.Count + Recipes.Count > 0
                    ? [ApplicationPlugin.Of(Registry, Recipes)]
                    : [],
        };
    }
}
