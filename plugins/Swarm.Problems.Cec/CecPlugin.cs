using Microsoft.Extensions.DependencyInjection;
using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Suites;

namespace Swarm.Problems.Cec;

/// <summary>Registers the CEC suites. Nothing is read before a problem is built.</summary>
internal sealed class CecPlugin : IPlugin
{
    public void Register(PluginRegistry registry)
    {
        registry.Services.AddSingleton<ObjectiveCache>();
        foreach (var suite in (Suite[])[Cec2013.Define(), Cec2014.Define(), Cec2017.Define(), Cec2022.Define()])
        {
            registry.Services.AddSingleton(suite.Data);
            foreach (var function in suite.Functions)
            {
                var description =
                    $"{function.Definition.Description}{(function.Withdrawn ? "; withdrawn by the organisers" : "")}.";
                registry.Add<CecProblem>(
                    new(suite.IdOf(function), description) { Source = suite.Report, Withdrawn = function.Withdrawn },
                    suite,
                    function
                );
            }
        }
    }
}
