namespace Swarm.Hosting.Composition;

internal static class Durations
{
    /// <summary>A timer reaches no further than 49 days.</summary>
    public static TimeSpan Longest { get; } = TimeSpan.FromDays(45);

    /// <summary>Reads seconds, or a number with a unit as in 90s, 20m, 8h or 2d.</summary>
    public static TimeSpan Read(Setting setting)
    {
        var text = (setting.Text ?? "").Trim().ToUpperInvariant();
        var number = text.TrimEnd([.. "SMINHD"]);
        var unit = text[number.Length..] switch
        {
            "" or "S" => 1,
            "MS" => 0.001,
            "M" or "MIN" => 60,
            "H" => 3600,
            "D" => 86400,
            _ => 0,
        };
        return
            NumberReader.IsPlain(number, out var count)
            && count * unit is var seconds and > 0
            && seconds <= Longest.TotalSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException(
                setting.Location,
                $"Expected a time above 0 and up to {Longest.Days}d, such as 90, 20m or 1.5h, but found {setting.Kind}."
            );
    }
}
