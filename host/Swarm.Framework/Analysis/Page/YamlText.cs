using System.Text.Json;
using System.Text.Json.Nodes;
using Swarm.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Swarm.Analysis.Page;

/// <summary>The store's JSON as the YAML that a user would write. What is short stays on one line.</summary>
internal static class YamlText
{
    private const int LongestInline = 90;

    public static string FromJson(string json)
    {
        using var text = new StringWriter();
        var emitter = new Emitter(text, new EmitterSettings().WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, JsonNode.Parse(json, documentOptions: new JsonDocumentOptions { MaxDepth = 512 }), inline: false);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, JsonNode? node, bool inline)
    {
        switch (node)
        {
            case JsonArray items:
                emitter.Emit(
                    new SequenceStart(default, default, true, inline ? SequenceStyle.Flow : SequenceStyle.Block)
                );
                items.ToList().ForEach(EmitChild);
                emitter.Emit(new SequenceEnd());
                break;
            case JsonObject entries:
                emitter.Emit(new MappingStart(default, default, true, inline ? MappingStyle.Flow : MappingStyle.Block));
                entries.SelectMany(entry => new[] { entry.Key, entry.Value }).ToList().ForEach(EmitChild);
                emitter.Emit(new MappingEnd());
                break;
            default:
                var text = node?.ToString();
                var style = text is "" or "~" or "null" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
                emitter.Emit(new Scalar(default, default, text ?? "~", style, true, true));
                break;
        }

        void EmitChild(JsonNode? child) =>
            Emit(emitter, child, inline || child?.ToJsonString(Json.Compact).Length <= LongestInline);
    }
}
