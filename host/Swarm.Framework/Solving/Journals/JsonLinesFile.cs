using System.Buffers;
using System.Diagnostics;
using System.Text.Json;
using Swarm.Text;

namespace Swarm.Solving.Journals;

/// <summary>
/// A file of one JSON object per line, to which several threads append. A line counts once its line break is written.
/// </summary>
internal sealed class JsonLinesFile(string path) : IDisposable
{
    private const int MaxLineBytes = 64 << 20;

    // No buffer, so that each line is with the system, and safe from a kill, when Append returns.
    private readonly FileStream _file = new(
        path,
        FileMode.OpenOrCreate,
        FileAccess.ReadWrite,
        FileShare.Read,
        bufferSize: 0
    );
    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly Lock _writing = new();
    private long _end;
    private long _synced;

    public bool BeginsLike(ReadOnlySpan<byte> opening)
    {
        Span<byte> first = stackalloc byte[opening.Length];
        return opening.StartsWith(first[..RandomAccess.Read(_file.SafeFileHandle, first, 0)]);
    }

    /// <summary>
    /// The whole lines, each valid until the next. Call it once, before appending; the first append cuts off a torn
    /// last line.
    /// </summary>
    public IEnumerable<ReadOnlyMemory<byte>> ReadLines()
    {
        var piece = new byte[1 << 16];
        while (_file.Read(piece) is var count and > 0)
        {
            var rest = piece.AsMemory(0, count);
            while (rest.Span.IndexOf((byte)'\n') is var length and >= 0)
            {
                _line.Write(rest.Span[..length]);
                _end += _line.WrittenCount + 1;
                yield return _line.WrittenMemory;
                _line.ResetWrittenCount();
                rest = rest[(length + 1)..];
            }

            _line.Write(rest.Span);
            if (_line.WrittenCount > MaxLineBytes)
            {
                throw new FormatException();
            }
        }
    }

    public void Append(Action<Utf8JsonWriter> writeProperties)
    {
        lock (_writing)
        {
            _line.ResetWrittenCount();
            using (var writer = new Utf8JsonWriter(_line, new JsonWriterOptions { Encoder = Json.Compact.Encoder }))
            {
                writer.WriteStartObject();
                writeProperties(writer);
                writer.WriteEndObject();
            }

            _line.Write("\n"u8);
            if (_file.Position != _end)
            {
                _file.SetLength(_end);
            }

            _file.Write(_line.WrittenSpan);
            _end = _file.Position;

            // Against a power cut too, but not so often that it slows a cheap problem.
            if (Stopwatch.GetElapsedTime(_synced).TotalSeconds >= 1)
            {
                _file.Flush(flushToDisk: true);
                _synced = Stopwatch.GetTimestamp();
            }
        }
    }

    public void Clear() => _file.SetLength(_end = 0);

    public void Dispose() => _file.Dispose();
}
