namespace Swarm.Sdk.Tests;

public class MatrixTests
{
    [Fact]
    public void Transposing_puts_a_row_in_each_lane_and_repeats_the_last()
    {
        foreach (
            var (rows, columns) in from rows in Enumerable.Range(1, 18)
                                   from columns in Enumerable.Range(1, 19)
                                   select (rows, columns)
        )
        {
            var matrix = new Matrix(rows, columns);
            Workbench.Fill(
                matrix,
                [
                    .. Enumerable
                        .Range(0, rows)
                        .Select(i => Enumerable.Range(0, columns).Select(j => (100.0 * i) + j).ToArray()),
                ]
            );
            var lanes = new Matrix(2, columns * Lanes.Count);
            for (var first = 0; first < rows; first++)
            {
                matrix.Transpose(first, lanes[0]);
                var expected = Enumerable
                    .Range(0, columns * Lanes.Count)
                    .Select(k => (100.0 * Math.Min(first + (k % Lanes.Count), rows - 1)) + (k / Lanes.Count));
                Assert.Equal(expected, lanes[0].Values.ToArray());
                Assert.False(lanes[1].Values.ContainsAnyExcept(0));
            }
        }
    }

    [Fact]
    public void Growing_keeps_the_rows()
    {
        var matrix = new Matrix(1, 3);
        Workbench.Fill(matrix, [1, 2, 3]);
        matrix.Resize(2);
        Assert.Equal(
            [
                [1, 2, 3],
                [0, 0, 0],
            ],
            Workbench.Values(matrix)
        );
    }

    [Fact]
    public void Indices_outside_are_refused()
    {
        var matrix = new Matrix(2, 3);
        Assert.Throws<InvalidOperationException>(() => matrix[2].Length);
        Assert.Throws<InvalidOperationException>(() => matrix[-1].Length);
        Assert.Throws<IndexOutOfRangeException>(() => matrix[0][matrix[0].Blocks]);
        Assert.Throws<InvalidOperationException>(() => matrix.Transpose(0, new Matrix(1, 3)[0]));
    }
}
