using System.Text.Json;

namespace Swarm.Solving.Journals;

/// <summary>
/// One evaluation in a journal. A failed one has the value NaN, no constraints, and perhaps a reason. Any further
/// objectives follow the constraints.
/// </summary>
internal sealed record JournalEntry(double[] Point, double Value, double[] Constraints, string? Failure = null)
{
    public bool Succeeded => double.IsFinite(Value);

    public static JournalEntry Of(ProblemBatch batch, int i = 0)
    {
        double[] point = [.. batch.Points[i].Values],
            constraints = [.. batch.Details(i)];
        return double.IsFinite(batch.Values[i]) && Array.TrueForAll(constraints, double.IsFinite)
            ? new(point, batch.Values[i], constraints)
            : new(point, double.NaN, [], batch.Failure);
    }

    public static JournalEntry Read(JsonElement line) =>
        line.TryGetProperty("failure", out var failure)
            ? new(ReadNumbers(line, "x"), double.NaN, [], failure.GetString())
            : new(ReadNumbers(line, "x"), line.GetProperty("value").GetDouble(), ReadNumbers(line, "constraints"));

    public void Write(Utf8JsonWriter line)
    {
        WriteNumbers(line, "x", Point);
        if (Succeeded)
        {
            line.WriteNumber("value", Value);
            WriteNumbers(line, "constraints", Constraints);
        }
        else
        {
            line.WriteString("failure", Failure);
        }
    }

    public void CopyTo(ProblemBatch batch, int point)
    {
        batch.Values[point] = Value;
        Constraints.CopyTo(batch.Details(point));
        if (Failure is not null)
        {
            batch.Fail(point, Failure);
        }
    }

    private static double[] ReadNumbers(JsonElement line, string name) =>
        [.. line.GetProperty(name).EnumerateArray().Select(number => number.GetDouble())];

    private static void WriteNumbers(Utf8JsonWriter line, string name, double[] numbers)
    {
        line.WriteStartArray(name);
        Array.ForEach(numbers, line.WriteNumberValue);
        line.WriteEndArray();
    }
}
