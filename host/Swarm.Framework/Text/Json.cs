using System.Text.Encodings.Web;
using System.Text.Json;

namespace Swarm.Text;

/// <summary>JSON that people read: only what must be is escaped. It is not safe inside HTML.</summary>
internal static class Json
{
    public static JsonSerializerOptions Compact { get; } =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = 512 };

    public static JsonSerializerOptions Indented { get; } = new(Compact) { WriteIndented = true, NewLine = "\n" };

    /// <summary>For what only Swarm reads back, in which a number may be NaN.</summary>
    public static JsonSerializerOptions Stored { get; } =
        new(Compact)
        {
            NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };
}
