using System.Buffers;
using System.Globalization;
using System.Text.Json;

namespace Swarm.Analysis.Page;

/// <summary>
/// Writes the JSON from which a page's scripts draw. It escapes &lt;, &gt; and &amp;, so no label can end its script
/// element. Without a name, a value is an item of a list.
/// </summary>
internal sealed class PlotJson(Utf8JsonWriter json)
{
    /// <summary>One object.</summary>
    public static ReadOnlyMemory<byte> Of(Action<PlotJson> writeProperties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            var json = new PlotJson(writer);
            json.Object(null, () => writeProperties(json));
        }

        return buffer.WrittenMemory;
    }

    public void Text(string name, string text) => json.WriteString(name, text);

    public void Flag(string name, bool flag) => json.WriteBoolean(name, flag);

    /// <summary>A number that is not finite becomes null.</summary>
    public void Number(string? name, double number, string format = "R")
    {
        Name(name);
        var text = double.IsFinite(number) ? number.ToString(format, CultureInfo.InvariantCulture) : "null";
        json.WriteRawValue(text, skipInputValidation: true);
    }

    public void Texts(string name, IEnumerable<string> texts) => List(name, texts, json.WriteStringValue);

    public void Numbers(string? name, IEnumerable<double> numbers, string format = "R") =>
        List(name, numbers, number => Number(null, number, format));

    public void Rows(string name, IEnumerable<IEnumerable<double>> rows, string format = "R") =>
        List(name, rows, row => Numbers(null, row, format));

    public void Object(string? name, Action writeProperties)
    {
        Name(name);
        json.WriteStartObject();
        writeProperties();
        json.WriteEndObject();
    }

    public void Objects<T>(string name, IEnumerable<T> items, Action<T> writeProperties) =>
        List(name, items, item => Object(null, () => writeProperties(item)));

    private void List<T>(string? name, IEnumerable<T> items, Action<T> write)
    {
        Name(name);
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private void Name(string? name)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }
    }
}
