using System.Runtime.Intrinsics.X86;

namespace Swarm.Problems.Tests;

public class VectorWidthTests
{
    [SkippableTheory]
    [InlineData("runs")]
    [InlineData("classic")]
    [InlineData("bbob")]
    [InlineData("cec2013")]
    [InlineData("cec2014")]
    [InlineData("cec2017")]
    [InlineData("cec2022")]
    public void Values_have_the_same_bits_with_narrower_vectors_and_with_none(string suite)
    {
        _ = suite is "classic" or "bbob" or "runs" ? null : OutsideData.Benchmarks;
        var here = Program.ValuesOf(suite);
        foreach (
            var (instructions, mostLanes) in new[] { ("AVX512", 4), ("AVX2", 2), ("HWIntrinsic", 2) }.Skip(
                !X86Base.IsSupported ? 2
                : Lanes.Count == 8 ? 0
                : 1
            )
        )
        {
            var (lanes, values) = Program.RunWithout(instructions, suite);
            Assert.InRange(lanes, 2, mostLanes);
            Assert.Equal(here, values);
        }
    }
}
