using System.CommandLine;
using Swarm.Cli.Experiments;
using Swarm.Cli.Terminal;
using Swarm.Studies.Audit;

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
            invocation =>
            {
                var parsed = invocation.Parsed;
                return new AuditStudy(
                    invocation.Host,
                    parsed.GetRequiredValue(StudyDriver.Algorithm),
                    parsed.GetValue(Dimension) ?? 30,
                    parsed.GetValue(StudyDriver.Budget),
                    parsed.GetValue(StudyDriver.Runs)
                );
            }
        );
}
