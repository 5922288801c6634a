using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class AuditCommand
{
    private static readonly Option<int?> Dimension = CommonOptions.Count(
        "--dimension",
        "The number of variables. By default 30.",
        1000
    );

    public static Command Create() =>
        StudyDriver.Handle(
            new Command(
                "audit",
                "Looks for what flatters an algorithm on benchmarks, such as a pull toward the origin."
            )
            {
                StudyDriver.Algorithm,
                Dimension,
                StudyDriver.Budget,
            },
            (invocation, size) =>
                invocation.Optimizer.PlanAudit(
                    invocation.Parsed.GetRequiredValue(StudyDriver.Algorithm),
                    size with
                    {
                        Dimension = invocation.Parsed.GetValue(Dimension),
                    }
                )
        );
}
