using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Swarm.Framework;

// The generic host reads appsettings.json, the environment and arguments such as --Swarm:Experiments:nightly:runs=5.
var settings = new HostApplicationBuilderSettings { Args = args, ContentRootPath = AppContext.BaseDirectory };
var builder = Host.CreateApplicationBuilder(settings);
builder.Services.AddSwarm(builder.Configuration);
builder.Services.AddHostedService<Nightly>();
await builder.Build().RunAsync();

internal sealed class Nightly(Optimizer optimizer, IHostApplicationLifetime lifetime) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var experiment = optimizer.Plan(optimizer.Experiments["nightly"]);
        using var results = experiment.Run(cancellation: stoppingToken);
        Console.WriteLine($"{experiment.RunCount} runs. {results.Headline} See {results.Report}");
        lifetime.StopApplication();
        return Task.CompletedTask;
    }
}
