using System.Buffers.Binary;
using System.IO.Compression;
using OxyPlot;

namespace Swarm.Analysis.Figures.Formats;

/// <summary>
/// White pixels that outlines are filled into. The libraries for this are native, and would add hundreds of megabytes
/// to every program that uses Swarm, or are not free for all.
/// </summary>
internal sealed class Bitmap
{
    /// <summary>Each row of pixels is sampled along this many lines, which smooths the edges.</summary>
    private const int Lines = 4;

    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    private readonly int _width;
    private readonly int _height;
    private readonly byte[] _pixels;

    /// <summary>How much of each pixel of the current row is covered, from 0 to 1.</summary>
    private readonly float[] _cover;

    public Bitmap(int width, int height)
    {
        (_width, _height, _pixels, _cover) = (width, height, new byte[3 * width * height], new float[width + 1]);
        Array.Fill(_pixels, byte.MaxValue);
    }

    public OxyRect? Clip { get; set; }

    /// <summary>Fills what the closed outlines wind around.</summary>
    public void Fill(IEnumerable<List<ScreenPoint>> outlines, OxyColor colour)
    {
        var whole = new OxyRect(0, 0, _width, _height);
        var area = Clip?.Intersect(whole) ?? whole;
        var crossings = Crossings(outlines, area);
        var (winding, first, last) = (0, _width, 0);
        for (var k = 0; k < crossings.Count; k++)
        {
            var (line, x, direction) = crossings[k];
            if (winding != 0)
            {
                Cover(crossings[k - 1].X, x);
            }

            (winding, first, last) = (winding + direction, Math.Min(first, (int)x), Math.Max(last, (int)x));
            if (k + 1 == crossings.Count || crossings[k + 1].Line / Lines != line / Lines)
            {
                Paint(line / Lines, first, Math.Min(last, _width - 1), colour);
                (first, last) = (_width, 0);
            }
        }
    }

    /// <summary>
    /// Eight bits of red, green and blue, with the resolution, so that a word processor knows the size.
    /// </summary>
    public void WritePng(Stream stream, int dotsPerInch)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (var row = 0; row < _height; row++)
            {
                // The row's filter: none.
                deflate.WriteByte(0);
                deflate.Write(_pixels, 3 * _width * row, 3 * _width);
            }
        }

        var dotsPerMetre = BigEndian((uint)Math.Round(dotsPerInch / 0.0254));
        stream.Write([0x89, .. "PNG\r\n\x1a\n"u8]);
        WriteChunk(stream, [.. "IHDR"u8, .. BigEndian((uint)_width), .. BigEndian((uint)_height), 8, 2, 0, 0, 0]);
        WriteChunk(stream, [.. "pHYs"u8, .. dotsPerMetre, .. dotsPerMetre, 1]);
        WriteChunk(stream, [.. "IDAT"u8, .. packed.ToArray()]);
        WriteChunk(stream, [.. "IEND"u8]);
    }

    /// <summary>Where the edges cross the sampling lines, in reading order.</summary>
    private static List<(int Line, double X, int Direction)> Crossings(
        IEnumerable<List<ScreenPoint>> outlines,
        OxyRect area
    )
    {
        var crossings = new List<(int Line, double X, int Direction)>();
        foreach (var (from, to) in outlines.SelectMany(outline => outline.Zip(outline.Skip(1).Concat(outline.Take(1)))))
        {
            var (top, bottom) = (
                Math.Max(area.Top, Math.Min(from.Y, to.Y)),
                Math.Min(area.Bottom, Math.Max(from.Y, to.Y))
            );
            for (var line = (int)Math.Ceiling(top * Lines); line < bottom * Lines; line++)
            {
                var x = double.Lerp(from.X, to.X, (((double)line / Lines) - from.Y) / (to.Y - from.Y));
                crossings.Add((line, Math.Clamp(x, area.Left, area.Right), Math.Sign(to.Y - from.Y)));
            }
        }

        crossings.Sort();
        return crossings;
    }

    private void Cover(double from, double to)
    {
        for (var x = (int)from; x < to; x++)
        {
            _cover[x] += (float)(Math.Min(to, x + 1) - Math.Max(from, x)) / Lines;
        }
    }

    private void Paint(int row, int first, int last, OxyColor colour)
    {
        for (var x = first; x <= last; x++)
        {
            if (_cover[x] > 0)
            {
                var opacity = Math.Min(1, _cover[x]) * colour.A / 255;
                var pixel = _pixels.AsSpan(3 * ((row * _width) + x), 3);
                pixel[0] = (byte)(float.Lerp(pixel[0], colour.R, opacity) + 0.5f);
                pixel[1] = (byte)(float.Lerp(pixel[1], colour.G, opacity) + 0.5f);
                pixel[2] = (byte)(float.Lerp(pixel[2], colour.B, opacity) + 0.5f);
                _cover[x] = 0;
            }
        }
    }

    private static void WriteChunk(Stream stream, byte[] typeAndData)
    {
        var crc = ~typeAndData.Aggregate(uint.MaxValue, (sum, next) => CrcTable[(byte)sum ^ next] ^ (sum >> 8));
        stream.Write([.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(crc)]);
    }

    private static uint CrcOfByte(int value) =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xedb88320));

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
