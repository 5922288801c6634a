using System.CommandLine;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Cli.Terminal;
using Swarm.Hosting.Composition;

namespace Swarm.Cli.Commands;

internal static class EvalCommand
{
    private static readonly Argument<string> Problem = new("PROBLEM")
    {
        Description = "A problem's id, or a problem file.",
    };

    public static Command Create() =>
        Invocation.Handle(
            new Command("eval", "Reads one point per line, and prints its value, inequalities and equalities.")
            {
                Problem,
                CommonOptions.Dimension,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var faults = new Faults();
        var plan = invocation.PlanProblem(invocation.Parsed.GetRequiredValue(Problem), faults);
        faults.ThrowIfAny();

        using var scope = invocation.Host.Services.CreateScope();
        var problem = plan!.Create(scope.ServiceProvider.GetRequiredService<Composer>());
        var batch = new ProblemBatch(problem);
        foreach (var point in PointReader.Read(Console.OpenStandardInput(), plan.Variables))
        {
            batch.Reset(1);
            point.CopyTo(batch.Points[0].Values);
            problem.Evaluate(batch);
            double[] results = [batch.Values[0], .. batch.Constraints(0)];
            Console.WriteLine(
                string.Join(' ', results.Select(number => number.ToString(CultureInfo.InvariantCulture)))
            );
            if (batch.Failure is not null)
            {
                Invocation.Warn(batch.Failure);
            }
        }

        return ExitCode.Done;
    }
}
