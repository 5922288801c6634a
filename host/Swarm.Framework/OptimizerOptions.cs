namespace Swarm.Framework;

/// <summary>
/// Where an <see cref="Optimizer"/> finds things. It looks nowhere else, so the machine's own Swarm folder changes no
/// application.
/// </summary>
public sealed class OptimizerOptions
{
    /// <summary>Folders of further plugins and recipes.</summary>
    public IList<string> PluginFolders { get; } = [];

    /// <summary>The folder of the built-in plugins, if it is not <c>swarm-plugins</c> beside the application.</summary>
    public string? BuiltInPluginFolder { get; set; }

    /// <summary>The folder of benchmark data, for a problem file that names a CEC function.</summary>
    public string? DataFolder { get; set; }
}
