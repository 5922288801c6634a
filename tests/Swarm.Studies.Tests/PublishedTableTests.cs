using Swarm.Studies.Reproduction;

namespace Swarm.Studies.Tests;

public sealed class PublishedTableTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(',', "\"1,250\",410.5", 1250, "1250", 0.5)]
    [InlineData(';', "1,250;410,5", 1.25, "1.250", 0.0005)]
    [InlineData(';', "1.250;410,5", 1250, "1250", 0.5)]
    [InlineData(';', "1 250,50;410,5", 1250.5, "1250.50", 0.005)]
    [InlineData(';', "−1,20E+03;0", -1200, "-1.20E+03", 5)]
    public void A_figure_takes_the_tables_decimal_mark_and_keeps_its_digits(
        char delimiter,
        string figures,
        double value,
        string text,
        double rounding
    )
    {
        var mean = Read(delimiter, figures).Mean;
        Assert.Equal((value, text), (mean.Value, mean.Text));
        Assert.Equal(rounding, mean.Rounding, 1e-12);
    }

    [Theory]
    [InlineData("\"1,250\",410", "'1,250' under 'mean' is ambiguous")]
    [InlineData("\"1,5\",410.5", "another decimal mark")]
    [InlineData("1.2E+03-,410.5", "the marks of tests")]
    [InlineData("1.5,-2", "not a standard deviation")]
    [InlineData("1.5,2,10.000", "'10.000' under 'budget' is not a whole number")]
    public void A_doubtful_figure_is_refused(string figures, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(',', figures)).Message);

    private PublishedRow Read(char delimiter, string figures)
    {
        var start = "algorithm,problem,dimension,measure,mean,sd,budget\npso,classic/sphere,5,error,".Replace(
            ',',
            delimiter
        );
        return Assert.Single(PublishedTable.Read(_folder.Write("paper.csv", start + figures))).Row;
    }
}
