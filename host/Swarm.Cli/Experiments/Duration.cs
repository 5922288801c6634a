namespace Swarm.Cli.Experiments;

internal static class Duration
{
    /// <summary>A time in the one unit that suits it, no more exact than an estimate deserves.</summary>
    public static string Roughly(TimeSpan time) =>
        time.TotalSeconds switch
        {
            < 90 => $"{Math.Max(1, Math.Round(time.TotalSeconds))} s",
            < 90 * 60 => $"{time.TotalMinutes:0} min",
            < 48 * 3600 => $"{time.TotalHours:0.#} h",
            _ => $"{time.TotalDays:0.#} days",
        };
}
