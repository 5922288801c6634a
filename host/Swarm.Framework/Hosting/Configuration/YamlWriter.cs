using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Swarm.Hosting.Configuration;

/// <summary>Writes settings as YAML that reads back the same. What is short stays on one line.</summary>
internal static class YamlWriter
{
    private const int LongestInline = 90;

    public static string Write(Setting root)
    {
        using var text = new StringWriter();
        var emitter = new Emitter(text, new EmitterSettings().WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, root, inline: false);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, Setting setting, bool inline)
    {
        void EmitChild(Setting child) => Emit(emitter, child, inline || child.ToInline().Length <= LongestInline);

        if (setting.Items is { } items)
        {
            emitter.Emit(
                new SequenceStart(default, default, isImplicit: true, inline ? SequenceStyle.Flow : SequenceStyle.Block)
            );
            items.ToList().ForEach(EmitChild);
            emitter.Emit(new SequenceEnd());
        }
        else if (setting.Entries is { } entries)
        {
            emitter.Emit(
                new MappingStart(default, default, isImplicit: true, inline ? MappingStyle.Flow : MappingStyle.Block)
            );
            entries.SelectMany(entry => new[] { entry.Key, entry.Value }).ToList().ForEach(EmitChild);
            emitter.Emit(new MappingEnd());
        }
        else
        {
            var style = setting.Text is "" or "~" or "null" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
            emitter.Emit(
                new Scalar(default, default, setting.Text ?? "~", style, isPlainImplicit: true, isQuotedImplicit: true)
            );
        }
    }
}
