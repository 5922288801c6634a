using Swarm.Tuning.Racing;
using Swarm.Tuning.Space;

namespace Swarm.Tuning;

/// <summary>
/// Tries a tuning's values before any run. One that some values of the others make valid only loses where they do not.
/// But a choice that nothing makes valid is a mistake, and so is a range that is mostly invalid.
/// </summary>
internal sealed class ValueCheck(TuningPlan plan)
{
    private const int Companies = 40;
    private const int Probes = 7;

    private readonly RandomSource _random = new(1);
    private readonly Dictionary<(int, double), InputFault?> _refusals = [];

    private IReadOnlyList<TunedParameter> Parameters => plan.Space.Parameters;

    public void Run(Faults faults)
    {
        foreach (var (index, parameter) in Parameters.Index())
        {
            if (FaultOf(index) is { } fault)
            {
                faults.Add(parameter.Location, fault);
                continue;
            }

            foreach (var (value, why) in Refused(index, parameter.Landmarks))
            {
                var invalid = $"'{parameter.Name}' is not valid at {parameter.Label(value)}";
                if (parameter.Choices is not null && why.Crash is null)
                {
                    faults.Add(parameter.Location, $"{invalid}. {why.Message}");
                }
                else
                {
                    faults.Warn(parameter.Location, $"{invalid}, so such configurations lose. {why.Message}");
                }
            }
        }
    }

    /// <summary>What is wrong with a parameter as a whole; null if nothing is.</summary>
    private string? FaultOf(int index)
    {
        var parameter = Parameters[index];
        if (
            parameter.BetweenWholes is { } half
            && Refusal(index, half) is not null
            && Refused(index, [half - 0.5, half + 0.5]).Count == 0
        )
        {
            return $"'{parameter.Name}' takes only whole numbers, so its range needs 'integer: true'.";
        }

        List<double> tried = parameter.Choices is null
            ? [.. Enumerable.Range(0, Probes).Select(k => parameter.FromUnit((k + 0.5) / Probes)).Distinct()]
            : [.. parameter.Landmarks];
        var refused = Refused(index, tried);
        return refused.Count == tried.Count
                ? $"No value of '{parameter.Name}' that was tried is valid. {refused[0].Why.Message}"
            : parameter.Choices is null && 2 * refused.Count(one => one.Why.Crash is null) > tried.Count
                ? $"Most of the range of '{parameter.Name}' is not valid. {refused[0].Why.Message}"
            : null;
    }

    private List<(double Value, InputFault Why)> Refused(int index, IEnumerable<double> values) =>
        [.. from value in values let why = Refusal(index, value) where why is not null select (value, why)];

    private InputFault? Refusal(int index, double value) =>
        _refusals.TryGetValue((index, value), out var known) ? known : _refusals[(index, value)] = Try(index, value);

    /// <summary>The value is tried beside the defaults, and then beside random values of the others.</summary>
    private InputFault? Try(int index, double value)
    {
        var (first, seen) = ((InputFault?)null, new HashSet<string>());
        for (var company = 0; company < Companies; company++)
        {
            double[] others =
            [
                .. Parameters.Select(
                    (other, k) =>
                        k == index ? double.NaN
                        : company > 0 ? other.FromUnit(_random.Uniform())
                        : plan.Recipe.DefaultOf(other.Name) is null ? other.FromUnit(0.5)
                        : double.NaN
                ),
            ];
            if (!seen.Add(string.Join(' ', others.Select(BitConverter.DoubleToInt64Bits))))
            {
                continue;
            }

            // It shows nothing where no part refers to the value, or where the fault is there without it too.
            var (made, faults) = Configure([.. others[..index], value, .. others[(index + 1)..]]);
            if (made is not null && !double.IsNaN(made.Values[index]))
            {
                return null;
            }

            if (first is null && faults.Count > 0)
            {
                var theirs = Configure(others).Faults.Select(fault => fault.Message);
                first = faults.ExceptBy(theirs, fault => fault.Message).FirstOrDefault();
            }
        }

        return first;
    }

    private (Configuration? Made, IReadOnlyList<InputFault> Faults) Configure(double[] values)
    {
        try
        {
            var faults = new Faults();
            var made = plan.Configure(values, faults);
            faults.ThrowIfAny();
            return (made, []);
        }
        catch (InputException error)
        {
            return (null, error.Faults);
        }
    }
}
