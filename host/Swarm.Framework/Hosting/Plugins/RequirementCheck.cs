namespace Swarm.Hosting.Plugins;

/// <summary>Takes back the plugins and recipes that need a plugin which is not there.</summary>
internal static class RequirementCheck
{
    public static void Enforce(IReadOnlyList<Plugin> plugins)
    {
        // One that is taken back may be what another needs.
        while (plugins.Any(plugin => Withdraw(plugin, plugins))) { }
    }

    private static bool Withdraw(Plugin plugin, IReadOnlyList<Plugin> plugins)
    {
        foreach (var (requirement, recipe) in plugin.Requirements)
        {
            if (requirement.UnmetBy(plugins) is not { } fault)
            {
                continue;
            }

            if (recipe is null)
            {
                plugin.Fail(fault.Message);
            }
            else
            {
                plugin.Components.Remove(recipe);
                plugin.Requirements.RemoveAll(other => other.Recipe == recipe);
                plugin.Failures.Add(fault with { Message = $"This recipe did not load. {fault.Message}" });
            }

            return true;
        }

        return false;
    }
}
