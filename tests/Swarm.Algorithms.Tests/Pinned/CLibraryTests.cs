using System.Diagnostics;
using System.Runtime.InteropServices;
using Swarm.Operators.Algebra;

namespace Swarm.Algorithms.Tests.Pinned;

/// <summary>
/// The C library picks its code for the processor when a process starts, and so does the runtime its vector width. So
/// this assembly is started as a program, on what both take for an older processor.
/// </summary>
public class CLibraryTests
{
    [SkippableFact]
    public void Results_keep_their_bits_with_the_C_library_and_the_vectors_of_an_older_processor()
    {
        Skip.IfNot(
            OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64,
            "Needs glibc on x64."
        );
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(
            new ProcessStartInfo(host, [typeof(CLibraryTests).Assembly.Location])
            {
                RedirectStandardOutput = true,
                Environment =
                {
                    ["GLIBC_TUNABLES"] = "glibc.cpu.hwcaps=-AVX2,-FMA,-FMA4",
                    ["DOTNET_EnableAVX512"] = "0",
                    ["SWARM_UPDATE_PINS"] = null,
                },
            }
        );

        Assert.Equal(PrincipalComponents(), process.StandardOutput.ReadToEnd());
    }

    /// <summary>Prints the name of each algorithm that leaves its pins, and then the principal components.</summary>
    private static void Main()
    {
        foreach (string algorithm in PinnedResultTests.Algorithms)
        {
            if (
                Record.Exception(() => new PinnedResultTests().An_algorithm_gives_its_stored_results(algorithm))
                is not null
            )
            {
                Console.WriteLine(algorithm);
            }
        }

        Console.Write(PrincipalComponents());
    }

    // Math.NET's eigenvalue routine runs only when a population has collapsed, which the pinned runs may not reach.
    private static string PrincipalComponents()
    {
        var random = new RandomSource(1);
        using var bench = new Workbench([.. Enumerable.Range(0, 25).Select(_ => random.Normals(37).Values.ToArray())]);
        var covariance = new Covariance(37);
        covariance.Estimate(bench.Population.Position, bench.Population.All.Members);
        var components = covariance.Decompose([.. Enumerable.Repeat(1.0, 37)]);
        return string.Join(
            '\n',
            components.EigenValues.Select(value => value.Real).Concat(components.EigenVectors.Enumerate())
        );
    }
}
