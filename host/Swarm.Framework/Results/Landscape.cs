namespace Swarm.Results;

/// <summary>
/// A problem of two variables on a grid, for a contour: a row of values for each Y, and a column for each X.
/// </summary>
internal sealed record Landscape(double[] X, double[] Y, double[][] Values);
