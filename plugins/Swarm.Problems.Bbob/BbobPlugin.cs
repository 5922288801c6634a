using Swarm.Problems.Bbob.Functions;

namespace Swarm.Problems.Bbob;

/// <summary>Registers <c>bbob/f1</c> to <c>bbob/f24</c>.</summary>
internal sealed class BbobPlugin : IPlugin
{
    public void Register(PluginRegistry registry)
    {
        foreach (var function in Suite.Functions)
        {
            var declaration = new ComponentAttribute($"bbob/f{function.Number}", $"{function.Title}, on [−5, 5].")
            {
                Source = "Hansen, Finck, Ros, Auger, INRIA RR-6829, 2009",
            };
            registry.Add<BbobProblem>(declaration, function);
        }
    }
}
