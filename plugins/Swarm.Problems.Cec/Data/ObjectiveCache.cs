using System.Collections.Concurrent;
using System.Globalization;
using Swarm.Problems.Cec.Functions;
using Swarm.Problems.Cec.Suites;

namespace Swarm.Problems.Cec.Data;

/// <summary>
/// Joins functions to their data files, once for all runs. The store has checked each file's hash, so none is
/// malformed.
/// </summary>
internal sealed class ObjectiveCache(IDataStore store)
{
    // Five components, of which the last also uses the matrix after its own.
    private const int SharedMatrices = 6;
    private const int NumbersPerShiftLine = 100;

    private readonly ConcurrentDictionary<(string Suite, int Function, int Dimension), Objective> _objectives = new();
    private readonly ConcurrentDictionary<(string Suite, int Dimension), Frame[]> _sharedFrames = new();

    public Objective Get(Suite suite, SuiteFunction function, int dimension) =>
        _objectives.GetOrAdd(
            (suite.Data.Name, function.Number, dimension),
            _ =>
                function.Definition.Place(
                    suite.SharesFiles
                        ? _sharedFrames.GetOrAdd((suite.Data.Name, dimension), _ => ReadShared(suite.Data, dimension))
                        : ReadOwn(suite.Data, function, dimension)
                )
        );

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>CEC2013: one file of shifts, read as a stream whatever its lines, and one of matrices.</summary>
    private Frame[] ReadShared(DataSet data, int dimension)
    {
        var shifts = Read(data, "shift_data.txt", SharedMatrices * dimension).Chunk(dimension);
        var matrices = Read(data, $"M_D{dimension}.txt", SharedMatrices * dimension * dimension)
            .Chunk(dimension * dimension);
        return [.. shifts.Zip(matrices, (shift, matrix) => new Frame(shift, new LinearMap(matrix, dimension)))];
    }

    private Frame[] ReadOwn(DataSet data, SuiteFunction function, int dimension)
    {
        var (number, count) = (function.Number, function.Definition.Frames);
        var shifts = Read(data, $"shift_data_{number}.txt", count * NumbersPerShiftLine).Chunk(NumbersPerShiftLine);
        var rows = Read(data, $"M_{number}_D{dimension}.txt", count * dimension * dimension).Chunk(dimension).ToArray();
        if (function.Definition.Shuffles)
        {
            // To shuffle the coordinates of M·x is to shuffle the rows of M. The file counts from 1.
            var order = Read(data, $"shuffle_data_{number}_D{dimension}.txt", count * dimension);
            rows = [.. order.Select((row, k) => rows[(k / dimension * dimension) + (int)row - 1])];
        }

        return
        [
            .. shifts.Zip(
                rows.Chunk(dimension),
                (shift, matrix) =>
                    new Frame(shift[..dimension], new LinearMap(matrix.SelectMany(row => row).ToArray(), dimension))
            ),
        ];
    }

    /// <summary>The first numbers of a file.</summary>
    private double[] Read(DataSet data, string file, int count)
    {
        ReadOnlySpan<byte> text = store.Read(data, file);
        var numbers = new double[count];
        for (var k = 0; k < count; k++)
        {
            text = text.TrimStart(Blanks);
            var length = text.IndexOfAny(Blanks) is var end and >= 0 ? end : text.Length;
            numbers[k] = double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
            text = text[length..];
        }

        return numbers;
    }
}
