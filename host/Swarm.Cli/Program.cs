using System.CommandLine;
using Swarm.Cli.Commands;
using Swarm.Cli.Terminal;

namespace Swarm.Cli;

internal static class Program
{
    public static RootCommand Root() =>
        new("Swarm and evolutionary optimisation: compare algorithms, or solve a problem of your own.")
        {
            CommonOptions.Plugins,
            CommonOptions.Data,
            CommonOptions.Offline,
            CommonOptions.Mirror,
            CommonOptions.Verbose,
            RunCommand.Create(),
            StatusCommand.Create(),
            MergeCommand.Create(),
            ImportCommand.Create(),
            SlurmJobCommand.Create(),
            SolveCommand.Create(),
            EvalCommand.Create(),
            ReportCommand.Create(),
            ExportCommand.Create(),
            ReproduceCommand.Create(),
            AblateCommand.Create(),
            AuditCommand.Create(),
            TuneCommand.Create(),
            ListCommand.Create(),
            DescribeCommand.Create(),
            InitCommand.Create(),
            SchemaCommand.Create(),
            CompletionCommand.Create(),
            PluginsCommand.Create(),
            DataCommand.Create(),
        };

    private static int Main(string[] args)
    {
        Output.Guard();
        var parsed = Root()
            .Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Errors.Count > 0
            ? UsageErrors.Report(parsed)
            : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = Output.Raw });
    }
}
