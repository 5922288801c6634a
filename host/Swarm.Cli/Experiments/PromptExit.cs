using Swarm.Cli.Terminal;

namespace Swarm.Cli.Experiments;

/// <summary>
/// Ends an interrupted command that does not stop by itself, as when an evaluation takes minutes or a large store is
/// being checked. That is safe: runs that have ended are committed well within the grace, and a store survives its
/// process at any moment.
/// </summary>
internal static class PromptExit
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1.2);

    public static CancellationToken Arm(Invocation invocation)
    {
        invocation.Cancellation.Register(() => new Thread(ExitSoon) { IsBackground = true }.Start());
        return invocation.Cancellation;
    }

    private static void ExitSoon()
    {
        Thread.Sleep(Grace);
        Environment.Exit(ExitCode.Interrupted);
    }
}
