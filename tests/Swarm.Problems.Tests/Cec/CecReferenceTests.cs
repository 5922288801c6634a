namespace Swarm.Problems.Tests.Cec;

public class CecReferenceTests
{
    [SkippableTheory]
    [InlineData("cec2013", 672)]
    [InlineData("cec2014", 688)]
    [InlineData("cec2017", 628)]
    [InlineData("cec2022", 132)]
    public void Every_value_is_that_of_the_organisers_program(string suite, int count)
    {
        _ = OutsideData.Benchmarks;
        var rows = CecReference.Read(suite);
        var values = Program.ValuesOf(suite);

        Assert.Equal((count, count), (rows.Count, values.Length));
        Assert.All(
            rows,
            (row, k) =>
                Assert.True(
                    row.Matches(values[k]),
                    $"{row.Problem} at D = {row.X.Length} gives {values[k]}, not {row.Value}."
                )
        );
    }
}
