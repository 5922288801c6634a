using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Swarm.Framework;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Store;

/// <summary>
/// A finished run as the table <c>runs</c> holds it. Its encodings and its checksum are part of the store's format.
/// </summary>
internal sealed record RunRow(
    int Run,
    long Seed,
    string Stop,
    long Evaluations,
    double Value,
    double Violation,
    long FailedEvaluations,
    string? LastFailure,
    double Seconds,
    long Checksum,
    string Steps,
    byte[] Point,
    byte[] Constraints,
    byte[] Trace,
    byte[]? Details
)
{
    public const string Columns =
        "run, seed, stop, evaluations, value, violation, failed_evaluations, last_failure, seconds, checksum, "
        + "steps, point, constraints, trace, details";

    private const int TracePointBytes = 24;

    private static readonly JsonSerializerOptions StepsJson = new(Json.Compact)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };

    /// <summary>SQLite checks its own structure but not the values in it, so each run carries a checksum.</summary>
    public bool IsIntact => Checksum == ComputeChecksum();

    /// <summary>In the order of <see cref="Columns"/>.</summary>
    public object?[] Values =>
        [
            Run,
            Seed,
            Stop,
            Evaluations,
            Value,
            Violation,
            FailedEvaluations,
            LastFailure,
            Seconds,
            Checksum,
            Steps,
            Point,
            Constraints,
            Trace,
            Details,
        ];

    public static RunRow Of(int run, ulong seed, RunResult result)
    {
        var trace = new byte[result.Trace.Count * TracePointBytes];
        for (var i = 0; i < result.Trace.Count; i++)
        {
            var bytes = trace.AsSpan(i * TracePointBytes);
            BinaryPrimitives.WriteInt64LittleEndian(bytes, result.Trace[i].Evaluations);
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[8..], result.Trace[i].Value);
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[16..], result.Trace[i].Violation);
        }

        var row = new RunRow(
            run,
            (long)seed,
            result.Stop.ToString(),
            result.Evaluations,
            result.Value,
            result.Violation,
            result.FailedEvaluations,
            result.LastFailure,
            result.Seconds,
            0,
            JsonSerializer.Serialize(result.Steps, StepsJson),
            Pack(result.Point),
            Pack(result.Constraints),
            trace,
            RunDetails.Pack(result)
        );
        return row with { Checksum = row.ComputeChecksum() };
    }

    /// <summary>Reads a row that begins with <see cref="Columns"/>.</summary>
    public static RunRow Read(SqliteDataReader row) =>
        new(
            row.GetInt32(0),
            row.GetInt64(1),
            row.GetString(2),
            row.GetInt64(3),
            row.IsDBNull(4) ? double.NaN : row.GetDouble(4),
            row.IsDBNull(5) ? double.NaN : row.GetDouble(5),
            row.GetInt64(6),
            row.IsDBNull(7) ? null : row.GetString(7),
            row.GetDouble(8),
            row.GetInt64(9),
            row.GetString(10),
            row.GetFieldValue<byte[]>(11),
            row.GetFieldValue<byte[]>(12),
            row.GetFieldValue<byte[]>(13),
            row.IsDBNull(14) ? null : row.GetFieldValue<byte[]>(14)
        );

    public RunResult ToResult()
    {
        var trace = new TracePoint[Trace.Length / TracePointBytes];
        for (var i = 0; i < trace.Length; i++)
        {
            var bytes = Trace.AsSpan(i * TracePointBytes);
            trace[i] = new TracePoint(
                BinaryPrimitives.ReadInt64LittleEndian(bytes),
                BinaryPrimitives.ReadDoubleLittleEndian(bytes[8..]),
                BinaryPrimitives.ReadDoubleLittleEndian(bytes[16..])
            );
        }

        var result = new RunResult
        {
            Stop = Enum.Parse<StopReason>(Stop),
            Evaluations = Evaluations,
            Value = Value,
            Violation = Violation,
            Point = Unpack(Point),
            Constraints = Unpack(Constraints),
            FailedEvaluations = FailedEvaluations,
            LastFailure = LastFailure,
            Trace = trace,
            Steps = JsonSerializer.Deserialize<StepTally[]>(Steps, StepsJson)!,
            Seconds = Seconds,
        };
        return RunDetails.Unpack(Details, result);
    }

    private static byte[] Pack(IReadOnlyList<double> numbers)
    {
        var bytes = new byte[numbers.Count * sizeof(double)];
        for (var i = 0; i < numbers.Count; i++)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(i * sizeof(double)), numbers[i]);
        }

        return bytes;
    }

    private static double[] Unpack(byte[] bytes) =>
        [
            .. Enumerable
                .Range(0, bytes.Length / sizeof(double))
                .Select(i => BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(i * sizeof(double)))),
        ];

    // It leaves out the time and the last failure's wording, so that two computations of one run have the same
    // checksum.
    private long ComputeChecksum()
    {
        using var content = new MemoryStream(Point.Length + Constraints.Length + Trace.Length + Steps.Length + 128);
        using var writer = new BinaryWriter(content);
        writer.Write(Run);
        writer.Write(Seed);
        writer.Write(Stop);
        writer.Write(Evaluations);
        writer.Write(double.IsNaN(Value) ? double.NaN : Value);
        writer.Write(double.IsNaN(Violation) ? double.NaN : Violation);
        writer.Write(FailedEvaluations);
        writer.Write(Steps);
        writer.Write(Point);
        writer.Write(Constraints);
        writer.Write(Trace);
        writer.Write(Details ?? []);
        return BinaryPrimitives.ReadInt64LittleEndian(
            SHA256.HashData(content.GetBuffer().AsSpan(0, (int)content.Length))
        );
    }
}
