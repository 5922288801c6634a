using Swarm.Results;

namespace Swarm.Store;

/// <summary>
/// The column <c>details</c> of a run: its own best known value, its front and its observations, in little-endian.
/// </summary>
internal static class RunDetails
{
    /// <summary>Null if it has none, so that a plain run keeps the checksum that it had in format 1.</summary>
    public static byte[]? Pack(RunResult result)
    {
        if (result is { BestKnown: null, Front: [], Observations: [] })
        {
            return null;
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write<double>(writer, result.BestKnown is { } best ? [best] : [], writer.Write);
        Write(
            writer,
            result.Front,
            point =>
            {
                Write(writer, point.Values, writer.Write);
                Write(writer, point.Point, writer.Write);
            }
        );
        Write(
            writer,
            result.Observations,
            observation =>
            {
                writer.Write(observation.Series);
                writer.Write(observation.Evaluations);
                Write(writer, observation.Values, writer.Write);
            }
        );
        return bytes.ToArray();
    }

    public static RunResult Unpack(byte[]? details, RunResult result)
    {
        if (details is null)
        {
            return result;
        }

        using var reader = new BinaryReader(new MemoryStream(details));
        double[] Numbers() => Read(reader, reader.ReadDouble);
        return result with
        {
            BestKnown = Numbers() is [var best] ? best : null,
            Front = Read(reader, () => new FrontPoint(Numbers(), Numbers())),
            Observations = Read(reader, () => new Observation(reader.ReadString(), reader.ReadInt64(), Numbers())),
        };
    }

    private static void Write<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static T[] Read<T>(BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
}
