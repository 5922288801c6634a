using System.CommandLine;
using Swarm.Cli.Solving;
using Swarm.Cli.Terminal;
using Swarm.Framework;
using Swarm.Solving.Searching;

namespace Swarm.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create()
    {
        var command = new Command("solve", "Searches for the best point of one problem.") { SolveArguments.Problem };
        Array.ForEach(SolveArguments.Options, command.Add);
        return Invocation.Handle(command, Run);
    }

    private static int Run(Invocation invocation)
    {
        var request = SolveArguments.Read(invocation);
        Answer answer;
        using (var progress = new SolveDisplay(request))
        using (var solver = new Solver(invocation.Host, request with { OnBatch = progress.Report }))
        {
            var cancellation = invocation.Cancellation;
            progress.Begin(solver);
            answer = solver.Run(cancellation);
        }

        if (invocation.Parsed.GetValue(CommonOptions.Json))
        {
            Console.WriteLine(answer.ToJson());
            AnswerText.Warnings(answer).ToList().ForEach(Invocation.Warn);
        }
        else
        {
            AnswerText.Write(answer, request);
        }

        return answer.Result.Stop == StopReason.Cancelled ? ExitCode.Interrupted
            : answer.Result.Feasible ? ExitCode.Done
            : ExitCode.Failed;
    }
}
