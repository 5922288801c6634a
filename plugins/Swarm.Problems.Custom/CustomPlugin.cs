using Microsoft.Extensions.DependencyInjection;
using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Custom;

internal sealed class CustomPlugin : IPlugin
{
    public void Register(PluginRegistry registry) =>
        registry.Services.AddSingleton<ModelCache>().AddSingleton<Reaper>();
}
