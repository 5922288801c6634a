using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Swarm.Framework;

/// <summary>Adds Swarm to an application's services.</summary>
public static class SwarmServices
{
    /// <summary>
    /// Registers one <see cref="Optimizer"/>. It may be called several times, and each call's settings apply.
    /// </summary>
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
}
