using System.ComponentModel;
using System.Diagnostics;

namespace Swarm.Cli.Terminal;

internal static class Browser
{
    /// <summary>Shows a page. Where there is no browser, as on a cluster, that is only a warning.</summary>
    public static void Open(string page)
    {
        try
        {
            using var viewer = Process.Start(
                new ProcessStartInfo(new Uri(Path.GetFullPath(page)).AbsoluteUri) { UseShellExecute = true }
            );
        }
        catch (Win32Exception)
        {
            Output.Warn($"No browser could be started. Open {page} yourself.");
        }
    }
}
