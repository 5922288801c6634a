namespace Swarm.Cli.Terminal;

/// <summary>Shows a download on standard error in a few whole lines, which suit a log as well as a terminal.</summary>
internal sealed class DownloadDisplay
{
    private const long MillisecondsBetweenLines = 2000;

    private long _lastLine;

    public void Show(DownloadProgress progress)
    {
        if (
            progress.Received > 0
            && progress.Received != progress.Total
            && Environment.TickCount64 - _lastLine < MillisecondsBetweenLines
        )
        {
            return;
        }

        _lastLine = Environment.TickCount64;
        Console.Error.WriteLine(
            progress switch
            {
                { Received: 0 } => $"Downloading the {progress.Name} data from {progress.Address.AbsoluteUri}",
                { Total: { } total } => FormattableString.Invariant(
                    $"  {progress.Received / 1e6:F1} of {total / 1e6:F1} MB"
                ),
                _ => FormattableString.Invariant($"  {progress.Received / 1e6:F1} MB"),
            }
        );
    }
}
