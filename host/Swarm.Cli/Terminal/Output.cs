using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Swarm.Cli.Terminal;

/// <summary>
/// The two streams. Text for people goes through <see cref="Console"/>, which is made safe; text for programs does not.
/// </summary>
internal static class Output
{
    private const int NarrowestTerminal = 40;

    private static readonly JsonSerializerOptions Indented = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>Standard output as it is, for JSON, numbers and scripts.</summary>
    public static TextWriter Raw { get; } = Console.Out;

    /// <summary>Standard error as it is, for progress that redraws its line.</summary>
    public static TextWriter RawError { get; } = Console.Error;

    /// <summary>The terminal's width; null if the output goes elsewhere.</summary>
    public static int? Width =>
        Console.IsOutputRedirected || Console.WindowWidth < NarrowestTerminal ? null : Console.WindowWidth;

    public static void Guard()
    {
        Console.SetOut(new SafeWriter(Raw, () => Width));
        Console.SetError(new SafeWriter(RawError, () => Console.IsErrorRedirected ? null : Width));
    }

    public static void Warn(string message) => Console.Error.WriteLine($"warning: {message}");

    public static void WarnOf(IEnumerable<string> messages) => messages.ToList().ForEach(Warn);

    public static void WriteJson(IEnumerable<JsonObject> items) =>
        Raw.WriteLine(new JsonArray([.. items]).ToJsonString(Indented));

    public static void Write(IEnumerable<TextBlock> blocks)
    {
        foreach (var (index, block) in blocks.Index())
        {
            Console.Write(
                string.Concat(block.Sentences.Select(sentence => sentence + "\n").Prepend(index > 0 ? "\n" : ""))
            );
            foreach (var (part, table) in Columns.Fit(block.Rows, Width).Index())
            {
                Console.Write(part > 0 ? "\n" : "");
                Columns.Write(table);
            }
        }
    }

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
