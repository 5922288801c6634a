using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;

namespace Swarm.Framework;

/// <summary>Adds Swarm to an application's services.</summary>
public static class SwarmServices
{
    private const string Section = "Swarm";

    private static readonly string[] Keys =
    [
        "PluginFolders",
        "BuiltInPluginFolder",
        "DataFolder",
        "Recipes",
        "Experiments",
    ];

    /// <summary>
    /// Registers one <see cref="Optimizer"/>. It may be called several times, and each call's settings apply.
    /// </summary>
    [OverloadResolutionPriority(1)]
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Released with its optional parameter.")]
    public static IServiceCollection AddSwarm(
        this IServiceCollection services,
        Action<OptimizerOptions>? configure = null
    )
    {
        if (configure is not null)
        {
            services.AddSingleton(configure);
        }

        services.TryAddSingleton(provider =>
        {
            var options = new OptimizerOptions();
            foreach (var apply in provider.GetServices<Action<OptimizerOptions>>())
            {
                apply(options);
            }

            return new Optimizer(options);
        });
        return services;
    }

    /// <summary>
    /// Registers one <see cref="Optimizer"/> with the <c>PluginFolders</c>, <c>BuiltInPluginFolder</c>,
    /// <c>DataFolder</c>, <c>Recipes</c> and <c>Experiments</c> of the section <c>Swarm</c>, or of this configuration
    /// if it has no such section. Given the root, it can name the file and line of a fault in YAML.
    /// </summary>
    public static IServiceCollection AddSwarm(this IServiceCollection services, IConfiguration configuration) =>
        services.AddSwarm(options => Configure(options, configuration));

    /// <summary>
    /// Adds a YAML file as a provider that keeps file and line, under a section such as <c>Swarm:Recipes:mine</c> or at
    /// the top.
    /// </summary>
    public static IConfigurationBuilder AddSwarmYaml(
        this IConfigurationBuilder builder,
        string path,
        string section = ""
    ) => builder.Add(new YamlProvider(path, section));

    private static void Configure(OptimizerOptions options, IConfiguration configuration)
    {
        var (faults, path) = (new Faults(), configuration.GetSection(Section).Exists() ? Section : "");
        Setting Read(string key) =>
            SectionReader.Read(configuration, path.Length == 0 ? key : ConfigurationPath.Combine(path, key));

        // The top of an application's configuration has keys that are not ours.
        if (path.Length > 0 || configuration is IConfigurationSection)
        {
            KeyChecker.Check(SectionReader.Read(configuration, path), Keys, "Swarm's configuration", faults);
        }

        foreach (var folder in Read("PluginFolders").AsList.Where(folder => !folder.IsEmpty))
        {
            options.PluginFolders.Add(folder.Text is null ? folder.ToInline() : Settings.PathOf(folder));
        }

        options.BuiltInPluginFolder = Read("BuiltInPluginFolder").Text ?? options.BuiltInPluginFolder;
        options.DataFolder = Read("DataFolder").Text ?? options.DataFolder;
        foreach (var (name, recipe) in Named(Read("Recipes"), "recipes", faults))
        {
            options.Recipes[name] = recipe;
        }

        foreach (var (name, experiment) in Named(Read("Experiments"), "experiments", faults))
        {
            options.Experiments[name] = new ExperimentDefinition(
                experiment["name"] is null
                    ? experiment.With("name", experiment with { Text = name, Entries = null })
                    : experiment
            );
        }

        faults.ThrowIfAny();
    }

    private static IEnumerable<(string Name, Setting Value)> Named(Setting section, string noun, Faults faults)
    {
        if (section is { IsEmpty: false, Entries: null })
        {
            faults.Add(section.Location, $"Expected {noun} under their names, but found {section.Kind}.");
        }

        return (section.Entries ?? []).Select(entry => (entry.Key.Text!, entry.Value));
    }
}
