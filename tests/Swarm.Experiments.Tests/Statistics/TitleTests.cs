using Swarm.Results;

namespace Swarm.Experiments.Tests.Statistics;

public class TitleTests
{
    [Theory]
    [InlineData("f5", "\"cec2017/f5\"", "f5 D=10")]
    [InlineData("r", """{"use":"r","shift":true,"rotate":true,"dimension":10}""", "r[shift=true rotate=true] D=10")]
    [InlineData("r[shift=true]", """{"use":"r","shift":true}""", "r[shift=true] D=10")]
    [InlineData("r[hard]", """{"use":"r","noise":0.5,"fingerprint":"c0ffee"}""", "r[hard noise=0.5] D=10")]
    [InlineData("r", """{"use":"r","at":[1,2,3,4,5,6,7,8,9,10,11,12]}""", "r[at=[1,2,3,4,5,6,7,8,9,10,11…] D=10")]
    [InlineData("can", """{"use":"custom","minimize":"x^2"}""", "can D=10")]
    public void A_title_has_the_dimension_and_each_option_once(string label, string definition, string title) =>
        Assert.Equal(title, ProblemTitle.Of(label, 10, definition));
}
