using System.CommandLine;
using System.Globalization;
using Swarm.Cli.Terminal;

namespace Swarm.Cli.Commands;

internal static class EvalCommand
{
    private static readonly Argument<string> Problem = new("PROBLEM")
    {
        Description = "A problem's id, or a problem file.",
    };

    private static readonly Option<string[]> Set = Assignments.Option(
        "Sets an option of the problem, as in shift=true. Repeatable."
    );

    public static Command Create() =>
        Invocation.Handle(
            new Command("eval", "Reads one point per line, and prints its objectives, inequalities and equalities.")
            {
                Problem,
                CommonOptions.Dimension,
                Set,
            },
            Run
        );

    private static int Run(Invocation invocation)
    {
        var options = Assignments.Read(invocation.Parsed, Set, hasAlgorithm: false).Problem;
        using var instance = invocation.Optimizer.OpenProblem(invocation.Parsed.GetRequiredValue(Problem), options);
        Output.WarnOf(instance.Warnings);
        foreach (var point in PointReader.Read(Console.OpenStandardInput(), instance.Problem.Variables))
        {
            Output.Raw.WriteLine(
                string.Join(
                    ' ',
                    instance.Evaluate(point).Select(number => number.ToString(CultureInfo.InvariantCulture))
                )
            );
            if (instance.LastFailure is { } failure)
            {
                Output.Warn(failure);
            }
        }

        return ExitCode.Done;
    }
}
