using Swarm.Problems.Engineering.Dispatch;
using Swarm.Problems.Engineering.Photovoltaics;

namespace Swarm.Problems.Engineering;

/// <summary>
/// Registers the problems that share a class. Their coefficients are read only when one is first built.
/// </summary>
internal sealed class EngineeringPlugin : IPlugin
{
    public void Register(PluginRegistry registry)
    {
        BenchmarkDispatch.Register(registry);
        Hydrothermal.Register(registry);
        BenchmarkFit.Register(registry);
    }
}
