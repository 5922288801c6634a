namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g16", "A process model, with 38 inequalities.", Source = Sources.Cec2006)]
internal sealed class G16(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    private static readonly double[] Lowest =
    [
        213.1,
        17.505,
        11.275,
        214.228,
        7.458,
        0.961,
        1.612,
        0.146,
        107.99,
        922.693,
        926.832,
        18.766,
        1072.163,
        8961.448,
        0.063,
        71084.33,
        2802713,
    ];
    private static readonly double[] Highest =
    [
        405.23,
        1053.6667,
        35.03,
        665.585,
        584.463,
        265.916,
        7.046,
        0.222,
        273.366,
        1286.105,
        1444.046,
        537.141,
        3247.039,
        26844.086,
        0.386,
        140000,
        12146108,
    ];

    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered((1, 704.4148, 906.3855), (1, 68.6, 288.88), (1, 0, 134.75), (1, 193, 287.0966), (1, 25, 84.1988));

    protected override int StatedInequalities => 38;

    protected override double? StatedBest => -1.90515525853;

    public override double Cost => 90;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        Span<double> y = stackalloc double[18];
        y[1] = x[2] + x[3] + 41.6;
        y[2] = 12.5 / (0.024 * x[4] - 4.62) + 12;
        y[3] =
            (0.0003535 * Square(x[1]) + 0.5311 * x[1] + 0.08705 * y[2] * x[1])
            / (0.052 * x[1] + 78 + 0.002377 * y[2] * x[1]);
        y[4] = 19 * y[3];
        var c4 = 0.04782 * (x[1] - y[3]) + 0.1956 * Square(x[1] - y[3]) / x[2] + 0.6376 * y[4] + 1.594 * y[3];
        y[5] = (x[1] - y[3] - y[4]) * (0.95 - c4 / (100 * x[2]));
        y[6] = x[1] - y[5] - y[4] - y[3];
        var c8 = 0.995 * (y[5] + y[4]);
        y[7] = c8 / y[1];
        y[8] = c8 / 3798;
        y[9] = 96.82 / (y[7] - 0.0663 * y[7] / y[8] - 0.3153) + 0.321 * y[1];
        y[10] = 1.29 * y[5] + 1.258 * y[4] + 2.29 * y[3] + 1.71 * y[6];
        y[11] = 1.71 * x[1] - 0.452 * y[4] + 0.58 * y[3];
        var c12 = 0.995 * y[10] + 1998;
        y[12] = 12.3 / 752.3 * x[1] + 1.75 * 0.995 * y[2] * x[1] / c12;
        y[13] = c12 - 1.75 * y[2];
        y[14] = 3623 + 64.4 * x[2] + 58.4 * x[3] + 146312 / (y[9] + x[5]);
        y[15] = y[13] / (0.995 * y[10] + 60.8 * x[2] + 48 * x[4] - 0.1121 * y[14] - 5095);
        y[16] = 148000 - 331000 * y[15] + 40 * y[13] - 61 * y[15] * y[13];
        y[17] = 14130000 - 1328 * y[10] - 531 * y[11] + (2324 * y[10] - 28740000 * y[2]) / c12;
        g[1] = 0.28 / 0.72 * y[5] - y[4];
        g[2] = x[3] - 1.5 * x[2];
        g[3] = 3496 * y[2] / c12 - 21;
        g[4] = 110.6 + y[1] - 62212 / (y[9] + x[5]);
        for (var k = 1; k <= 17; k++)
        {
            g[2 * k + 3] = Lowest[k - 1] - y[k];
            g[2 * k + 4] = y[k] - Highest[k - 1];
        }

        return 0.000117 * y[14]
            + 0.1365
            + 0.00002358 * y[13]
            + 0.000001502 * y[16]
            + 0.0321 * y[12]
            + 0.004324 * y[5]
            + 0.0001 * (y[13] / y[15] - y[13] / 0.52) / (1.104 - 0.72 * y[15])
            + 37.48 * y[2] / c12
            - 0.0000005843 * y[17];
    }
}
