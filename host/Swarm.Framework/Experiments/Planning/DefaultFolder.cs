using System.Text.RegularExpressions;

namespace Swarm.Experiments.Planning;

internal static partial class DefaultFolder
{
    private const int LongestName = 80;

    /// <summary>results/NAME, with a name that is one harmless folder on every system.</summary>
    public static string Of(string name)
    {
        var safe = Unsafe().Replace(name, "-").Trim('-', '.');
        safe = safe[..Math.Min(safe.Length, LongestName)].TrimEnd('.');
        return Path.Combine(
            "results",
            safe.Length == 0 ? "experiment"
                : WindowsDevice().IsMatch(safe) ? "_" + safe
                : safe
        );
    }

    [GeneratedRegex(@"[^\p{L}\p{N}._-]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
